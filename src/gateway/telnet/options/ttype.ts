import type { Colours } from '../../../text/colour.js';
import { Option, type OptionDeclaration } from '../option.js';

const IS = 0;
const SEND = '\x01';
/** MTTS answers with the client's name, then its terminal's, then a sum of these bits. */
const ROUNDS = 3;
const MTTS = { ansi: 1, utf8: 4, colours256: 8, screenReader: 64, trueColour: 256 };
const LONGEST_NAME = 40;

function coloursOfNames(names: string[]): Colours {
  const last = names.at(-1) ?? '';
  if (/^dumb$/i.test(last)) return 0;
  return /256col|truecolor|direct|xterm|kitty|alacritty|foot|mudlet|mushclient|tintin|cmud/i.test(last) ? 256 : 16;
}

/** The terminal's type (RFC 1091), asked in the rounds of the MUD Terminal Type Standard. */
class TerminalType extends Option {
  #names: string[] = [];

  override enabled(): void {
    this.#names = [];
    this.socket.writer.writeSubnegotiation(this.code, SEND);
  }

  override subnegotiation(payload: Buffer): void {
    if (!this.enabledRemote || payload[0] !== IS || this.#names.length >= ROUNDS) return;
    const name = payload.toString('latin1', 1, 1 + LONGEST_NAME).replace(/[^ -~]/g, '');
    // A client repeats itself when it has no more names.
    if (name === this.#names.at(-1)) return;
    this.#names.push(name);
    const [, bits] = /^MTTS (\d{1,9})$/i.exec(name) ?? [];
    if (bits) this.#readBits(Number(bits));
    else this.#readNames();
    this.socket.changed();
  }

  #readNames(): void {
    const { client, writer } = this.socket;
    client.name ||= this.#names[0];
    client.colours = coloursOfNames(this.#names);
    // Windows' telnet starts with ANSI, and each further question would switch it to a poorer emulation.
    if (this.#names.length < ROUNDS && this.#names[0] !== 'ANSI') writer.writeSubnegotiation(this.code, SEND);
  }

  #readBits(bits: number): void {
    const { client } = this.socket;
    if (bits & (MTTS.colours256 | MTTS.trueColour)) client.colours = 256;
    else client.colours = bits & MTTS.ansi ? 16 : 0;
    client.encoding.hinted = bits & MTTS.utf8 ? 'utf8' : 'latin1';
    client.screenReader = !!(bits & MTTS.screenReader);
  }
}

export const TTYPE: OptionDeclaration = { name: 'TTYPE', code: 24, handler: TerminalType, theirs: 'proposed' };
