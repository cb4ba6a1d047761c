import { Refusal } from '../../world/refusal.js';

/** A kind of number, and the operators that it has. */
export interface Arithmetic<N> {
  literal(text: string): N | undefined;
  unary: Record<string, (a: N) => N>;
  binary: Record<string, (a: N, b: N) => N>;
  /** Applied to every result. */
  settle(value: N): N;
}

const LONGEST = 4096;
const MOST_DEPTH = 100;
/** Loosest first. */
const LEVELS = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['@'],
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);
const POWER = LEVELS.length - 1;

const isHex = (text: string): boolean => /^0x?[\da-f]+$/i.test(text);
const hex = (text: string): bigint => BigInt(`0x${text.replace(/^0x/i, '')}`);

function divisor<N extends number | bigint>(value: N): N {
  if (Number(value) === 0) throw new Refusal('division by zero');
  return value;
}

function comparisons<N extends number | bigint>(from: (truth: boolean) => N): Arithmetic<N>['binary'] {
  return {
    '||': (a, b) => from(!!a || !!b),
    '&&': (a, b) => from(!!a && !!b),
    '==': (a, b) => from(a === b),
    '!=': (a, b) => from(a !== b),
    '<': (a, b) => from(a < b),
    '<=': (a, b) => from(a <= b),
    '>': (a, b) => from(a > b),
    '>=': (a, b) => from(a >= b),
  };
}

function power(base: bigint, exponent: bigint): bigint {
  if (exponent < 0n) return base === 1n || base === -1n ? power(base, -exponent) : 0n / divisor(base);
  let result = 1n;
  for (let [square, rest] = [base, exponent]; rest; [square, rest] = [BigInt.asIntN(64, square * square), rest >> 1n]) {
    if (rest & 1n) result = BigInt.asIntN(64, result * square);
  }
  return result;
}

/** 64 bits, wrapping as Lua's do. A leading 0 means hex, and dots in a decimal are skipped, as in Sphere. */
export const INTEGERS: Arithmetic<bigint> = {
  literal: (text) => (isHex(text) ? hex(text) : /^\d[\d.]*$/.test(text) ? BigInt(text.replaceAll('.', '')) : undefined),
  unary: { '-': (a) => -a, '+': (a) => a, '!': (a) => BigInt(!a), '~': (a) => ~a },
  binary: {
    ...comparisons<bigint>(BigInt),
    '|': (a, b) => a | b,
    '^': (a, b) => a ^ b,
    '&': (a, b) => a & b,
    '<<': (a, b) => (b < 0n || b > 63n ? 0n : a << b),
    '>>': (a, b) => (b < 0n ? 0n : a >> (b > 63n ? 63n : b)),
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / divisor(b),
    '%': (a, b) => a % divisor(b),
    '@': power,
  },
  settle: (value) => BigInt.asIntN(64, value),
};

export const DECIMALS: Arithmetic<number> = {
  literal: (text) => (isHex(text) ? Number(hex(text)) : /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : undefined),
  unary: { '-': (a) => -a, '+': (a) => a, '!': (a) => Number(!a) },
  binary: {
    ...comparisons<number>(Number),
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / divisor(b),
    '%': (a, b) => a % divisor(b),
    '@': (a, b) => a ** b,
  },
  settle: (value) => value,
};

/** Works out a sum with ordinary precedence. The text is never run as code. */
export function evaluate<N>(text: string, arithmetic: Arithmetic<N>): N {
  if (text.length > LONGEST) throw new Refusal(`the text is past the limit of ${LONGEST} characters`);
  const tokens = text.match(/[\w.]+|<<|>>|[<>=!]=|&&|\|\||\S/gu) ?? [];
  let at = 0;
  const unexpected = (token: string | undefined): Refusal =>
    new Refusal(
      `${token === undefined ? 'something is missing at the end of' : `cannot read "${token}" in`} "${text}"`,
    );

  function operand(depth: number): N {
    const token = tokens[at++];
    if (token === undefined) throw unexpected(token);
    if (Object.hasOwn(arithmetic.unary, token)) {
      return arithmetic.settle((arithmetic.unary[token] as (a: N) => N)(expression(POWER, depth + 1)));
    }
    if (token === '(') {
      const inner = expression(0, depth + 1);
      if (tokens[at++] !== ')') throw unexpected(tokens[at - 1]);
      return inner;
    }
    const value = arithmetic.literal(token);
    if (value === undefined) throw unexpected(token);
    return arithmetic.settle(value);
  }

  function expression(loosest: number, depth: number): N {
    if (depth > MOST_DEPTH) throw new Refusal(`the sum nests past the limit of ${MOST_DEPTH}`);
    let left = operand(depth);
    for (let operator = tokens[at] ?? ''; (PRECEDENCE.get(operator) ?? -1) >= loosest; operator = tokens[at] ?? '') {
      const [apply, level] = [arithmetic.binary[operator], PRECEDENCE.get(operator) ?? 0];
      if (!apply) throw unexpected(operator);
      at++;
      left = arithmetic.settle(apply(left, expression(level === POWER ? level : level + 1, depth + 1)));
    }
    return left;
  }

  const result = expression(0, 0);
  if (at < tokens.length) throw unexpected(tokens[at]);
  return result;
}
