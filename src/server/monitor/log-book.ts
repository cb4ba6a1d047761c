import type { LogLine } from '../../protocol/messages.js';
import type { Clock } from '../../world/clock.js';
import type { Log } from '../../world/world.js';
import { Ring } from './ring.js';

const MOST_LINES = 2000;
const LONGEST_LINE = 2000;

export interface LogEntry {
  id: number;
  time: number;
  level: LogLine['level'];
  message: string;
}

/** The latest lines of the server's log. */
export class LogBook {
  readonly lines = new Ring<Omit<LogEntry, 'id'>>(MOST_LINES);

  constructor(
    private readonly clock: Clock,
    private readonly output: Log,
  ) {}

  /** For a line that the gateway has written itself. */
  keep(level: LogEntry['level'], message: string): void {
    this.lines.add({ time: this.clock.now(), level, message: message.slice(0, LONGEST_LINE) });
  }

  readonly write: Log = (level, message) => {
    this.keep(level, message);
    this.output(level, message);
  };
}
