import { closeColour } from '../../text/colour.js';
import { type Character, MOST_GOLD } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { sendChat } from '../community/chat-feed.js';
import { disband, follow, joinParty, leaveParty, PARTY_SIZE, principalOf } from '../groups.js';
import { act, refuse } from '../messages.js';
import { findPersonHere, firstWord } from '../targets.js';
import type { Command } from './command.js';
import type { CommandTable } from './command-table.js';
import { withPerson } from './fighting.js';

const group = 'Groups';
/** Who last invited each player. */
const invitations = new WeakMap<Player, Player>();

function showGroup(ch: Player): void {
  const lines = ch.party?.members.map(
    ({ level, name, hp, mana, room }) =>
      `  [${String(level).padStart(3)}] ${name.padEnd(13)}${hp.now}/${hp.max}hp ${mana.now}/${mana.max}m  ${closeColour(room.name)}`,
  );
  ch.send(lines ? [`${ch.party?.name}:`, ...lines].join('\n') : 'You are in no group. Start one with `group NAME`.');
}

function admit(leader: Player, member: Player, ch: Player): void {
  if (leader.party && leader.party.leader !== leader) ch.send("Only a group's leader can add to it.");
  else if (member.party) ch.send(`${member.name} is in a group already.`);
  else if ((leader.party?.members.length ?? 1) >= PARTY_SIZE) ch.send(`A group holds ${PARTY_SIZE} at most.`);
  else if (member.leader === leader || ch === member) {
    invitations.delete(member);
    joinParty(leader, member);
  } else {
    invitations.set(member, leader);
    leader.send(`You invite ${member.name} to your group.`);
    member.send(`${leader.name} invites you to a group. Type \`group accept\` to join.`);
  }
}

function groupCommand(ch: Character, rest: string): void {
  if (!(ch instanceof Player)) return;
  const [word, after] = firstWord(rest.toLowerCase());
  const name = word === 'invite' || word === 'kick' ? after : word;
  const other = ch.world.players.get(name) ?? findPersonHere(ch, name);
  const inviter = invitations.get(ch);
  if (!word) showGroup(ch);
  else if (word === 'accept') inviter?.ingame ? admit(inviter, ch, ch) : ch.send('Nobody has invited you.');
  else if (word === 'leave') ch.party ? leaveParty(ch) : showGroup(ch);
  else if (word === 'disband' || word === 'kick') {
    if (ch.party?.leader !== ch) ch.send('You lead no group.');
    else if (word === 'disband') disband(ch.party);
    else if (other instanceof Player && other.party === ch.party) leaveParty(other);
    else ch.send('They are not in your group.');
  } else if (other instanceof Player && other !== ch) admit(ch, other, ch);
  else ch.send('There is no such player to group with.');
}

function groupTell(ch: Character, text: string): void {
  const party = ch instanceof Player ? ch.party : undefined;
  if (!party) ch.send('You are in no group.');
  else if (!text) ch.send('Tell the group what?');
  else
    for (const member of party.members) sendChat(member, 'group', ch, `@G(Group)@n ${ch.name}: ${closeColour(text)}`);
}

function order(ch: Character, rest: string, commands: CommandTable): void {
  const [name, line] = firstWord(rest);
  const servant = findPersonHere(ch, name);
  if (!servant || !line) ch.send('Order whom to do what?');
  else if (servant === ch || principalOf(servant) !== ch)
    refuse(ch, '$N takes no orders from you.', { target: servant });
  else if (!servant.ingame || commands.find(servant, firstWord(line)[0])?.name === 'order')
    ch.send('Orders cannot be passed on.');
  else {
    act({ actor: ch, target: servant }, 'You give $N an order.');
    if (!commands.run(servant, line, 'prog')) refuse(ch, '$N does not understand.', { target: servant });
  }
}

function dismiss(ch: Character): void {
  const pet = ch instanceof Player ? ch.pet : undefined;
  if (!pet) return void ch.send('You have no pet.');
  for (const item of [...pet.items]) if (item.worthSaving) item.moveTo(ch);
  ch.gold += pet.touched ? Math.min(pet.gold, MOST_GOLD - ch.gold) : 0;
  pet.extract();
  ch.send(`You send ${closeColour(pet.name)} on its way.`);
}

export const GROUPING: Command[] = [
  {
    name: 'follow',
    shortest: 'fo',
    usage: 'PERSON|self',
    group,
    help: 'Walks wherever someone walks. Follow yourself to stop.',
    run: withPerson('Follow whom?', (ch, leader) => follow(ch, leader === ch ? undefined : leader)),
  },
  {
    name: 'group',
    shortest: 'gr',
    aliases: ['party'],
    position: 'sleeping',
    usage: '[NAME | accept | leave | kick NAME | disband]',
    group,
    help: 'Shows or changes your group. Someone who follows you joins at once, and anyone else is invited. A group fights together and shares experience.',
    run: groupCommand,
  },
  {
    name: 'gtell',
    shortest: 'gt',
    aliases: [';'],
    position: 'sleeping',
    usage: 'TEXT',
    group,
    help: 'Speaks to your group.',
    run: groupTell,
  },
  {
    name: 'order',
    shortest: 'ord',
    usage: 'FOLLOWER COMMAND',
    group,
    help: 'Has your pet, or a mob that you have charmed, do something.',
    run: order,
  },
  { name: 'dismiss', group, help: 'Sends your pet away for good. It leaves you what you gave it.', run: dismiss },
];
