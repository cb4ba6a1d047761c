/**
 * Lua strings are bytes, and a prog may cut one in the middle of a character. Each byte that is not UTF-8 becomes a
 * lone surrogate and turns back on its return, so a stored string comes back as it was.
 */
const STRAY_BYTES = 0xdc00;
const LEAST_POINTS = [0, 0, 0x80, 0x800, 0x1_0000];

const isSurrogate = (point: number): boolean => point >= 0xd800 && point <= 0xdfff;

/** The character of `length` bytes at `at`, or -1 if they are not one. */
function pointAt(bytes: Buffer, at: number, length: number): number {
  let point = (bytes[at] as number) & (0x7f >> length);
  for (let index = 1; index < length; index++) {
    const next = bytes[at + index] ?? 0;
    if ((next & 0xc0) !== 0x80) return -1;
    point = (point << 6) | (next & 0x3f);
  }
  return point < (LEAST_POINTS[length] ?? 0) || point > 0x10_ffff || isSurrogate(point) ? -1 : point;
}

export function decodeLosslessly(bytes: Buffer): string {
  const units = Buffer.allocUnsafe(2 * bytes.length);
  let written = 0;
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at] as number;
    const length = lead < 0xc0 || lead > 0xf7 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const point = length > 1 ? pointAt(bytes, at, length) : lead < 0x80 ? lead : -1;
    if (point > 0xffff) written += units.write(String.fromCodePoint(point), written, 'utf16le');
    else written = units.writeUInt16LE(point < 0 ? STRAY_BYTES + lead : point, written);
    at += point < 0 ? 1 : length;
  }
  return units.toString('utf16le', 0, written);
}

export function encodeLosslessly(text: string): Buffer {
  if (text.isWellFormed()) return Buffer.from(text);
  const bytes = Buffer.allocUnsafe(3 * text.length);
  let written = 0;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at) as number;
    const length = point < 0x80 || isSurrogate(point) ? 1 : point < 0x800 ? 2 : point < 0x1_0000 ? 3 : 4;
    bytes[written++] = length === 1 ? point & 0xff : ((0xff00 >> length) & 0xff) | (point >> (6 * (length - 1)));
    for (let rest = length - 2; rest >= 0; rest--) bytes[written++] = 0x80 | ((point >> (6 * rest)) & 0x3f);
    if (length === 4) at++;
  }
  return bytes.subarray(0, written);
}
