import { blowOf } from '../../../game/combat/harm.js';
import { leaderOf } from '../../../game/groups.js';
import { RECORD, toNextLevel } from '../../../game/progress.js';
import type { Character } from '../../../world/character.js';
import { Mob } from '../../../world/mob.js';
import type { Party } from '../../../world/party.js';
import { Player } from '../../../world/player.js';
import { Refusal } from '../../../world/refusal.js';
import { ATTRIBUTES } from '../../../world/vocabulary.js';
import { type Properties, type Property, readable, settable } from '../declare.js';
import { integer } from '../params.js';

const CLASS_FLAGS = ['mage', 'cleric', 'thief', 'warrior'] as const;

export function classOf(ch: Character): string {
  return ch instanceof Player ? ch.class : (CLASS_FLAGS.find((flag) => (ch as Mob).is(flag)) ?? '');
}

function sessions(name: 'trains' | 'practices'): Property<Character> {
  return settable(
    integer(name, 0, 1_000_000),
    `A player's ${name}.`,
    (ch) => (ch instanceof Player ? ch[name] : 0),
    (ch, count) => {
      if (!(ch instanceof Player)) throw new Refusal(`only players have ${name}`);
      ch[name] = count;
      ch.changed();
    },
  );
}

const partyOf = (ch: Character): Party | undefined => (ch instanceof Player ? ch.party : undefined);

export const SHEET_PROPERTIES: Properties<Character> = {
  ...Object.fromEntries(
    ATTRIBUTES.map((name) => [
      name,
      readable<Character>('integer', 'That stat, with equipment and affects.', (ch) => ch.attribute(name)),
    ]),
  ),
  race: readable('string', 'Its race.', (ch) => ch.race),
  class: readable(
    'string',
    "A player's class, or the class that a mob is flagged with; equal to a `CLASS_` constant.",
    classOf,
  ),
  subclass: readable('string', 'The same as `class`: there are no subclasses.', classOf),
  tier: readable('integer', 'Always 0: there is no starting over at a higher tier.', () => 0),
  totlevel: readable('integer', 'The same as `level`.', (ch) => ch.level),
  tnl: readable('integer', 'The experience that a player needs for the next level.', (ch) =>
    ch instanceof Player ? toNextLevel(ch) : 0,
  ),
  trains: sessions('trains'),
  practices: sessions('practices'),
  saves: readable('integer', 'Its bonus to saving throws.', (ch) => ch.bonus('saves')),
  damtype: readable('string', 'The focus of its blows, such as `slash`.', (ch) => blowOf(ch).focus),
  mobkills: readable('integer', 'The kills that a player has shared in.', (ch) => RECORD.of(ch).kills),
  deaths: readable('integer', 'How often a player has died.', (ch) => RECORD.of(ch).deaths),
  fighting: readable('CH?', 'Whom it is hitting.', (ch) => (ch.opponent?.ingame ? ch.opponent : undefined)),
  aimed: readable('CH?', 'The same as `fighting`.', (ch) => (ch.opponent?.ingame ? ch.opponent : undefined)),
  following: readable('CH?', 'Whom it follows.', leaderOf),
  leader: readable(
    'CH?',
    'The leader of its party, or else whom it follows.',
    (ch) => partyOf(ch)?.leader ?? leaderOf(ch),
  ),
  owner: readable('CH?', 'The player whose pet it is.', (ch) => (ch instanceof Mob ? ch.master : undefined)),
  party: readable('PARTY?', "A player's party.", partyOf),
  groupsize: readable(
    'integer',
    'How many are in its party; 1 when it has none.',
    (ch) => partyOf(ch)?.members.length ?? 1,
  ),
};

export const PARTY_PROPERTIES: Properties<Party> = {
  leader: readable('CH', 'Its leader.', (party) => party.leader),
  members: readable('CH[]', 'Its members, the leader first.', (party) => party.members),
};
