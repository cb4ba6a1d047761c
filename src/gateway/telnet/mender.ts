import { EC, EL, IAC, NOP, SB, SE, WILL } from './codes.js';

/** telnetlib drops the commands that erase a character and a line, so they become the keys that do. */
const ERASERS = new Map([
  [EC, 0x08],
  [EL, 0x15],
]);

type Position = 'text' | 'command' | 'option' | 'payload' | 'payloadCommand';

function after(position: Position, byte: number): Position {
  switch (position) {
    case 'text':
      return byte === IAC ? 'command' : 'text';
    case 'command':
      if (byte === SB) return 'payload';
      return byte >= WILL && byte !== IAC ? 'option' : 'text';
    case 'option':
      return 'text';
    case 'payload':
      return byte === IAC ? 'payloadCommand' : 'payload';
    case 'payloadCommand':
      return byte === SE ? 'text' : 'payload';
  }
}

/**
 * After a stray IAC in a subnegotiation, telnetlib misses its end and swallows all that the player types. Clients
 * send one when they forget to double a 255, as in a window 255 columns wide, or leave out the closing IAC SE.
 */
export class SubnegotiationMender {
  #position: Position = 'text';

  /** Whether the next chunk is all typed text. */
  isText(chunk: Buffer): boolean {
    return this.#position === 'text' && !chunk.includes(IAC);
  }

  mend(chunk: Buffer): Buffer {
    const mended: number[] = [];
    for (const byte of chunk) {
      if (this.#position === 'payloadCommand' && byte !== IAC && byte !== SE) {
        const startsCommand = byte >= SB;
        if (startsCommand) mended.push(SE);
        mended.push(IAC);
        this.#position = startsCommand ? 'command' : 'payload';
      }
      const eraser = this.#position === 'command' && ERASERS.get(byte);
      if (eraser) mended.push(NOP, eraser);
      else mended.push(byte);
      this.#position = after(this.#position, byte);
    }
    return Buffer.from(mended);
  }
}
