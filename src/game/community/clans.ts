import { z } from 'zod';
import { closeColour } from '../../text/colour.js';
import type { Character } from '../../world/character.js';
import type { ClanDef } from '../../world/community-definitions.js';
import { Mob } from '../../world/mob.js';
import type { Player } from '../../world/player.js';
import { Slice } from '../../world/slice.js';
import type { World } from '../../world/world.js';
import { principalOf } from '../groups.js';

export interface Clan extends ClanDef {
  key: string;
  name: string;
}

/** A membership outlasts its clan's definition, so a mistake in an area file loses nothing. */
const MEMBERSHIP = new Slice('clan', () => ({ clan: '' }));
/** Lets leaders list and cast out members who are not in the game. An outcast's entry waits for their next login. */
const ROLLS = new Slice('clan-rolls', () => ({ members: [] as { name: string; clan: string; outcast?: true }[] }), {
  members: z.object({ name: z.string(), clan: z.string() }),
});

export function findClan(world: World, key: string | undefined): Clan | undefined {
  const def = key ? world.library.get('clans', key) : undefined;
  return key && def ? { ...def, key, name: closeColour(def.name ?? key) } : undefined;
}

export function clanOf(ch: Character): Clan | undefined {
  return findClan(ch.world, ch instanceof Mob ? ch.def.clan?.toLowerCase() : MEMBERSHIP.of(ch).clan);
}

export const mayLead = (player: Player, clan: Clan): boolean =>
  clan.leaders.includes(player.key) || player.hasRole('admin');

export function isClanLeader(player: Player): boolean {
  const clan = clanOf(player);
  return !!clan && mayLead(player, clan);
}

/** A member, a member of an ally, or the pet of either. */
export function isOnSideOf(ch: Character, clan: Clan): boolean {
  const key = clanOf(principalOf(ch))?.key;
  return !!key && (key === clan.key || clan.allies.includes(key));
}

export function membersOf(world: World, clan: Clan): string[] {
  return ROLLS.of(world).members.flatMap((member) => (member.clan === clan.key && !member.outcast ? member.name : []));
}

export function setClan(player: Player, clan: Clan | undefined): void {
  MEMBERSHIP.edit(player).clan = clan?.key ?? '';
  const rolls = ROLLS.edit(player.world);
  rolls.members = rolls.members.filter(({ name }) => name !== player.name);
  if (clan) rolls.members.push({ name: player.name, clan: clan.key });
}

/** `name` is one of `membersOf`. */
export function outcast(world: World, name: string): void {
  for (const member of ROLLS.edit(world).members) if (member.name === name) member.outcast = true;
  const present = world.players.get(name.toLowerCase());
  if (present) settleOutcast(present);
}

export function settleOutcast(player: Player): void {
  const { clan } = MEMBERSHIP.of(player);
  if (!clan || !ROLLS.of(player.world).members.find(({ name }) => name === player.name)?.outcast) return;
  player.send(`You have been cast out of ${clanOf(player)?.name ?? clan}.`);
  setClan(player, undefined);
}
