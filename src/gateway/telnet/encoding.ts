/** One character a byte. A socket writes such a string with no buffer in between, and most replies are one already. */
export type Bytes = string;

export type Encoding = 'utf8' | 'latin1';

const BEYOND_ASCII = /[\u0080-\uffff]/;
const BEYOND_LATIN1 = /[\u0100-\u{10ffff}]/gu;
const LOOKALIKES: [RegExp, string][] = [
  [/[‘’‚]/, "'"],
  [/[“”„]/, '"'],
  [/[\p{Pd}─━═]/u, '-'],
  [/[│┃║]/, '|'],
  [/[\u2500-\u257f]/, '+'],
];

function lookalike(character: string): string {
  const known = LOOKALIKES.find(([pattern]) => pattern.test(character));
  if (known) return known[1];
  const unaccented = character.normalize('NFKD').replace(/[\p{M}\p{Cf}]/gu, '');
  return BEYOND_ASCII.test(unaccented) ? '?' : unaccented;
}

export const doubleIac = (bytes: Bytes): Bytes => bytes.replaceAll('\xff', '\xff\xff');

/** It needs no escaping, since UTF-8 never holds byte 255. */
export const utf8 = (text: string): Bytes => (BEYOND_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text);

export function encodeText(text: string, encoding: Encoding): Bytes {
  return encoding === 'utf8' ? utf8(text) : doubleIac(text.normalize().replace(BEYOND_LATIN1, lookalike));
}
