import type { Character } from '../../world/character.js';
import type { Position } from '../../world/vocabulary.js';
import { interrupt } from '../activity.js';
import { act, refuse } from '../messages.js';
import { findPersonHere } from '../targets.js';
import type { Command } from './command.js';

const MOVES: Record<Position, [toSelf: string, toRoom: string]> = {
  standing: ['You stand up.', '$n stands up.'],
  sitting: ['You sit down.', '$n sits down.'],
  resting: ['You settle down to rest.', '$n settles down to rest.'],
  sleeping: ['You go to sleep.', '$n goes to sleep.'],
};

export function takePosition(ch: Character, position: Position): boolean {
  if (ch.position === position) return refuse(ch, `You are already ${position}.`);
  if (ch.opponent) return refuse(ch, 'You cannot do that in a fight.');
  if (ch.affected('asleep')) return refuse(ch, 'You cannot wake up.');
  interrupt(ch);
  ch.position = position;
  act({ actor: ch }, ...MOVES[position]);
  return true;
}

function wake(ch: Character, rest: string): void {
  const sleeper = rest && ch.position !== 'sleeping' ? findPersonHere(ch, rest) : ch;
  if (!sleeper) ch.send('They are not here.');
  else if (sleeper === ch) takePosition(ch, 'standing');
  else if (sleeper.position !== 'sleeping' || sleeper.affected('asleep'))
    refuse(ch, 'You cannot wake $N.', { target: sleeper });
  else {
    sleeper.position = 'standing';
    act({ actor: ch, target: sleeper }, 'You wake $N.', '$n wakes $N.', '$n wakes you.');
  }
}

const shared = { group: 'Resting', position: 'sleeping' } as const;

export const POSITION_COMMANDS: Command[] = [
  {
    ...shared,
    name: 'stand',
    shortest: 'st',
    help: 'Gets you on your feet.',
    run: (ch) => takePosition(ch, 'standing'),
  },
  {
    ...shared,
    name: 'sit',
    shortest: 'si',
    help: 'Sits down, to recover a little faster.',
    run: (ch) => takePosition(ch, 'sitting'),
  },
  {
    ...shared,
    name: 'rest',
    shortest: 'r',
    help: 'Rests, to recover faster.',
    run: (ch) => takePosition(ch, 'resting'),
  },
  {
    ...shared,
    name: 'sleep',
    shortest: 'sl',
    help: 'Sleeps, to recover fastest. You notice nothing meanwhile.',
    run: (ch) => takePosition(ch, 'sleeping'),
  },
  { ...shared, name: 'wake', shortest: 'wa', usage: '[PERSON]', help: 'Wakes you, or someone else.', run: wake },
];
