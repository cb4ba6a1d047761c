import { withoutControls } from '../../text/literal.js';
import type { Coverage } from './coverage.js';
import type { Outcome } from './run.js';

const TRANSCRIPT_LINES = 60;
const MISTAKES_SHOWN = 20;
const LONGEST_LINE = 500;

/** Files and progs may hold anything, and none of it may drive the terminal. */
function printable(lines: string[]): string {
  const shorten = (line: string): string => (line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE)}...` : line);
  return lines.map((line) => `${withoutControls(shorten(line)).trimEnd()}\n`).join('');
}

export function describeOutcome(file: string, { mistakes, transcript }: Outcome): string {
  if (!mistakes.length) return printable([`ok    ${file}`]);
  const lines = [`FAIL  ${file}`];
  for (const { line, source, message } of mistakes.slice(0, MISTAKES_SHOWN)) {
    const [first, ...others] = message.split('\n').slice(0, MISTAKES_SHOWN);
    lines.push(`${file}:${line}: error: ${first}`, ...others.map((other) => `  ${other}`));
    if (source) lines.push(`    ${source}`);
  }
  if (mistakes.length > MISTAKES_SHOWN) lines.push(`... and ${mistakes.length - MISTAKES_SHOWN} more`);
  if (transcript.length) {
    const isCut = transcript.length > TRANSCRIPT_LINES;
    lines.push(`  Transcript${isCut ? ` (the last ${TRANSCRIPT_LINES} of ${transcript.length} lines)` : ''}:`);
    lines.push(...transcript.slice(-TRANSCRIPT_LINES).map((line) => `    ${line}`));
  }
  return printable([...lines, '']);
}

export function describeCoverage({ missed, total }: Coverage): string {
  const run = total - missed.length;
  return printable([
    '',
    ...missed.map(({ file, line, text }) => `${file}:${line}: never run: ${text}`),
    `Coverage: ${run} of ${total} prog lines ran${total ? ` (${Math.floor((100 * run) / total)}%)` : ''}`,
  ]);
}
