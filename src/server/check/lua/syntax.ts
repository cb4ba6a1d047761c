import type { ProgSource } from '../../../world/definitions.js';
import { least } from '../places.js';
import type { Vm } from './vm.js';

export interface Misprint {
  offset: number;
  message: string;
  suggestion: string;
}

/** Each is tried on the code from two characters before the mistake. */
const HABITS: [RegExp, string][] = [
  [/^..!=/s, 'write "not equal" as ~='],
  [/^..?(&&|\|\||!)/s, 'Lua has the words `and`, `or` and `not`'],
  [/^..?[-+*/]=|^..?\+\+/s, 'write it out, as in x = x + 1'],
  [/^..(\/\/|\/\*|#)/s, 'a comment starts with --'],
  [/^..[\u00a0\u2000-\u200b\u202f\ufeff]/s, 'this is an invisible or no-break space; type an ordinary one'],
];

function advise(message: string, around: string): string {
  if (/^'(then|do)' expected near '='/.test(message)) return 'compare with ==';
  if (message.startsWith('unfinished')) return 'close it';
  if (message.startsWith("'end' expected"))
    return 'each if, for, while and function needs an `end`; `elseif` is one word';
  return (
    HABITS.find(([pattern]) => pattern.test(around))?.[1] ?? 'look here, and just before, for a missing or extra word'
  );
}

/** The VM's verdict. It names only a line, so the column is found by asking how little code gives the same verdict. */
export function findMisprint(source: ProgSource, vm: Pick<Vm, 'progs'>): Misprint | undefined {
  const mistake = vm.progs.mistakeIn(source);
  if (!mistake) return undefined;
  const { code } = source;
  const split = (text = ''): string[] => text.split(/; (?=this line has )/);
  const [verdict = '', cause] = split(mistake.message);
  // A stray `break` or `goto` is only noticed at the end of its function.
  const [, jump, jumpLine] = /^(?:no visible label .* for )?<?(break|goto)\b.* at line (\d+)/.exec(verdict) ?? [];
  const linesBefore = code.split('\n', Number(jumpLine ?? mistake.line) - source.line);
  const lineStart = linesBefore.reduce((length, line) => length + line.length + 1, 0);
  const lineEnd = `${code}\n`.indexOf('\n', lineStart);

  const locate = (): number => {
    if (jump) return code.indexOf(jump, lineStart);
    if (verdict.endsWith('near <eof>')) return code.trimEnd().length;
    const isEnough = (length: number): boolean =>
      split(vm.progs.mistakeIn({ ...source, code: code.slice(0, length) })?.message)[0] === verdict;
    const end = least(lineStart + 1, lineEnd, isEnough);
    const token = (/near '(.*)'$/s.exec(verdict) ?? /'(\w+)'/.exec(verdict))?.[1];
    const start = token ? code.slice(0, end).lastIndexOf(token) : -1;
    return start >= lineStart ? start : end - 1;
  };
  const offset = Math.max(0, locate());
  const character = String.fromCodePoint(code.codePointAt(offset) ?? 32);
  const message = verdict.replace(/'<\\\d{3}>'$/, () => `'${character}'`).slice(0, 200);
  return { offset, message, suggestion: cause ?? advise(message, `  ${code}`.slice(offset, offset + 5)) };
}
