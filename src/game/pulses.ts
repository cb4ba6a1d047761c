import { Character } from '../world/character.js';
import type { Entity } from '../world/entity.js';
import { noteUid } from '../world/identity.js';
import { Item } from '../world/item.js';
import { Mob } from '../world/mob.js';
import type { Player } from '../world/player.js';
import { type Exit, Room } from '../world/room.js';
import type { TriggerType } from '../world/trigger-types.js';
import { fire } from '../world/triggers.js';
import type { MobFlag } from '../world/vocabulary.js';
import { isWalled } from '../world/walls.js';
import { Zone } from '../world/zone.js';
import { take } from './actions/items.js';
import { walk } from './actions/movement.js';
import { hurt } from './combat/damage.js';
import { whyNotAttack } from './combat/fight.js';
import { attack } from './combat/round.js';
import { keepUp } from './creatures/following.js';
import { endMind, wakeMind } from './creatures/minds.js';
import { noticeItems, noticePeople } from './creatures/noticing.js';
import { isUnderWay } from './creatures/walking.js';
import { isHoldingDialog } from './dialogs/dialog.js';
import { leaderOf } from './groups.js';
import { watchExpiry } from './item-timers.js';
import { watchRental } from './items/rentals.js';
import { isShut } from './openings.js';
import { needsRest, REGENERATION_MS, regenerate } from './regeneration.js';
import { actUnderfoot, isUnderfoot } from './terrain.js';
import { canSee, isOutdoors } from './visibility.js';

/** Something that an entity does by itself, again and again, while its zone is awake. */
interface Pulse {
  label: string;
  applies(entity: Entity): boolean;
  interval(entity: Entity): number;
  beat(entity: Entity): void;
  /** Called whenever it should be beating, and when it stops because its zone has fallen asleep. */
  onAwake?(entity: Entity): void;
  onAsleep?(entity: Entity): void;
}

/** Pulses fall on these steps, so that many are served by one waking of the thread. */
const GRID_MS = 250;

function mayWanderThrough(mob: Mob, exit: Exit): boolean {
  const { to } = exit;
  if (!to || isShut(exit) || exit.def.flags.includes('hidden') || to.is('nomob') || isWalled(to)) return false;
  if (to.copy !== mob.room.copy) return false;
  if (to.zone !== mob.room.zone && !mob.is('roam')) return false;
  return !mob.is(isOutdoors(to) ? 'indoors' : 'outdoors');
}

const SCAVENGER_LOAD = 20;

const isWildWith = (entity: Entity, flag: MobFlag): boolean =>
  entity instanceof Mob && entity.is(flag) && !entity.master;
const listens = (entity: Entity, type: TriggerType): boolean => entity instanceof Mob && entity.triggers.has(type);
const isIdle = (mob: Mob): boolean =>
  mob.position === 'standing' && !mob.disabled && !mob.opponent && !mob.affected('charmed');

function isPrey(mob: Mob, player: Player): boolean {
  const isSafe = !player.link || player.hasRole('builder') || player.level > mob.level + 5;
  return (
    !isSafe && canSee(mob, player) && !whyNotAttack(mob, player) && (!mob.is('wimpy') || player.position === 'sleeping')
  );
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
    applies: (entity) => isWildWith(entity, 'wander'),
    interval: ({ world }) => world.random.between(10_000, 40_000),
    beat(entity) {
      const mob = entity as Mob;
      const exit = mob.world.random.pick(mob.room.exits.filter((way) => mayWanderThrough(mob, way)));
      const isOccupied = !!mob.leader || isHoldingDialog(mob) || isUnderWay(mob);
      if (exit && isIdle(mob) && mob.speed && !isOccupied) walk(mob, exit.direction);
    },
  },
  {
    label: 'aggression',
    applies: (entity) => isWildWith(entity, 'aggressive') || listens(entity, 'npclookatchar'),
    interval: () => 3000,
    beat(entity) {
      const mob = entity as Mob;
      if (!isIdle(mob) || !(mob.room.players.length || listens(mob, 'npclookatchar'))) return;
      const seen = noticePeople(mob);
      if (!isWildWith(mob, 'aggressive') || !isIdle(mob)) return;
      const victim = mob.world.random.pick(mob.room.players.filter((ch) => seen.includes(ch) && isPrey(mob, ch)));
      if (victim) attack(mob, victim);
    },
  },
  {
    label: 'scavenge',
    applies: (entity) => isWildWith(entity, 'scavenger') || listens(entity, 'npclookatitem'),
    interval: (entity) => (listens(entity, 'npclookatitem') ? 4000 : entity.world.random.between(30_000, 90_000)),
    beat(entity) {
      const mob = entity as Mob;
      if (!isIdle(mob)) return;
      const [best] = noticeItems(mob)
        .filter((item) => item.def.value && !item.is('notake') && !item.def.owner)
        .sort((a, b) => b.def.value - a.def.value);
      if (best && isWildWith(mob, 'scavenger') && isIdle(mob) && mob.items.length < SCAVENGER_LOAD) take(mob, best);
    },
  },
  {
    label: 'follow',
    applies: (entity) => listens(entity, 'npcactfollow'),
    interval: () => 3000,
    beat(entity) {
      const leader = leaderOf(entity as Mob);
      if (leader && !(entity as Mob).opponent) keepUp(entity as Mob, leader);
    },
  },
  {
    label: 'underfoot',
    applies: isUnderfoot,
    interval: () => 4000,
    beat: (entity) => actUnderfoot(entity as Item | Room),
  },
  {
    label: 'ai',
    applies: (entity) => entity instanceof Mob && !!entity.def.ai && !entity.disabled,
    interval: () => 60_000,
    beat() {},
    onAwake: (entity) => wakeMind(entity as Mob),
    onAsleep: (entity) => endMind(entity as Mob),
  },
  {
    label: 'regenerate',
    applies: (entity) => entity instanceof Character && needsRest(entity),
    interval: () => REGENERATION_MS,
    beat: (entity) => regenerate(entity as Character),
  },
  {
    label: 'sickness',
    applies: (entity) => entity instanceof Character && entity.affects.some((affect) => affect.damage),
    interval: () => 10_000,
    beat(entity) {
      const ch = entity as Character;
      for (const { name, damage, focus } of ch.affects) {
        const tell = (lost: number): string => `The ${name} gnaws at you. [${lost}]`;
        if (damage) hurt(ch, { amount: ch.world.random.roll(damage), focus, spares: true, tell });
      }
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
  if (entity instanceof Room && entity.isTemplate) return;
  if (entity.slices && entity.ingame) noteUid(entity);
  if (entity instanceof Item && entity.ingame) {
    watchExpiry(entity);
    watchRental(entity);
  }
  for (const { label, applies, interval, beat, onAwake, onAsleep } of PULSES) {
    if (!entity.ingame || !applies(entity)) continue;
    const isBeating = entity.pulses?.get(label)?.pending;
    if (!isBeating && fallsAsleep(entity)) continue;
    onAwake?.(entity);
    if (isBeating) continue;
    // A random start keeps the mobs of a zone from all acting at once.
    const firstDelay = entity.world.random.between(GRID_MS, interval(entity));
    const timer = entity.world.scheduler.after(onGrid(entity, firstDelay), entity, label, () => {
      if (!applies(entity) || fallsAsleep(entity)) return onAsleep?.(entity);
      timer.start(onGrid(entity, interval(entity)));
      beat(entity);
    });
    entity.pulses ??= new Map();
    entity.pulses.set(label, timer);
  }
}
