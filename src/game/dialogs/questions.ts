import { characters } from '../../text/characters.js';
import { closeColour, stripColour } from '../../text/colour.js';
import { plain } from '../../text/literal.js';

/** Something that a dialog asks a player. */
export interface Question<Answer> {
  /** Shown when it is asked, and again after a wrong answer. */
  text?: string;
  /** What to type, for the prompt. */
  wanted: string;
  /** Any line is an answer to it, so few can be commands. */
  takesAnyText?: boolean;
  /** Absent if the line is no answer. */
  read(line: string): Answer | undefined;
}

/** Hercules' status: -1 below the bounds, 1 above them, else 0. */
export type Bounded<T> = [value: T, status: number];

const statusOf = (size: number, least: number, most: number): number => (size < least ? -1 : size > most ? 1 : 0);
const comparable = (text: string): string => plain(stripColour(text)).trim().toLowerCase();

export const NEXT: Question<true> = {
  wanted: 'Press Enter or type next',
  read: (line) => /^(next|continue|ok)?$/i.test(line) || undefined,
};

/** Answered with an option's number, from 1. An empty option is hidden, and keeps its number. */
export function menuOf(options: readonly string[]): Question<number> {
  const shown = options
    .map((text, index) => ({ text, number: index + 1, key: comparable(text) }))
    .filter(({ key }) => key);
  const [first, last] = [shown[0]?.number, shown.at(-1)?.number];
  const width = String(last).length + 2;
  return {
    text: shown.map(({ number, text }) => `${String(number).padStart(width)}) ${closeColour(text)}`).join('\n'),
    wanted: first === last ? `Choose ${first}` : `Choose ${first}-${last}`,
    read(line) {
      if (/^\d+[.)]?$/.test(line)) return shown.find(({ number }) => number === Number.parseInt(line, 10))?.number;
      const typed = comparable(line);
      const started = typed ? shown.filter(({ key }) => key.startsWith(typed)) : [];
      return (started.length === 1 ? started[0] : started.find(({ key }) => key === typed))?.number;
    },
  };
}

/** A number outside the bounds is brought inside them. */
export const numberBetween = (least: number, most: number): Question<Bounded<number>> => ({
  wanted: 'Type a whole number',
  read(line) {
    if (!/^[+-]?(\d+|\d{1,3}(,\d{3})+)$/.test(line)) return undefined;
    const value = Number(line.replaceAll(',', ''));
    return [Math.min(most, Math.max(least, value)), statusOf(value, least, most)];
  },
});

/** Text is judged by its length, and kept whole. */
export const textBetween = (least: number, most: number): Question<Bounded<string>> => ({
  wanted: 'Type your answer',
  takesAnyText: true,
  read: (line) => (line ? [line, statusOf(characters(line).length, least, most)] : undefined),
});
