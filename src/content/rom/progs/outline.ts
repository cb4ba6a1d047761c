/** Finds the blocks of a MOBprogram. ROM reads a line at a time, so an `if` may be left open. */
import type { Line } from './line.js';

const DEEPEST_IF = 11;
const BRANCHES = ['and', 'or', 'else'] as const;

/** A control line, with what stands between it and the next one. */
export interface Clause {
  word: 'if' | (typeof BRANCHES)[number];
  line: Line;
  body: Node[];
}

export type Node =
  | { kind: 'if'; clauses: Clause[] }
  | { kind: 'blank' | 'comment' | 'break' | 'command'; line: Line }
  /** ROM ends the program when it meets such a line. */
  | { kind: 'mistake'; line: Line; reason: string };

export function outline(lines: Line[]): Node[] {
  const top: Node[] = [];
  const open: Clause[][] = [];
  for (const line of lines) {
    const clauses = open.at(-1);
    const body = clauses?.at(-1)?.body ?? top;
    const word = line.source.split(/\s/, 1)[0]?.toLowerCase() ?? '';
    const branch = BRANCHES.find((each) => each === word);
    if (branch || word === 'if') line.word();
    if (word === 'if' && open.length >= DEEPEST_IF) {
      body.push({ kind: 'mistake', line, reason: `ifs nest more than ${DEEPEST_IF} deep` });
    } else if (word === 'if') {
      const first: Clause[] = [{ word, line, body: [] }];
      body.push({ kind: 'if', clauses: first });
      open.push(first);
    } else if (branch && clauses) clauses.push({ word: branch, line, body: [] });
    else if (word === 'endif' && clauses) open.pop();
    else if (branch || word === 'endif') body.push({ kind: 'mistake', line, reason: `this ${word} has no if` });
    else if (word === 'break' || word === 'end') body.push({ kind: 'break', line });
    else body.push({ kind: word ? (word.startsWith('*') ? 'comment' : 'command') : 'blank', line });
  }
  return top;
}
