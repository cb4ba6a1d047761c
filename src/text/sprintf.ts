import { shownCharacters } from './characters.js';

export const FORMAT_LIMITS = { width: 4096, result: 131_072 } as const;
const LONGEST_QUOTED = 120;

/** `%[position$][flags][width]type`. It matches at every `%`, so that a wrong type can be named. */
const PLACEHOLDER = /%(?:([1-9]\d*)\$)?([-+ 0]*)(?:(\d+)|(\*)(?:([1-9]\d*)\$)?)?(.?)/gsu;
const RADIX: Record<string, number> = { d: 10, i: 10, u: 10, x: 16, X: 16, o: 8 };
/** Hercules knows these types of C, and prints nothing for them. */
const SKIPPED = /[nfFeEgGpaA]/;

/** A `bigint` is a whole number, and a `number` is any other. */
export type FormatValue = string | bigint | number | boolean;

export interface FormatSource {
  /** Counts from 1. Asked only for those that the format uses. */
  valueAt(position: number): FormatValue | undefined;
  /** Told once if the format has placeholders that print nothing. */
  warn(message: string): void;
}

/** Its message quotes the format and names the cause. */
export class FormatError extends Error {}

const shortened = (text: string): string =>
  text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}...` : text;

function refuse(cause: string): never {
  throw new FormatError(cause);
}

function wholeNumber(value: FormatValue, user: string): bigint {
  if (typeof value === 'bigint' || typeof value === 'boolean') return BigInt(value);
  if (typeof value === 'string' && /^[+-]?\d{1,19}$/.test(value.trim())) return BigInt(value);
  return refuse(`${user} needs a whole number, not ${typeof value === 'string' ? `"${shortened(value)}"` : value}`);
}

/** Hercules' numbers have 32 bits. Lua's larger ones wrap at 64. */
function unsigned(value: bigint): bigint {
  return value >= 0n ? value : BigInt.asUintN(value >= -(2n ** 31n) ? 32 : 64, value);
}

function aligned(text: string, flags: string, width: number): string {
  const padding = width > 0 ? ' '.repeat(Math.max(0, width - shownCharacters(text).length)) : '';
  return flags.includes('-') ? text + padding : padding + text;
}

function numeral(value: bigint, type: string, flags: string, width: number): string {
  const isSigned = type === 'd' || type === 'i';
  const positive = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const sign = !isSigned ? '' : value < 0n ? '-' : positive;
  const digits = (isSigned && value < 0n ? -value : unsigned(value)).toString(RADIX[type]);
  const zeros = flags.includes('0') && !flags.includes('-') ? width - sign.length : 0;
  return sign + (type === 'X' ? digits.toUpperCase() : digits).padStart(zeros, '0');
}

function whyUnknown(placeholder: string, type: string): string {
  if (!type) return `it ends inside the placeholder ${placeholder}; write %% for a percent sign`;
  if (type === '.') return 'precision is not supported; string.format has it';
  if (type === '%') return '%% takes no position, flags or width';
  if (/[hlLzjt]/.test(type)) return `the length "${type}" is not supported, nor needed`;
  return `${placeholder} has an unknown type; use one of d i u x X o s c, or %% for a percent sign`;
}

function fill(format: string, source: FormatSource, skipped: Set<string>): string {
  let [next, length] = [1, format.length];
  return format.replace(PLACEHOLDER, (whole, position, flags, digits, star, starPosition, type): string => {
    if (whole === '%%') return '%';
    const placeholder = shortened(whole);
    if (!/[diuxXosc]/.test(type) && !SKIPPED.test(type)) refuse(whyUnknown(placeholder, type));
    const argument = (at: number): FormatValue =>
      source.valueAt(at) ?? refuse(`${placeholder} needs value ${at}, which is missing or nil`);

    const width = star
      ? Number(wholeNumber(argument(Number(starPosition ?? next++)), `the width of ${placeholder}`))
      : Number(digits ?? 0);
    if (width > FORMAT_LIMITS.width) refuse(`the width of ${placeholder} is past the limit of ${FORMAT_LIMITS.width}`);
    const value = argument(Number(position ?? next));
    // Even a placeholder with a position of its own uses up a turn.
    next++;
    if (SKIPPED.test(type)) {
      skipped.add(`%${type}`);
      return '';
    }

    let text = String(value);
    if (type === 'c') text = shownCharacters(text)[0] ?? '';
    else if (type !== 's') text = numeral(wholeNumber(value, placeholder), type, flags, width);
    text = aligned(text, flags, width);
    length += text.length - whole.length;
    if (length > FORMAT_LIMITS.result) refuse(`the result is past the limit of ${FORMAT_LIMITS.result} characters`);
    return text;
  });
}

/** Hercules' `sprintf`. Widths count the characters that are shown, and values are never read as formats. */
export function sprintf(format: string, source: FormatSource): string {
  const skipped = new Set<string>();
  try {
    const result = fill(format, source, skipped);
    if (skipped.size)
      source.warn(
        `the format "${shortened(format)}" prints nothing for ${[...skipped].join(', ')}; string.format has fractions`,
      );
    return result;
  } catch (error) {
    throw error instanceof FormatError ? new FormatError(`bad format "${shortened(format)}": ${error.message}`) : error;
  }
}
