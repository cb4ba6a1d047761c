import { ControlError } from '../../../protocol/control.js';
import { hint } from '../../../text/suggest.js';

export interface Term {
  /** Without one, `text` may be any part of any column of text. */
  column: string | undefined;
  text: string;
  isNegated: boolean;
}

const MOST_TERMS = 20;

/** Reads `text`, `!text` and `column=word`. */
export function readFilter(words: string[], columns: string[]): Term[] {
  if (words.length > MOST_TERMS) throw new ControlError('usage', `a filter has ${MOST_TERMS} words at most`);
  return words.map((word) => {
    const [, not, column, text = ''] = /^(!(?=.))?(?:([a-z]+)=)?(.*)$/s.exec(word.toLowerCase()) ?? [];
    if (column !== undefined && !columns.includes(column)) {
      const advice = hint(column, columns) || `; there are ${columns.join(', ')}`;
      throw new ControlError('usage', `there is no column "${column}"${advice}`);
    }
    return { column, text, isNegated: !!not };
  });
}

/** `cell` is one column's text if the term names one, and otherwise all of them together. */
export function satisfies({ column, text, isNegated }: Term, cell: string): boolean {
  const lower = cell.toLowerCase();
  const isFound =
    lower.includes(text) && (!column || ` ${lower.replaceAll(',', ' ')} `.includes(` ${text} `) || lower === text);
  return isFound !== isNegated;
}
