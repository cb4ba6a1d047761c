import type { Kind } from '../convert/catalogue.js';
import type { Entry } from '../convert/entry.js';
import { quote } from '../warnings.js';
import type { Local } from './locals.js';
import { luaString } from './lua.js';
import type { Rules } from './rules.js';

/** The line has no Lua. Its message says why. */
export class Untranslatable extends Error {}

export function giveUp(reason: string): never {
  throw new Untranslatable(reason);
}

/** What the lines of one prog share. */
export interface Scope {
  rules: Rules;
  locals: Set<Local>;
  /** Every trigger that runs it has a player as `ch`. */
  forPlayers: boolean;
}

const HANDLES = { i: 'self', n: 'ch', t: 'victim', r: 'someone', q: 'self.target', o: 'obj', p: 'other' } as const;
type Handle = (typeof HANDLES)[keyof typeof HANDLES];

/** The codes for he, him and his. */
const PRONOUN_CODES = { i: 'jkl', n: 'ems', t: 'EMS', r: 'JKL', q: 'XYZ' };
const LONGEST_JOIN = 60;
const LARGEST_NUMBER = 1_000_000_000;

export const isObject = (handle: string): boolean => handle === 'obj' || handle === 'other';
export const isNumber = (word: string): boolean => /^[-+]?\d+$/.test(word);

/** As C reads a number: its leading digits, or 0. */
export const numberIn = (word: string): number =>
  Math.max(-LARGEST_NUMBER, Math.min(LARGEST_NUMBER, Number.parseInt(word, 10) || 0));

/** One line of a MOBprogram, read a word at a time. */
export class Line {
  /** It names a random player, who must be picked first. */
  picksSomeone = false;
  /** The Lua name of the mob that acts, which `mob force` can change. */
  actor = 'self';
  /** How many commands it is inside of. */
  depth = 0;
  rest: string;

  constructor(
    readonly scope: Scope,
    readonly entry: Entry,
    readonly source: string,
  ) {
    this.rest = source;
  }

  /** Takes the next word, or words in quotes. */
  word(): string {
    const [whole = '', , quoted, bare = ''] = /^(?:(['"])(.*?)(?:\1|$)|(\S*))\s*/s.exec(this.rest) ?? [];
    this.rest = this.rest.slice(whole.length);
    return quoted ?? bare;
  }

  need(what: string): string {
    return this.word() || giveUp(`it lacks ${what}`);
  }

  number(what: string): number {
    const word = this.need(what);
    return isNumber(word) ? numberIn(word) : giveUp(`${what} must be a number, not ${quote(word)}`);
  }

  key(kind: Kind, vnum: number): string {
    return luaString(this.entry.find(kind, vnum) ?? giveUp(`${kind} ${vnum} is not in this import`));
  }

  use<Name extends Local>(name: Name): Name {
    this.scope.locals.add(name);
    return name;
  }

  /** What a word such as `$n` stands for. */
  handle(word: string): Handle | undefined {
    const handle = /^\$[a-z]$/i.test(word) ? HANDLES[word[1]?.toLowerCase() as keyof typeof HANDLES] : undefined;
    if (handle === 'victim' || handle === 'other' || handle === 'someone') this.use(handle);
    this.picksSomeone ||= handle === 'someone';
    return handle;
  }

  isSure(handle: string): boolean {
    return handle === 'self' || (handle === 'ch' && this.scope.forPlayers);
  }

  /** A handle, or else a name. */
  target(word: string): string {
    return this.handle(word) ?? this.text(word);
  }

  /** An expression for text with `$` codes. `dollar` is how a plain `$` is written for the function that gets it. */
  text(given: string, dollar = '$'): string {
    const parts: string[] = [];
    let plain = '';
    for (const piece of this.entry.text(given).split(/(\$[A-Za-z$])/)) {
      const code = /^\$[A-Za-z]$/.test(piece) ? this.#code(piece) : undefined;
      if (code === undefined) {
        plain += (piece === '$$' ? '$' : piece).replaceAll('$', () => dollar);
        continue;
      }
      parts.push(...(plain ? [luaString(plain)] : []), code);
      plain = '';
    }
    if (plain || !parts.length) parts.push(luaString(plain));
    return parts.length > LONGEST_JOIN ? giveUp('it has too many $ codes') : parts.join(' .. ');
  }

  #code(code: string): string | undefined {
    const letter = code.slice(1);
    const handle = this.handle(code);
    if (handle) {
      const form = letter === letter.toLowerCase() ? 'seenword' : 'seenname';
      return `${form}(${handle}${isObject(handle) ? ', "something"' : ''})`;
    }
    const [owner, letters] = Object.entries(PRONOUN_CODES).find(([, each]) => each.includes(letter)) ?? [];
    if (!letters) return this.entry.warn(`unknown code ${code}; it is kept as text`);
    return `seenpronoun(${this.handle(`$${owner}`)}, "${['he', 'him', 'his'][letters.indexOf(letter)]}")`;
  }
}
