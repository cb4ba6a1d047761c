import { plain } from '../text/literal.js';

export function wordsOf(text: string): string[] {
  return plain(text).toLowerCase().split(/\s+/).filter(Boolean);
}

/** Whether each word of `wanted` starts one of the keywords, or with `exact` is one. */
export function hasKeywords(keywords: string, wanted: string, exact = false): boolean {
  const known = wordsOf(keywords.replace(/["']/g, ''));
  const words = wordsOf(wanted.replace(/["']/g, ''));
  return (
    words.length > 0 &&
    words.every((word) => known.some((keyword) => (exact ? keyword === word : keyword.startsWith(word))))
  );
}
