import { stripColour } from './colour.js';

/** A colour code, a flag, or a character with its accents and whatever is joined to it. */
const CHARACTER = /@(?:x\d{1,3}|[ -~])|\p{RI}{2}|.(?:\u200d.|[\p{M}\p{EMod}])*/gsu;

/** The pieces of a text that must stay whole. `Intl.Segmenter` takes quadratic time on Node 20. */
export function characters(text: string): string[] {
  return text.match(CHARACTER) ?? [];
}

/** Those that take room on the screen, which leaves out colour codes. */
export function shownCharacters(text: string): string[] {
  return characters(text).filter((each) => each[0] !== '@' || stripColour(each));
}
