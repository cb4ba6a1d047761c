import { stripColour } from '../../../text/colour.js';
import type { Detail } from '../../../world/definitions.js';
import type { Place } from '../../problem.js';
import { LARGEST } from '../../schema/fields.js';
import type { RomDetail } from '../read/records.js';
import { type FlagTable, lettersOf } from '../tables/flags.js';
import { ATTACK_NOUNS, ATTACKS, byPrefix } from '../tables/words.js';
import { quote, type Warnings } from '../warnings.js';
import type { Catalogue, Kind } from './catalogue.js';
import { convertColour, tidy } from './colour.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: builders coloured text with these before ROM had codes
const TERMINAL_ESCAPE = /\u001b\[[\d;]*[A-Za-z]/g;

export interface Context {
  catalogue: Catalogue;
  warnings: Warnings;
}

/** Converts the fields of one thing in an area file, and warns of whatever does not carry over. */
export class Entry {
  constructor(
    private readonly context: Context,
    private readonly place: Place,
    private readonly subject: string,
  ) {}

  /** The same thing, at another of its lines. */
  at(place: Place): Entry {
    return new Entry(this.context, place, this.subject);
  }

  warn(message: string): undefined {
    this.context.warnings.add(this.place, `${this.subject}: ${message}`);
  }

  warnOncePerFile(message: string): void {
    this.context.warnings.oncePerFile(this.place, message);
  }

  /** Counts a field that has no counterpart, for the import's one warning about all such. */
  drop(field: string): void {
    this.context.warnings.dropped(this.place, field);
  }

  find(kind: Kind, vnum: number): string | undefined {
    return this.context.catalogue.find(kind, vnum, this.place.file);
  }

  key(kind: Kind, vnum: number, outcome: string): string | undefined {
    return this.find(kind, vnum) ?? this.warn(`${kind} ${vnum} is not in this import; ${outcome}`);
  }

  /** For fields in which 0 and -1 mean none. */
  optionalKey(kind: Kind, vnum: number, outcome: string): string | undefined {
    return vnum > 0 ? this.key(kind, vnum, outcome) : undefined;
  }

  text(text: string): string {
    const shown = text.replace(TERMINAL_ESCAPE, '');
    if (shown !== text) this.warnOncePerFile('terminal escapes are left out');
    return tidy(convertColour(shown, (code) => this.warnOncePerFile(`colour code ${quote(code)} became a reset`)));
  }

  line(text: string): string {
    return this.text(text).replace(/\n\s*/g, ' ').trim();
  }

  keywords(text: string): string {
    return stripColour(this.text(text)).trim().replace(/\s+/g, ' ');
  }

  name(text: string, fallback = ''): string {
    const name = this.line(text);
    if (name) return name;
    const standIn = this.line(fallback) || this.subject;
    this.warn(`it has no name; ${quote(standIn)} is used`);
    return standIn;
  }

  details(details: RomDetail[]): Detail[] {
    return details.flatMap(({ at, keywords, desc }) => {
      const entry = this.at(at);
      const detail = { keywords: entry.keywords(keywords), desc: entry.text(desc) };
      return detail.keywords ? detail : (entry.warn('a text without keywords is left out') ?? []);
    });
  }

  number(value: number, what: string, least = 0, most = LARGEST): number {
    const kept = Math.max(least, Math.min(most, value));
    if (kept !== value) this.warn(`${what} ${value} is out of range; ${kept} is used`);
    return kept || 0;
  }

  signed(value: number, what: string): number {
    return this.number(value, what, -LARGEST);
  }

  flags<Word extends string>(bits: number, table: FlagTable<Word>, what: string): Word[] {
    const letters = lettersOf(bits);
    const unknown = letters.filter((letter) => table[letter] === undefined);
    if (unknown.length) this.warn(`unknown ${what} flag ${unknown.join(', ')}; left out`);
    return [...new Set(letters.flatMap((letter): Word[] => (table[letter] ? [table[letter]] : [])))];
  }

  word<Word extends string>(
    given: string,
    words: readonly Word[],
    what: string,
    outcome = 'left out',
  ): Word | undefined {
    return byPrefix(words, given) ?? this.warn(`unknown ${what} ${quote(given)}; ${outcome}`);
  }

  /** The noun for a blow, given its name or its old number. */
  attack(given: string | number): string | undefined {
    const name = this.word(
      typeof given === 'number' ? (ATTACKS[given] ?? `${given}`) : given || 'none',
      ATTACKS,
      'attack',
    );
    return name && name !== 'none' ? (ATTACK_NOUNS[name] ?? name) : undefined;
  }
}
