import { distance } from 'fastest-levenshtein';

const LONGEST_WORD = 80;

const sortedLetters = (word: string): string => [...word].sort().join('');

/** The candidate that `word` most likely misspells, if any is near. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = (wanted.length <= 3 ? 1 : Math.max(2, Math.floor(wanted.length / 3))) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const lower = candidate.toLowerCase();
    const edits = distance(wanted, lower);
    // Two letters swapped are two edits, but the commonest slip of all.
    const apart = edits === 2 && sortedLetters(wanted) === sortedLetters(lower) ? 0.5 : edits;
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = closest(word, candidates);
  return match === undefined ? undefined : `did you mean "${match}"?`;
}

/** For the end of a message: `; did you mean "x"?`, or nothing. */
export function hint(word: string, candidates: Iterable<string>): string {
  const suggestion = didYouMean(word, candidates);
  return suggestion ? `; ${suggestion}` : '';
}
