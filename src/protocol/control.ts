/**
 * What local tools and the server say over the control socket: one JSON value a line. A client's requests are answered
 * one at a time, in order, and events may come between the replies.
 */
import type { ConsoleEvents, ConsoleMethods } from './console.js';
import type { Column, Detail, Row, ViewEvents, ViewMethods } from './views.js';

/** A longer request ends the connection. */
export const MAX_REQUEST_BYTES = 64 * 1024;

/** What a control command answers. Its text is plain, with no colour codes. */
export type Answer =
  /** `data` says the same to a script. */
  | { type: 'done'; text: string; data: object }
  | { type: 'listing'; columns: Column[]; rows: Row[]; note?: string }
  | { type: 'detail'; detail: Detail };

export interface ControlMethods extends ConsoleMethods, ViewMethods {
  /** A listing has at most `rows`, unless the line says otherwise. */
  run: { params: { line: string; rows?: number }; result: Answer };
  /** The words that the last word of `line` could become. */
  complete: { params: { line: string }; result: string[] };
}

export interface ControlEvents extends ConsoleEvents, ViewEvents {
  /** The client was not reading, and missed this many events. */
  dropped: { count: number };
}

export type Method = keyof ControlMethods;
export type Params<Name extends Method> = ControlMethods[Name]['params'];
export type Result<Name extends Method> = ControlMethods[Name]['result'];

export interface Request<Name extends Method = Method> {
  id: number;
  method: Name;
  params: Params<Name>;
}

/** `usage`: the request itself is wrong. `failed`: it was understood, but could not be done. */
export type FailureKind = 'usage' | 'failed';

export type Reply =
  | { id: number | null; result: unknown }
  | { id: number | null; error: { kind: FailureKind; message: string; data?: object } };

export class ControlError extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly data?: object,
  ) {
    super(message);
  }
}

/** The question to put to a person, if a command failed only for want of a password. */
export function secretAskedBy(error: unknown): string | undefined {
  const data = error instanceof ControlError ? error.data : undefined;
  return data && 'ask' in data ? String(data.ask) : undefined;
}

/** Asks that question twice, and gives the line with the answer added. `ask` must hide what is typed. */
export async function withSecret(
  line: string,
  question: string,
  ask: (prompt: string) => Promise<string | undefined>,
): Promise<string> {
  const secret = await ask(question);
  if (!secret) throw new ControlError('failed', 'nothing was typed, so nothing is changed');
  if (secret !== (await ask('Again: ')))
    throw new ControlError('failed', 'the two do not match, so nothing is changed');
  return `${line} "${secret}"`;
}

/** Gathers chunks into lines. */
export class LineBuffer {
  /** The start of a line that has not ended. */
  rest = '';

  push(chunk: string): string[] {
    const lines = chunk.split('\n');
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop() ?? '';
    return lines;
  }
}
