/** The current instance of a run: finding it, making it, and the parameters that name one. */
import { whyNotOpen } from '../../../game/instances/admission.js';
import { TIME_LIMIT } from '../../../game/instances/countdown.js';
import { closeInstance, closeMarked, openInstance, termsOf } from '../../../game/instances/life-cycle.js';
import { plain } from '../../../text/literal.js';
import { hint } from '../../../text/suggest.js';
import { Instance, type InstanceDef, type InstanceOwner, type Terms } from '../../../world/instance.js';
import { Party } from '../../../world/party.js';
import { Player } from '../../../world/player.js';
import { Refusal } from '../../../world/refusal.js';
import type { TimerSource } from '../../../world/scheduler.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import type { Run } from '../../run.js';
import { number, type Param, text, WRONG } from '../params.js';
import { onlinePlayer } from '../world-events-attach.js';

const LONGEST_SECONDS = 31_536_000;
/** Copying is the engine's work, and a large template must not break the time limit of the prog that asks for it. */
const EXCUSED_MS_PER_ROOM = 0.5;
const MOST_EXCUSED_MS = 200;

export function current(call: Call): Instance {
  const { instance } = call;
  if (instance) return instance;
  throw new Refusal(
    call.run.instance ? 'the instance has ended' : 'no instance is current; use createInstance or setInstance first',
  );
}

export function makeCurrent({ run }: Call, instance: Instance): void {
  run.previousInstance = run.instance;
  run.instance = instance;
}

export const playerOf = ({ frame: { ch } }: Call): Player | undefined =>
  ch instanceof Player && ch.ingame ? ch : undefined;

/** The copy that the run is in, else `ch`'s. With no player, it is the oldest that was made for nobody. */
export function findInstance(call: Call, key: string): Instance | undefined {
  const { instances } = call.world;
  const player = playerOf(call);
  const near = [call.instance, call.frame.room?.instance].find((each) => each?.key === key && each.isLive);
  call.run.spend(instances.withKey(key).size);
  const isOwned = player && !call.world.library.get('instances', key)?.shared;
  return near ?? (isOwned ? instances.of(player, key) : instances.ownedBy(undefined, key));
}

export const sourceOf = ({ services, run, frame }: Call): TimerSource => ({
  prog: run.instance?.def.prog ?? frame.prog.source.id,
  ...services.runs.lineOf(run),
});

const closers = new WeakSet<Run>();

/** Has whatever the run marks closed as soon as the run ends. */
export function closeMarkedAfter({ run, world }: Call): void {
  if (closers.has(run)) return;
  closers.add(run);
  run.onEnd(() => closeMarked(world));
}

export interface Template {
  key: string;
  def: InstanceDef;
}

/** Gives the new instance, which is now current, or the reason why there is none. */
export function create(
  call: Call,
  { key, def }: Template,
  owner: InstanceOwner | undefined,
  terms: Terms = termsOf(def),
): Instance | string {
  const { world, run } = call;
  // Those that have been ended must not hold on to their rooms, or count toward the limits.
  for (const marked of [...world.instances.marked]) if (marked.key === key || def.shared) closeInstance(marked);
  const refusal = whyNotOpen(world, key, def, owner);
  if (refusal) return refusal;
  if (run.chain.excused < MOST_EXCUSED_MS) run.chain.excused += def.rooms.length * EXCUSED_MS_PER_ROOM;
  const instance = openInstance(world, key, def, owner, playerOf(call), terms);
  makeCurrent(call, instance);
  const limit = instance.timers.get(TIME_LIMIT);
  if (limit) limit.source ??= sourceOf(call);
  // A limit may have stopped its prog half way through setting it up.
  if (run.stopped) closeInstance(instance);
  return instance.ingame ? instance : `${instance.name} ended as soon as it began.`;
}

export const template: Param<Template> = {
  name: 'key',
  type: 'string',
  read(call, index) {
    const given = text().read(call, index);
    if (given === WRONG) return WRONG;
    const [key, known] = [plain(given).toLowerCase(), call.world.library.all('instances')];
    const def = known.get(key);
    if (!def) throw new Refusal(`there is no instance "${key}"${hint(key, known.keys())}`);
    return { key, def };
  },
};

/** A handle, a `gid` or a template's key. 0 and -1 are the current one. One that is not live reads as `undefined`. */
export const liveInstance = (name = 'instance'): Param<Instance | undefined> => ({
  name,
  type: 'INSTANCE|integer|string',
  read(call, index) {
    const { services, L, world } = call;
    if (services.lua.c._lua_type(L, index) === TYPE.string)
      return findInstance(call, (template.read(call, index) as Template).key);
    const gid = services.values.handleAt(L, index)?.gid ?? number(name).read(call, index);
    if (gid === WRONG) return WRONG;
    const found = gid === 0 || gid === -1 ? call.instance : world.entities.get(gid);
    return found instanceof Instance && found.isLive ? found : undefined;
  },
});

export const seconds = (name = 'seconds'): Param<number> => ({
  ...number(name),
  read(call, index) {
    const value = number(name).read(call, index);
    if (value !== WRONG && (value < 0 || value > LONGEST_SECONDS))
      throw new Refusal(`${name} must be from 0 to ${LONGEST_SECONDS}, not ${value}`);
    // Anything shorter would let a repeating timer take all of the game's time.
    return value === WRONG || value === 0 ? value : Math.max(value, 0.1);
  },
});

/** A handle, a `gid` or a name. */
export const anyPlayer: Param<Player | undefined> = { ...onlinePlayer, name: 'player' };

/** A party or a player, by handle or `gid`, or a player's name. */
export const partyOrPlayer = (name: string): Param<Party | Player | undefined> => ({
  name,
  type: 'PARTY|CH|integer|string',
  read(call, index) {
    const gid = call.services.values.handleAt(call.L, index)?.gid ?? number(name).read(call, index);
    const found = gid === WRONG ? undefined : call.world.entities.get(gid);
    return found instanceof Party ? found : onlinePlayer.read(call, index);
  },
});
