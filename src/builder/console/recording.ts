import type { Typed } from '../../protocol/console.js';
import { stripColour } from '../../text/colour.js';

export type Entry =
  { kind: 'command' | 'expect' | 'lua' | 'comment'; text: string } | { kind: 'wait'; milliseconds: number };

/** Waits are rounded up to this, so that what they waited for has always come. */
const WAIT_STEP_MS = 100;
/** A room's description is prose that gets reworded. Its name is what shows where the player is. */
const ROOM_DESCRIPTION = /^(@C.*@n\n)(?:.*\n)*?@g\[Exits: .*\n/gm;

/** What a builder has typed and seen, as the lines of a scenario. */
export class Recording {
  readonly entries: Entry[];
  #lastAt: number;

  constructor(
    setup: string[],
    private readonly now: () => number,
  ) {
    this.#lastAt = now();
    // `=` and `<` lines need a player, and a command is what makes one.
    this.entries = [{ kind: 'command', text: 'look' }, ...setup.map((text) => ({ kind: 'lua' as const, text }))];
  }

  #waitUntil(time: number): void {
    const milliseconds = Math.ceil((time - this.#lastAt) / WAIT_STEP_MS) * WAIT_STEP_MS;
    if (milliseconds > 0) this.entries.push({ kind: 'wait', milliseconds });
    this.#lastAt = time;
  }

  #expect(output: string): void {
    for (const line of stripColour(output.replace(ROOM_DESCRIPTION, '$1')).split('\n'))
      if (line.trim()) this.entries.push({ kind: 'expect', text: line.trim() });
  }

  /** `reply` is the output that came before the server had finished with the line, which was sent at `sentAt`. */
  typed(line: string, typed: Typed, reply: string, sentAt: number): void {
    if (typed.type === 'private' || !line.trim()) return;
    this.#waitUntil(sentAt);
    if (typed.type === 'staff') {
      this.entries.push({ kind: 'comment', text: `The builder typed: ${line.trim()}` });
      for (const text of typed.setup) this.entries.push({ kind: 'lua', text });
    } else {
      this.entries.push({ kind: 'command', text: line.trim() });
      this.#expect(reply);
    }
  }

  /** Output that came by itself. */
  heard(output: string): void {
    if (!output.trim()) return;
    this.#waitUntil(this.now());
    this.#expect(output);
  }
}

export function scenarioText(player: string, entries: Entry[]): string {
  const marks = { command: `${player}>`, expect: '<', lua: '=', comment: '#' };
  const lines = ['# Recorded with mudlark play.'];
  let waited = 0;
  for (const entry of entries) {
    if (entry.kind === 'wait') waited += entry.milliseconds;
    else {
      if (waited) lines.push(`@ ${waited / 1000}s`);
      waited = 0;
      lines.push(`${marks[entry.kind]} ${entry.text}`);
    }
  }
  return `${lines.join('\n')}\n`;
}
