import { plain, withoutControls } from '../text/literal.js';
import type { Entity } from '../world/entity.js';
import type { Room } from '../world/room.js';
import type { StackLevel } from './lua/lua.js';
import { chunkName, placeOf, type SourcePlace, splitMessage } from './places.js';
import type { Frame } from './run.js';

const LONGEST_MESSAGE = 500;

export interface ProgError extends SourcePlace {
  message: string;
  trigger: string;
  owner: Entity;
  room: Room | undefined;
  /** The context that the failed run began with. */
  root: Frame;
  /** The calls that led there, innermost first. */
  trace: SourcePlace[];
}

export function progError(root: Frame, trigger: string, luaMessage: string, stack: StackLevel[]): ProgError {
  const { source } = root.prog;
  const { place, text } = splitMessage(luaMessage.slice(0, LONGEST_MESSAGE), [
    ...stack.map(({ chunk }) => chunk),
    chunkName(source),
    `@${source.file}`,
  ]);
  const trace = stack.map(placeOf);
  const { file, line } = place ?? trace[0] ?? source;
  // A message may hold what a player typed, which must not forge a log line or reach a terminal.
  const message = withoutControls(plain(text).replaceAll('\n', ' '));
  return { file, line, message, trigger, owner: root.subject, room: root.room, root, trace };
}

export function describeError({ file, line, message, trigger, owner, trace }: ProgError): string {
  const callers = new Set(trace.filter((place) => place.file !== file).map((place) => `${place.file}:${place.line}`));
  const from = callers.size ? `, called from ${[...callers].join(', ')}` : '';
  return `${file}:${line}: ${message} (${trigger} trigger on ${owner.label}${from})`;
}
