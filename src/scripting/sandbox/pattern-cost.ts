/**
 * No hook runs inside Lua's pattern matcher, and a short pattern can backtrack for hours. So each match is first
 * rehearsed here, by the same rules but under a budget, and reaches the real matcher only if it ends within it.
 */

/** A plain `find`; `find` or `match`; `gsub`; `gmatch`. */
export type Scan = 'plain' | 'first' | 'all' | 'each';

export interface Search {
  /** From 0. */
  start: number;
  scan: Scan;
  budget: number;
  stepsPerMatch: number;
}

const [PERCENT, DOLLAR, OPEN, CLOSE, STAR, PLUS, MINUS, DOT, QUERY, BRACKET, END_BRACKET, CARET] =
  Buffer.from('%$()*+-.?[]^');
const [BALANCE, FRONTIER, ZERO, NINE] = Buffer.from('bf09');
const FAILED = -1;
const UNFINISHED = -1;
const POSITION = -2;
/** Lua itself refuses a pattern that nests deeper. */
const MOST_DEPTH = 200;

const CLASS_PATTERNS: Record<string, RegExp> = {
  a: /[A-Za-z]/,
  c: /[^ -~\x80-\xff]/,
  d: /\d/,
  g: /[!-~]/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[\t-\r ]/,
  u: /[A-Z]/,
  w: /[A-Za-z\d]/,
  x: /[\dA-Fa-f]/,
};
const CLASSES: (boolean[] | undefined)[] = [];
for (const [letter, pattern] of Object.entries(CLASS_PATTERNS)) {
  const members = Array.from({ length: 256 }, (_, byte) => pattern.test(String.fromCharCode(byte)));
  CLASSES[letter.charCodeAt(0)] = members;
  CLASSES[letter.toUpperCase().charCodeAt(0)] = members.map((member) => !member);
}
const inClass = (byte: number, letter: number): boolean => CLASSES[letter]?.[byte] ?? byte === letter;

/** Ends a rehearsal: the budget is spent, or Lua would raise an error here. */
const OVER = Symbol('over');

class Rehearsal {
  steps = 0;
  readonly #captures: { start: number; length: number }[] = [];

  constructor(
    private readonly text: Uint8Array,
    private readonly pattern: Uint8Array,
    private readonly budget: number,
  ) {}

  #spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.budget) throw OVER;
  }

  #itemEnd(at: number): number {
    const { pattern } = this;
    let end = at + (pattern[at] === PERCENT ? 2 : 1);
    if (pattern[at] === BRACKET) {
      if (pattern[end] === CARET) end++;
      do end += pattern[end] === PERCENT ? 2 : 1;
      while (end < pattern.length && pattern[end] !== END_BRACKET);
      end++;
    }
    this.#spend(end - at - 1);
    if (end > pattern.length) throw OVER;
    return end;
  }

  #inSet(byte: number, at: number, end: number): boolean {
    const { pattern } = this;
    const negated = pattern[at + 1] === CARET;
    this.#spend(end - at);
    for (let index = at + (negated ? 2 : 1); index < end - 1; index++) {
      const first = pattern[index] as number;
      if (first === PERCENT) {
        if (inClass(byte, pattern[++index] as number)) return !negated;
      } else if (pattern[index + 1] === MINUS && index + 2 < end - 1) {
        index += 2;
        if (first <= byte && byte <= (pattern[index] as number)) return !negated;
      } else if (first === byte) return !negated;
    }
    return negated;
  }

  #matchesOne(position: number, at: number, end: number): boolean {
    const byte = this.text[position];
    const item = this.pattern[at];
    this.#spend(1);
    if (byte === undefined) return false;
    if (item === PERCENT) return inClass(byte, this.pattern[at + 1] as number);
    return item === BRACKET ? this.#inSet(byte, at, end) : item === DOT || item === byte;
  }

  #balanced(position: number, at: number): number {
    const { text, pattern } = this;
    if (at + 1 >= pattern.length) throw OVER;
    if (text[position] !== pattern[at]) return FAILED;
    for (let [index, open] = [position + 1, 1]; index < text.length; index++) {
      this.#spend(1);
      if (text[index] === pattern[at + 1]) {
        if (--open === 0) return index + 1;
      } else if (text[index] === pattern[at]) open++;
    }
    return FAILED;
  }

  #backReference(position: number, number: number): number {
    const capture = this.#captures[number - 1];
    if (!capture || capture.length === UNFINISHED) throw OVER;
    if (capture.length === POSITION) return FAILED;
    this.#spend(capture.length);
    for (let index = 0; index < capture.length; index++) {
      if (this.text[position + index] !== this.text[capture.start + index]) return FAILED;
    }
    return position + capture.length;
  }

  #capturing(position: number, at: number, depth: number): number {
    const isPosition = this.pattern[at + 1] === CLOSE;
    if (this.pattern[at] === OPEN) {
      this.#captures.push({ start: position, length: isPosition ? POSITION : UNFINISHED });
      const end = this.#match(position, at + (isPosition ? 2 : 1), depth + 1);
      this.#captures.pop();
      return end;
    }
    const open = this.#captures.findLast((capture) => capture.length === UNFINISHED);
    if (!open) throw OVER;
    open.length = position - open.start;
    const end = this.#match(position, at + 1, depth + 1);
    open.length = UNFINISHED;
    return end;
  }

  /** Tries the rest of the pattern after each run of the item at `at`, whose first match is known. */
  #repeating(position: number, at: number, end: number, depth: number): number {
    const suffix = this.pattern[end];
    let next = position;
    if (suffix === MINUS) {
      for (;;) {
        const result = this.#match(next, end + 1, depth + 1);
        if (result !== FAILED || !this.#matchesOne(next++, at, end)) return result;
      }
    }
    while (this.#matchesOne(next, at, end)) next++;
    for (const least = suffix === PLUS ? position + 1 : position; next >= least; next--) {
      const result = this.#match(next, end + 1, depth + 1);
      if (result !== FAILED) return result;
    }
    return FAILED;
  }

  /** Where a match of the pattern from `from` that starts at `start` ends. */
  #match(start: number, from: number, depth: number): number {
    const { text, pattern } = this;
    if (depth > MOST_DEPTH) throw OVER;
    let [position, at] = [start, from];
    while (position !== FAILED) {
      this.#spend(1);
      const item = pattern[at];
      const escaped = item === PERCENT ? (pattern[at + 1] ?? 0) : 0;
      if (item === undefined) return position;
      if (item === OPEN || item === CLOSE) return this.#capturing(position, at, depth);
      if (item === DOLLAR && at === pattern.length - 1) return position === text.length ? position : FAILED;
      if (escaped === BALANCE) {
        position = this.#balanced(position, at + 2);
        at += 4;
      } else if (escaped === FRONTIER) {
        if (pattern[at + 2] !== BRACKET) throw OVER;
        const end = this.#itemEnd(at + 2);
        if (this.#inSet(text[position - 1] ?? 0, at + 2, end) || !this.#inSet(text[position] ?? 0, at + 2, end))
          return FAILED;
        at = end;
      } else if (escaped >= (ZERO as number) && escaped <= (NINE as number)) {
        position = this.#backReference(position, escaped - (ZERO as number));
        at += 2;
      } else {
        const end = this.#itemEnd(at);
        const suffix = pattern[end];
        if (!this.#matchesOne(position, at, end)) {
          if (suffix !== STAR && suffix !== QUERY && suffix !== MINUS) return FAILED;
          at = end + 1;
        } else if (suffix === STAR || suffix === PLUS || suffix === MINUS)
          return this.#repeating(position, at, end, depth);
        else if (suffix === QUERY) {
          const result = this.#match(position + 1, end + 1, depth + 1);
          if (result !== FAILED) return result;
          at = end + 1;
        } else {
          position++;
          at = end;
        }
      }
    }
    return FAILED;
  }

  #findPlain(start: number): void {
    const { text, pattern } = this;
    for (let position = start; position + pattern.length <= text.length; position++) {
      let same = 0;
      while (same < pattern.length && text[position + same] === pattern[same]) same++;
      this.#spend(1 + same);
      if (same === pattern.length) return;
    }
  }

  run({ start, scan, stepsPerMatch }: Search): void {
    if (scan === 'plain') {
      this.#findPlain(start);
      return;
    }
    const anchored = scan !== 'each' && this.pattern[0] === CARET;
    for (let [position, lastEnd] = [start, FAILED]; position <= this.text.length; ) {
      const end = this.#match(position, anchored ? 1 : 0, 0);
      if (end !== FAILED && end !== lastEnd) this.#spend(stepsPerMatch);
      if (anchored || (end !== FAILED && scan === 'first')) return;
      if (end === FAILED || end === lastEnd) position++;
      else position = lastEnd = end;
    }
  }
}

/** The steps that Lua would take, counted until they pass the budget. */
export function patternCost(text: Uint8Array, pattern: Uint8Array, search: Search): number {
  const rehearsal = new Rehearsal(text, pattern, search.budget);
  try {
    rehearsal.run(search);
  } catch (error) {
    if (error !== OVER) throw error;
  }
  return rehearsal.steps;
}
