import { type Character, removeFrom } from '../world/character.js';
import { Mob } from '../world/mob.js';
import { Party } from '../world/party.js';
import { Player } from '../world/player.js';
import { Refusal } from '../world/refusal.js';
import { CONFIG } from './community/config.js';
import { act, refuse } from './messages.js';

export const PARTY_SIZE = 30;

export const leaderOf = (ch: Character): Character | undefined => (ch.leader?.ingame ? ch.leader : undefined);

/** The player whom a pet or a charmed mob obeys, or else the character itself. */
export function principalOf(ch: Character): Character {
  return ch instanceof Mob ? (ch.master ?? (ch.affected('charmed') ? leaderOf(ch) : undefined) ?? ch) : ch;
}

export function areAllies(a: Character, b: Character): boolean {
  const [first, second] = [principalOf(a), principalOf(b)];
  return (
    first === second ||
    (first instanceof Player && second instanceof Player && !!first.party && first.party === second.party)
  );
}

/** The character first, then its party and their pets, as far as they are in its room. */
export function groupHere(ch: Character): Character[] {
  return [ch, ...ch.room.people.filter((other) => other !== ch && areAllies(ch, other))];
}

export function follow(ch: Character, leader: Character | undefined): boolean {
  if (principalOf(ch) !== ch) return refuse(ch, 'You cannot bring yourself to leave $N.', { target: principalOf(ch) });
  if (leader && CONFIG.nofollow.isOn(leader))
    return refuse(ch, 'You cannot follow $N, who wants no followers.', { target: leader });
  for (let ahead = leader; ahead; ahead = leaderOf(ahead)) {
    if (ahead === ch) return refuse(ch, 'You cannot follow $N, who is following you.', { target: leader });
  }
  const old = leaderOf(ch);
  ch.leader = leader;
  if (old && old !== leader)
    act({ actor: ch, target: old }, 'You stop following $N.', undefined, '$n stops following you.');
  if (leader) act({ actor: ch, target: leader }, 'You now follow $N.', undefined, '$n now follows you.');
  else if (!old) ch.send('You are following nobody.');
  return true;
}

export function tellParty(party: Party, text: string): void {
  for (const member of party.members) member.send(text);
}

export function joinParty(leader: Player, member: Player): void {
  const party = leader.party ?? new Party(leader);
  party.members.push(member);
  member.party = party;
  tellParty(party, `${member.name} joins ${party.name}.`);
}

export function disband(party: Party): void {
  party.world.events.emit('partyDisband', party);
  if (!party.ingame) return;
  tellParty(party, 'The group is disbanded.');
  for (const member of party.members) member.party = undefined;
  party.extract();
}

/** The next member takes over from a leader who leaves. */
export function leaveParty(member: Player): void {
  const { party } = member;
  if (!party) return;
  member.world.events.emit('partyLeave', party, member);
  if (member.party !== party) return;
  tellParty(party, `${member.name} leaves the group.`);
  if (party.members.length <= 2) disband(party);
  else {
    removeFrom(party.members, member);
    member.party = undefined;
  }
}

export function adoptPet(master: Player, pet: Mob): void {
  if (master.pet) throw new Refusal(`${master.name} has a pet already`);
  if (pet.master) throw new Refusal(`${pet.name} is the pet of ${pet.master.name}`);
  // From here it is saved with its master, and its old room loads another.
  pet.changed();
  if (pet.home) removeFrom(pet.home.residents, pet);
  pet.home = undefined;
  pet.master = pet.leader = master;
  master.pet = pet;
  master.absentPet = undefined;
  master.changed();
}
