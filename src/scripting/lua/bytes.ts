import { isUtf8 } from 'node:buffer';

/**
 * Lua strings are bytes, and a prog may cut one in the middle of a character. Each byte that is not UTF-8 becomes a
 * lone surrogate and turns back on its return, so a stored string comes back as it was.
 */
const STRAY_BYTES = 0xdc00;

export function decodeLosslessly(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g, (run) => {
      const sequence = run.length > 1 ? Buffer.from(run, 'latin1') : undefined;
      if (sequence && isUtf8(sequence)) return sequence.toString();
      return run.replace(/./gs, (byte) => String.fromCharCode(STRAY_BYTES + byte.charCodeAt(0)));
    });
}

export function encodeLosslessly(text: string): Buffer {
  const parts = text.split(/([\udc80-\udcff]+)/u);
  return Buffer.concat(parts.map((part, index) => Buffer.from(part, index % 2 ? 'latin1' : 'utf8')));
}
