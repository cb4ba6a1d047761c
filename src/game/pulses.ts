import type { Entity } from '../world/entity.js';
import { Mob } from '../world/mob.js';
import type { Exit } from '../world/room.js';
import { fire } from '../world/triggers.js';
import { Zone } from '../world/zone.js';
import { walk } from './actions/movement.js';
import { isShut } from './openings.js';
import { isOutdoors } from './visibility.js';

/** Something that an entity does by itself, again and again, while its zone is awake. */
interface Pulse {
  label: string;
  applies(entity: Entity): boolean;
  interval(entity: Entity): number;
  beat(entity: Entity): void;
}

/** Pulses fall on these steps, so that many are served by one waking of the thread. */
const GRID_MS = 250;

function mayWanderThrough(mob: Mob, exit: Exit): boolean {
  const { to } = exit;
  if (!to || isShut(exit) || exit.def.flags.includes('hidden') || to.is('nomob')) return false;
  if (to.zone !== mob.room.zone && !mob.is('roam')) return false;
  return !mob.is(isOutdoors(to) ? 'indoors' : 'outdoors');
}

const PULSES: Pulse[] = [
  {
    label: 'random',
    applies: (entity) => entity.triggers.has('random'),
    interval: () => 4000,
    beat(entity) {
      if (!(entity instanceof Mob) || entity.inDefaultPosition) fire(entity, 'random', {});
    },
  },
  {
    label: 'wander',
    applies: (entity) => entity instanceof Mob && entity.is('wander'),
    interval: ({ world }) => world.random.between(10_000, 40_000),
    beat(entity) {
      const mob = entity as Mob;
      const exit = mob.world.random.pick(mob.room.exits.filter((way) => mayWanderThrough(mob, way)));
      if (exit && mob.position === 'standing') walk(mob, exit.direction);
    },
  },
];

/** True if its zone is asleep. It is then listed there, to be animated when a player comes. */
function fallsAsleep(entity: Entity): boolean {
  const zone = entity instanceof Zone ? entity : entity.location?.zone;
  if (!zone || zone.awake || (entity instanceof Mob && entity.is('restless'))) return false;
  zone.sleepers.add(entity);
  return true;
}

function onGrid(entity: Entity, delay: number): number {
  const now = entity.world.clock.now();
  return Math.max(1, Math.round((now + delay) / GRID_MS) * GRID_MS - now);
}

/** Starts the pulses that an entity should have. Calling it again never doubles one. */
export function animate(entity: Entity): void {
  for (const { label, applies, interval, beat } of PULSES) {
    if (!entity.ingame || !applies(entity) || entity.pulses?.get(label)?.pending || fallsAsleep(entity)) continue;
    // A random start keeps the mobs of a zone from all acting at once.
    const firstDelay = entity.world.random.between(GRID_MS, interval(entity));
    const timer = entity.world.scheduler.after(onGrid(entity, firstDelay), entity, label, () => {
      if (!applies(entity) || fallsAsleep(entity)) return;
      timer.start(onGrid(entity, interval(entity)));
      beat(entity);
    });
    entity.pulses ??= new Map();
    entity.pulses.set(label, timer);
  }
}
