import type { Dice } from '../read/records.js';
import type { Entry } from './entry.js';

const MOST_DICE = 99_999;
const MOST_POINTS = 999_999_999;

export function convertDice(entry: Entry, dice: Dice, what: string): string {
  const count = entry.number(dice.count, `the number of ${what} dice`, 0, MOST_DICE);
  const sides = entry.number(dice.sides, `the size of ${what} dice`, 0, MOST_POINTS);
  const rolls = count > 0 && sides > 0;
  const bonus = entry.number(dice.bonus, `the ${what} bonus`, rolls ? -MOST_POINTS : 0, MOST_POINTS);
  if (!rolls) return `${bonus}`;
  return `${count}d${sides}${bonus > 0 ? '+' : ''}${bonus || ''}`;
}
