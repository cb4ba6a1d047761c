/** Writing Lua. */
import { withoutControls } from '../../../text/literal.js';

const LINE_WIDTH = 110;

/** What one line of a MOBprogram becomes. */
export interface Statement {
  /** Lines that come before the guard. */
  setup?: string[];
  /** The body is skipped unless all of these hold. */
  guards?: string[];
  body: string[];
  /** It only shows a message, so the next line's guard still holds if it is the same. */
  onlyShows?: boolean;
}

/** JSON's other escapes are not Lua's, and are for characters that no text here needs. */
export const luaString = (text: string): string => JSON.stringify(text.replace(/(?![\n\t])[\p{Cc}\p{Cs}]/gu, ''));

export const comment = (text: string): string => `-- ${withoutControls(text)}`.trimEnd();

export const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

/** On one line if it fits. */
export function block(head: string, body: string[], tail = 'end'): string[] {
  const oneLine = `${head} ${body[0]} ${tail}`;
  return body.length === 1 && oneLine.length <= LINE_WIDTH ? [oneLine] : [head, ...indent(body), tail];
}

export function render({ setup = [], guards = [], body }: Statement): string[] {
  return [...setup, ...(guards.length ? block(`if ${guards.join(' and ')} then`, body) : body)];
}
