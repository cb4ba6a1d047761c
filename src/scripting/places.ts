import type { ProgSource } from '../world/definitions.js';
import type { StackLevel } from './lua/lua.js';

export interface SourcePlace {
  file: string;
  line: number;
}

/** Lua counts an inline prog's lines from 1, so the chunk's name carries the lines that come before it. */
export function chunkName({ file, line }: ProgSource): string {
  return line > 1 ? `@${file}+${line - 1}` : `@${file}`;
}

export function placeOf({ chunk, line }: StackLevel): SourcePlace {
  const [, file = chunk, offset = 0] = /^@(.*?)(?:\+(\d+))?$/s.exec(chunk) ?? [];
  return { file, line: line + Number(offset) };
}

/** Splits `file:line: text`. Lua shortens long names from the front, so `known` supplies the whole of one. */
export function splitMessage(message: string, known: readonly string[]): { place?: SourcePlace; text: string } {
  const [, name, line, text] = /^([^\n]{1,60}?):(\d+): (.*)$/s.exec(message) ?? [];
  if (name === undefined || text === undefined) return { text: message.replace(/^\?:-1: /, '') };
  const chunk = known.find((each) => each.endsWith(name.replace(/^\.\.\./, '')));
  if (!chunk && !/\.(lua|ya?ml)(\+\d+)?$/i.test(name)) return { text: message };
  return { place: placeOf({ chunk: chunk ?? `@${name}`, line: Number(line) }), text };
}
