/** Regular expressions that a thing listens for, in numbered sets. They are not saved. */
import { RE2JS, RE2JSException } from 're2js';
import { plain } from '../text/literal.js';
import type { Entity } from '../world/entity.js';
import type { Player } from '../world/player.js';
import { Refusal } from '../world/refusal.js';
import { type Handler, raise } from './battlegrounds/handler.js';

/** Matching takes time in proportion to a pattern's size times the speech's length, so both are bounded. */
export const PATTERN_LIMITS = {
  /** Characters of one pattern. */
  length: 256,
  /** Likewise, with its counted repeats written out. */
  spelledOut: 10_000,
  /** Instructions in all of one listener's compiled patterns. */
  size: 2000,
  /** Characters at the start of a speech that are listened to. */
  speech: 255,
  /** Size times length, over all who hear one speech. */
  work: 2_000_000,
} as const;
const CAPTURES = 10;

interface Pattern {
  regex: RE2JS;
  handler: Handler;
}

/** A counted repeat is compiled by copying, so a short pattern can be slow even to compile. This errs on the high side. */
function spelledOutLength(source: string): number {
  let [length, copies] = [source.length, 1];
  for (const [, ofGroup, count] of source.matchAll(/(\)?)\{(?:\d+,)?(\d+),?\}/g)) {
    if (ofGroup) copies *= Math.max(1, Number(count));
    else length += Number(count);
  }
  return length * copies;
}

export function compilePattern(source: string): RE2JS {
  if (source.length > PATTERN_LIMITS.length)
    throw new Refusal(`a pattern can have ${PATTERN_LIMITS.length} characters at most`);
  if (spelledOutLength(source) > PATTERN_LIMITS.spelledOut)
    throw new Refusal('a pattern cannot repeat that much; use + or * in place of large counts in braces');
  try {
    return RE2JS.compile(plain(source), RE2JS.CASE_INSENSITIVE);
  } catch (error) {
    throw error instanceof RE2JSException ? new Refusal(`bad pattern "${source}": ${error.message}`) : error;
  }
}

export class PatternSets {
  readonly #sets = new Map<number, Pattern[]>();
  /** The last activated comes first. */
  #active: number[] = [];

  get listening(): Pattern[] {
    return this.#active.flatMap((set) => this.#sets.get(set) ?? []);
  }

  /** The same pattern again takes the new handler, so that a trigger may define it each time it fires. */
  define(set: number, regex: RE2JS, handler: Handler): void {
    const patterns = this.#sets.get(set) ?? [];
    const same = patterns.find((each) => each.regex.pattern() === regex.pattern());
    if (same) {
      same.handler = handler;
      return;
    }
    const size = [...this.#sets.values()].flat().reduce((sum, each) => sum + each.regex.programSize(), 0);
    if (size + regex.programSize() > PATTERN_LIMITS.size)
      throw new Refusal(
        `its patterns would pass the limit of ${PATTERN_LIMITS.size} instructions; use fewer or simpler ones`,
      );
    this.#sets.set(set, [...patterns, { regex, handler }]);
  }

  activate(set: number): boolean {
    if (this.#sets.has(set) && !this.#active.includes(set)) this.#active.unshift(set);
    return this.#sets.has(set);
  }

  /** Without a number, all of them. */
  deactivate(set?: number): void {
    this.#active = this.#active.filter((each) => set !== undefined && each !== set);
  }

  delete(set?: number): void {
    this.deactivate(set);
    if (set === undefined) this.#sets.clear();
    else this.#sets.delete(set);
  }
}

const byListener = new WeakMap<Entity, PatternSets>();

export function patternsOf(listener: Entity): PatternSets {
  const sets = byListener.get(listener) ?? new PatternSets();
  byListener.set(listener, sets);
  return sets;
}

/** Runs the first match of each listener in earshot, with its captures in `TEMPVAR.p0` to `p9`. */
export function matchSpeech(player: Player, text: string): void {
  const { room, world } = player;
  const heard = plain(text.slice(0, PATTERN_LIMITS.speech));
  let work = 0;
  for (const listener of [...room.mobs, room, room.zone, ...room.items, ...player.items]) {
    for (const { regex, handler } of byListener.get(listener)?.listening ?? []) {
      const isNear = listener === room.zone || listener.location === room;
      if (!listener.ingame || !isNear || (listener.kind === 'mob' && listener.disabled)) break;
      work += regex.programSize() * heard.length;
      if (!player.ingame || player.room !== room || work > PATTERN_LIMITS.work) return;
      const match = regex.matcher(heard);
      if (!match.find()) continue;
      for (let group = 0; group < CAPTURES; group++) {
        // Cut from the text as it was typed, so that its `@` and `$` are still no codes.
        const capture = group <= regex.groupCount() ? text.slice(match.start(group), match.end(group)) : '';
        world.tempVars.set(`p${group}`, capture || undefined);
      }
      raise(handler, player, undefined, text);
      break;
    }
  }
}
