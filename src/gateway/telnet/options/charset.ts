import type { Encoding } from '../encoding.js';
import { Option, type OptionDeclaration } from '../option.js';

const [REQUEST, ACCEPTED, REJECTED, TTABLE_IS, TTABLE_REJECTED] = ['\x01', '\x02', '\x03', '\x04', '\x05'];

const isUtf8 = (name: string): boolean => /^utf-?8$/i.test(name);
const isLatin1 = (name: string): boolean => /^(iso[-_ ]?8859-1|latin-?1)$/i.test(name);
const encodingOf = (name: string): Encoding => (isUtf8(name) ? 'utf8' : 'latin1');

/** Agrees on UTF-8, or else on Latin-1 (RFC 2066). */
class Charset extends Option {
  #awaitsAnswer = false;

  override enabled(side: 'LOCAL' | 'REMOTE'): void {
    if (side === 'REMOTE') return;
    this.#awaitsAnswer = true;
    this.#send(`${REQUEST};UTF-8;ISO-8859-1`);
  }

  override disabled(side: 'LOCAL' | 'REMOTE'): void {
    if (side === 'LOCAL') this.#awaitsAnswer = false;
  }

  override subnegotiation(payload: Buffer): void {
    if (!this.enabledLocal && !this.enabledRemote) return;
    const [kind, rest] = [payload.toString('latin1', 0, 1), payload.toString('latin1', 1)];
    const { encoding } = this.socket.client;
    if (kind !== REQUEST) this.#awaitsAnswer = false;
    if (kind === REQUEST) this.#choose(rest.replace(/^\[TTABLE\]./s, ''));
    else if (kind === ACCEPTED) encoding.agreed = encodingOf(rest.trim());
    else if (kind === REJECTED) encoding.hinted ??= 'latin1';
    else if (kind === TTABLE_IS) this.#send(TTABLE_REJECTED);
  }

  /** The list starts with its separator. When two requests cross, the server's stands. */
  #choose(list: string): void {
    const names = list.slice(1).split(list.charAt(0));
    const chosen = this.#awaitsAnswer ? undefined : (names.find(isUtf8) ?? names.find(isLatin1));
    if (chosen) this.socket.client.encoding.agreed = encodingOf(chosen);
    this.#send(chosen ? ACCEPTED + chosen : REJECTED);
  }

  #send(payload: string): void {
    this.socket.writer.writeSubnegotiation(this.code, payload);
  }
}

export const CHARSET: OptionDeclaration = {
  name: 'CHARSET',
  code: 42,
  handler: Charset,
  ours: 'proposed',
  theirs: 'allowed',
};
