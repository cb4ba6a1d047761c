import type { Activity } from '../../protocol/console.js';
import { literal, withoutControls } from '../../text/literal.js';
import { type Cell, coded, wrapCells } from './cells.js';

const MOST_ENTRIES = 100;
const RANDOM_MEMORY = 20;

/** Text from elsewhere, made safe to join to `@` codes. */
export const shown = (text: string): string => literal(withoutControls(text));

function describe(activity: Activity): string {
  if (activity.type === 'skipped') return `@y... and ${activity.count} more`;
  if (activity.type === 'error') return `@R${shown(`${activity.file}:${activity.line}:`)}@n ${shown(activity.message)}`;
  const { trigger, prog, owner, result } = activity;
  return `@c${shown(trigger)} @W${shown(prog)}@n ${shown(owner)}${result && ` @y${result}`}`;
}

/** The pane of triggers and errors. A repeat is counted, not listed again. */
export class ActivityLog {
  readonly #entries: { text: string; count: number }[] = [];

  add(activity: Activity): void {
    const text = describe(activity);
    // Random triggers never stop, and must not push all else out of sight.
    const isRandom = activity.type === 'trigger' && activity.trigger === 'random';
    const same = this.#entries.slice(isRandom ? -RANDOM_MEMORY : -1).find((entry) => entry.text === text);
    if (same) same.count++;
    else if (this.#entries.push({ text, count: 1 }) > MOST_ENTRIES) this.#entries.shift();
  }

  rows(width: number, height: number): Cell[][] {
    const lines = this.#entries.slice(-height).map(({ text, count }) => (count > 1 ? `${text} @n(x${count})` : text));
    const indent = coded('  ');
    return lines
      .flatMap((line) => {
        const cells = coded(line);
        const whole = wrapCells(cells, width);
        return whole.length === 1
          ? whole
          : wrapCells(cells, width - 2).map((row, at) => (at ? [...indent, ...row] : row));
      })
      .slice(-height);
  }
}
