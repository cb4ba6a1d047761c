import type { Writable } from 'node:stream';
import type { LogLine } from '../protocol/messages.js';
import { withoutControls } from '../text/literal.js';
import { MAX_QUEUED_LOG_BYTES } from './limits.js';

export type Log = (level: LogLine['level'], message: string, source?: 'gateway' | 'world') => void;

/** Its line feeds are the only control characters left. */
export const printable = (text: string): string => text.trimEnd().split('\n').map(withoutControls).join('\n');

/** Writes `time level message`. A message's further lines are indented, so that none can pass for an entry. */
export function logTo(stream: Writable): Log {
  return (level, message) => {
    if (!stream.writable || stream.writableLength > MAX_QUEUED_LOG_BYTES) return;
    const text = printable(message).replaceAll('\n', '\n  ');
    stream.write(`${new Date().toISOString()} ${level} ${text}\n`);
  };
}
