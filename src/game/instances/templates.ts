/** Keeps live instances in step with their templates, at boot and after each reload. */
import { isDeepStrictEqual } from 'node:util';
import type { Instance, InstanceDef, Terms } from '../../world/instance.js';
import type { World } from '../../world/world.js';
import { resetRoom } from '../resets.js';
import { whyNotOpen } from './admission.js';
import { titleOf } from './countdown.js';
import { closeInstance, openInstance } from './life-cycle.js';

type Edition = [def: InstanceDef, code: string | undefined];

/** The templates as they were last seen. */
const editions = new WeakMap<World, Map<string, Edition>>();

const editionOf = (world: World, def: InstanceDef): Edition => [def, def.prog && world.progs.sourceOf(def.prog)?.code];

function start(world: World, key: string, def: InstanceDef, terms?: Terms): void {
  const refusal = whyNotOpen(world, key, def, undefined);
  if (refusal) world.log('warn', `instance ${key} did not start: ${refusal}`);
  else openInstance(world, key, def, undefined, undefined, terms);
}

function hasLostGround(instance: Instance): boolean {
  const { world, key, rooms, def, exit } = instance;
  const hasLostExit = !def.shared && !exit.annexes.has(instance);
  return (
    hasLostExit || !world.library.get('instances', key) || [...rooms.keys()].some((room) => !world.rooms.has(room))
  );
}

/** One that will end by itself finishes as it began. One that would not is begun again. */
function follow(instance: Instance, now: Edition | undefined): void {
  const { world, key, def, code, terms } = instance;
  const isEndless = def.shared && (def.boot || instance.repeat > 0);
  const isOutdated = isEndless && !isDeepStrictEqual(now, [def, code]);
  if (!isOutdated && !hasLostGround(instance)) return;
  closeInstance(instance, `${titleOf(instance)} has ended, as it is being rebuilt.`);
  const [next] = now ?? [];
  if (!isEndless || !next?.shared || def.boot || next.boot) return;
  start(world, key, next, next.time === def.time && next.repeat === def.repeat ? terms : undefined);
}

/** Rooms that have become patterns lose their mobs, and those that no longer are get theirs. */
function followPatterns(world: World, editionsNow: Edition[], editionsBefore: Edition[]): void {
  const [now, before] = [editionsNow, editionsBefore].map(
    (list) => new Set(list.flatMap(([def]) => (def.shared ? [] : def.rooms))),
  ) as [Set<string>, Set<string>];
  for (const key of new Set([...now, ...before])) {
    const room = now.has(key) === before.has(key) ? undefined : world.rooms.get(key);
    if (!room) continue;
    if (before.has(key)) resetRoom(room);
    else for (const thing of [...room.residents, ...room.items]) if (!thing.worthSaving) thing.extract();
  }
}

export function followTemplates(world: World): void {
  const before = editions.get(world) ?? new Map<string, Edition>();
  const now = new Map([...world.library.all('instances')].map(([key, def]) => [key, editionOf(world, def)]));
  editions.set(world, now);
  followPatterns(world, [...now.values()], [...before.values()]);
  for (const instance of [...world.instances.all]) if (instance.ingame) follow(instance, now.get(instance.key));
  for (const [key, edition] of now) {
    const isNew = !isDeepStrictEqual(edition, before.get(key));
    if (edition[0].boot && isNew && !world.instances.ownedBy(undefined, key)) start(world, key, edition[0]);
  }
}
