import { Option, type OptionDeclaration } from '../option.js';

/**
 * Hides typing (RFC 857): a client stops echoing while the server says that it will, and the server never does.
 *
 * RFC 1143 would hold WONT back until WILL is answered, which leaves a client that obeys without answering masked
 * for good. So each change is sent at once, and the answers are counted off.
 */
export class Echo extends Option {
  /** Our last word was WILL, and the client has not declined it. */
  hiding = false;
  #wanted = false;
  #unanswered = 0;

  hide(wanted: boolean): void {
    if (wanted === this.#wanted) return;
    this.#wanted = wanted;
    if (wanted === this.hiding) return;
    this.hiding = wanted;
    this.#unanswered++;
    if (wanted) this.socket.writer.writeWill(this.code);
    else this.socket.writer.writeWont(this.code);
  }

  override handleDo(): void {
    if (this.#unanswered > 0) this.#unanswered--;
    else if (!this.hiding) this.socket.writer.writeWont(this.code);
  }

  override handleDont(): void {
    if (this.#unanswered === 0) {
      if (this.hiding) this.socket.writer.writeWont(this.code);
      this.hiding = false;
      return;
    }
    // WILL and WONT alternate, so the count tells which of them this answers.
    const declinesWill = this.hiding === (this.#unanswered % 2 === 1);
    if (declinesWill && this.#unanswered === 1) this.hiding = false;
    // A client that declines a WILL does not answer the WONT behind it.
    this.#unanswered = Math.max(0, this.#unanswered - (declinesWill ? 2 : 1));
  }
}

export const ECHO: OptionDeclaration = { name: 'ECHO', code: 1, handler: Echo };
