import type { Character } from '../../world/character.js';
import { Player } from '../../world/player.js';
import { fire } from '../../world/triggers.js';
import { attackersOf, disengage, engage, whyNotAttack } from '../combat/fight.js';
import { flee, WIMPY } from '../combat/flee.js';
import { attack } from '../combat/round.js';
import { act, refuse } from '../messages.js';
import { findPersonHere } from '../targets.js';
import type { Command } from './command.js';

const group = 'Fighting';
const FLEE_LAG_MS = 1000;

/** A command body for one person in the room. */
export function withPerson(
  question: string,
  action: (ch: Character, other: Character, typed: string) => unknown,
): (ch: Character, rest: string) => void {
  return (ch, rest) => {
    const other = findPersonHere(ch, rest);
    if (other) action(ch, other, rest);
    else ch.send(rest ? 'They are not here.' : question);
  };
}

function tryAttack(ch: Character, victim: Character): boolean {
  const reason = whyNotAttack(ch, victim);
  return reason ? refuse(ch, reason, { target: victim }) : attack(ch, victim);
}

function kill(ch: Character, victim: Character, typed: string): boolean {
  const isSlip =
    ch instanceof Player && victim instanceof Player && victim !== ch && typed.toLowerCase() !== victim.key;
  return isSlip ? refuse(ch, 'To attack a player, type their whole name.') : tryAttack(ch, victim);
}

function rescue(ch: Character, friend: Character): boolean {
  const foe = attackersOf(friend).find((each) => each !== ch);
  if (!foe || friend === ch) return refuse(ch, '$N needs no rescue.', { target: friend });
  const reason = whyNotAttack(ch, foe);
  if (reason) return refuse(ch, reason, { target: foe });
  engage(foe, ch);
  if (!ch.opponent) engage(ch, foe);
  act(
    { actor: ch, target: friend },
    'You step in front of $N.',
    '$n steps in front of $N.',
    '$n steps in front of you.',
  );
  return true;
}

function surrender(ch: Character): void {
  const foe = ch.opponent;
  if (!foe) return void refuse(ch, 'You are not fighting.');
  disengage(ch);
  act({ actor: ch, target: foe }, 'You surrender to $N.', '$n surrenders to $N.', '$n surrenders to you.');
  if (foe.kind === 'player' || fire(foe, 'surrender', { ch }) !== 'unheard' || !foe.ingame || foe.room !== ch.room)
    return;
  act({ actor: foe, target: ch }, 'You fight on.', '$n takes no notice.', '$n takes no notice.');
  engage(foe, ch);
  engage(ch, foe);
}

const VERDICTS: [above: number, verdict: string][] = [
  [-6, '$N is not worth your trouble.'],
  [-2, '$N should be easy.'],
  [1, '$N looks like a fair fight.'],
  [3, '$N would be a hard fight.'],
  [6, '$N would probably kill you.'],
  [Number.POSITIVE_INFINITY, '$N would kill you without noticing.'],
];

function setWimpy(ch: Character, rest: string): void {
  const health = rest ? Number(rest) : Math.floor(ch.hp.max / 5);
  if (!Number.isInteger(health) || health < 0 || health > ch.hp.max / 2)
    ch.send(`Give a number from 0 to ${Math.floor(ch.hp.max / 2)}.`);
  else {
    WIMPY.edit(ch).health = health;
    ch.send(health ? `You will flee at ${health} health.` : 'You will stand your ground.');
  }
}

function tryToFlee(ch: Character): void {
  const { clock } = ch.world;
  if (ch.opponent && ch.readyAt > clock.now()) ch.send('You cannot flee until you have your balance.');
  else if (!flee(ch) && ch.opponent) ch.readyAt = clock.now() + FLEE_LAG_MS;
}

const standing = { group, position: 'standing' } as const;

export const FIGHTING: Command[] = [
  {
    ...standing,
    name: 'kill',
    shortest: 'k',
    aliases: ['attack', 'hit', 'murder'],
    usage: 'TARGET',
    help: 'Starts a fight, or turns to another foe.',
    run: withPerson('Kill whom?', kill),
  },
  { ...standing, name: 'flee', shortest: 'fl', help: 'Tries to leave a fight by any way out.', run: tryToFlee },
  {
    ...standing,
    name: 'assist',
    shortest: 'as',
    usage: 'FRIEND',
    help: "Joins in someone's fight.",
    run: withPerson('Assist whom?', (ch, friend) =>
      friend.opponent ? tryAttack(ch, friend.opponent) : refuse(ch, '$N is not fighting.', { target: friend }),
    ),
  },
  {
    ...standing,
    name: 'rescue',
    shortest: 'resc',
    usage: 'FRIEND',
    help: "Draws a friend's attacker onto you.",
    run: withPerson('Rescue whom?', rescue),
  },
  {
    ...standing,
    name: 'surrender',
    shortest: 'surr',
    help: 'Offers to stop fighting. Few monsters listen.',
    run: surrender,
  },
  {
    group,
    name: 'consider',
    shortest: 'con',
    usage: 'TARGET',
    help: 'Sizes up a foe.',
    run: withPerson('Consider whom?', (ch, target) =>
      act({ actor: ch, target }, VERDICTS.find(([above]) => target.level - ch.level <= above)?.[1] ?? ''),
    ),
  },
  {
    group,
    name: 'wimpy',
    shortest: 'wim',
    position: 'sleeping',
    usage: '[HEALTH]',
    help: 'Sets the health at which you flee by yourself.',
    run: setWimpy,
  },
];
