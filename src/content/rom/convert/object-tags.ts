import { WEAPON_KINDS } from '../../../world/vocabulary.js';
import type { RomArea, RomObject } from '../read/records.js';
import { byPrefix } from '../tables/words.js';

/** Which of the five values the import's MOBprograms ask about. */
export function valuesAskedFor(areas: RomArea[]): number[] {
  const progs = areas.flatMap((area) => area.progs);
  return [0, 1, 2, 3, 4].filter((index) => progs.some(({ code }) => code.toLowerCase().includes(`objval${index}`)));
}

/** Keeps those values as ROM has them. A weapon's class counts as its number, and other words as 0. */
export function valueTags({ values }: RomObject, indexes: number[]): Record<string, number> {
  const tags = indexes.map((index): [string, number] => {
    const value = values[index] ?? 0;
    const kind = index === 0 && typeof value === 'string' ? byPrefix(WEAPON_KINDS, value) : undefined;
    return [`value${index}`, typeof value === 'number' ? value : kind ? WEAPON_KINDS.indexOf(kind) : 0];
  });
  return Object.fromEntries(tags.filter(([, value]) => value));
}
