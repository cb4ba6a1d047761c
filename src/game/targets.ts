import type { Character } from '../world/character.js';
import type { Item } from '../world/item.js';
import { hasKeywords } from '../world/keywords.js';
import { canSee, canSeeItem } from './visibility.js';

/** Takes the first word off a line. Quotes make one word of several. */
export function firstWord(line: string): [word: string, rest: string] {
  const text = line.trim();
  const [whole = '', prefix = '', , quoted, bare] = /^(?:((?:\d+|all)\.)?(['"])(.*?)(?:\2|$)|(\S*))/i.exec(text) ?? [];
  return [bare ?? prefix + quoted, text.slice(whole.length).trimStart()];
}

export function splitWords(line: string): string[] {
  const words: string[] = [];
  for (let rest = line.trim(); rest; ) {
    const [word, after] = firstWord(rest);
    words.push(word);
    rest = after;
  }
  return words;
}

/** Reads `sword bag`, `red sword from bag` and `sword in the bag`: a thing, then where it goes or comes from. */
export function twoTargets(line: string, joiners: string[]): [first: string, second: string] {
  const words = splitWords(line);
  const at = words.findIndex((word, index) => index > 0 && joiners.includes(word.toLowerCase()));
  if (at > 0) return [words.slice(0, at).join(' '), words.slice(at + 1).join(' ')];
  return words.length < 2 ? [words[0] ?? '', ''] : [words.slice(0, -1).join(' '), words.at(-1) ?? ''];
}

export const meansAll = (phrase: string): boolean => /^all($|\.)/i.test(phrase);

const COUNTED = /^([1-9]\d*) +(\S.*)$/s;

/** How many things a phrase asks for, which matters when it names a stack. */
export const quantityIn = (phrase: string): number =>
  meansAll(phrase) ? Number.POSITIVE_INFINITY : Number(COUNTED.exec(phrase.trim())?.[1] ?? 1);

/** What `sword`, `2.sword`, `3 sword`, `all.sword`, `all` or `#` and a gid picks from the candidates. */
export function select<T extends { keywords: string; gid?: number }>(candidates: readonly T[], phrase: string): T[] {
  const target = splitWords(phrase)
    .join(' ')
    .replace(/^the (?=.)/i, '');
  if (target.toLowerCase() === 'all') return [...candidates];
  if (/^#\d+$/.test(target)) return candidates.filter(({ gid }) => gid === Number(target.slice(1)));
  const [, prefix = '1', wanted = ''] = /^(?:(\d+|all)\.)?(.*)$/is.exec(target) ?? [];
  const matching = candidates.filter((candidate) => hasKeywords(candidate.keywords, wanted));
  if (meansAll(target)) return matching;
  // A whole word wins over the start of one, so that Ann can be named while Anne is here.
  const exact =
    target === wanted ? matching.find((candidate) => hasKeywords(candidate.keywords, wanted, true)) : undefined;
  const chosen = exact ?? matching[Number(prefix) - 1];
  if (chosen) return [chosen];
  const [, count, kind] = COUNTED.exec(target) ?? [];
  return kind ? select(candidates, `all.${kind}`).slice(0, Number(count)) : [];
}

export function selectItems(ch: Character, items: readonly Item[], phrase: string): Item[] {
  return select(
    items.filter((item) => canSeeItem(ch, item)),
    phrase,
  );
}

/** Among what is carried, worn and on the floor, in that order. */
export function findItemNear(ch: Character, phrase: string, accepts?: (item: Item) => boolean): Item | undefined {
  const near = [...ch.inventory, ...ch.equipment, ...ch.room.items];
  if (meansAll(phrase)) return undefined;
  return (accepts && selectItems(ch, near.filter(accepts), phrase)[0]) ?? selectItems(ch, near, phrase)[0];
}

export function findPersonHere(ch: Character, phrase: string): Character | undefined {
  if (/^(self|me|myself)$/i.test(phrase)) return ch;
  if (meansAll(phrase)) return undefined;
  return select(
    ch.room.people.filter((other) => canSee(ch, other)),
    phrase,
  )[0];
}

/** The amount in `20 gold` or `1 coin`. */
export function goldAmount(phrase: string): number | undefined {
  const [, amount] = /^(-?\d+) (?:gold|coins?|gold coins?)$/i.exec(splitWords(phrase).join(' ')) ?? [];
  return amount === undefined ? undefined : Number(amount);
}
