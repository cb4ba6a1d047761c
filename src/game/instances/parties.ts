/** What becomes of instances when a party changes. Their progs hear of it first. */
import { closeColour } from '../../text/colour.js';
import type { Instance } from '../../world/instance.js';
import type { Party } from '../../world/party.js';
import type { Player } from '../../world/player.js';
import type { World } from '../../world/world.js';
import { relocate } from '../actions/movement.js';
import { instancesWhere, notify } from './callbacks.js';
import { describeSpan } from './countdown.js';
import { isConnected, unregister } from './members.js';

/** Time enough to be invited back after a slip. */
const GRACE_MS = 30_000;

/** Who is leaving each party, for when that ends it. */
const leavers = new WeakMap<Party, Player>();

function putOut(instance: Instance, key: string): void {
  const { world } = instance;
  const player = world.players.get(key);
  if (player && instance.isHeldBy(player)) return;
  instance.away.delete(key);
  instance.admitted.delete(key);
  if (instance.absent.delete(key)) world.instances.returning.delete(key);
  if (!player) return;
  unregister(instance, player);
  if (player.room.copy !== instance) return;
  player.send(`You are put out of ${closeColour(instance.name)}.`);
  relocate(player, instance.exit, { leaving: '$n fades away.', arriving: '$n appears.' });
}

function dispossess(instance: Instance, player: Player): void {
  const { key } = player;
  instance.sharers.delete(key);
  const label = `put out ${key}`;
  instance.pulses ??= new Map();
  instance.pulses.get(label)?.end();
  instance.pulses.set(
    label,
    instance.world.scheduler.after(GRACE_MS, instance, label, () => putOut(instance, key)),
  );
  if (player.room.copy === instance)
    player.send(`Rejoin the group within ${describeSpan(GRACE_MS)}, or be put out of ${closeColour(instance.name)}.`);
}

/** A member who logs out keeps their share. One who leaves or is kicked loses it. */
function onLeave(party: Party, member: Player): void {
  const { world } = party;
  for (const instance of instancesWhere(world, ({ parties }) => parties.has(party)))
    notify(instance, 'partyRemoveMember', [member.gid, party.gid], member);
  if (party.members.length <= 2) leavers.set(party, member);
  for (const instance of instancesWhere(world, (each) => each.isHeldBy(member))) {
    if (!isConnected(member)) instance.sharers.add(member.key);
    else if (instance.owner !== member.key) dispossess(instance, member);
    // The owner takes the copy along, so those who had it through them lose it.
    else for (const other of party.members) if (other !== member) dispossess(instance, other);
  }
}

/** The party's copies pass to its leader, and all who were still in it keep their share. */
function onDisband(party: Party): void {
  const { world } = party;
  for (const instance of instancesWhere(world, ({ parties }) => parties.has(party))) {
    instance.parties.delete(party);
    notify(instance, 'partyDisband', [party.gid], party.leader);
  }
  const heirs = party.members.filter((member) => member !== leavers.get(party)).map(({ key }) => key);
  for (const instance of instancesWhere(world, ({ owner }) => owner === party || heirs.includes(owner as string))) {
    if (instance.owner === party) instance.owner = heirs[0];
    for (const key of heirs) instance.sharers.add(key);
  }
}

export function startParties({ events }: World): void {
  events.on('partyLeave', onLeave);
  events.on('partyDisband', onDisband);
}
