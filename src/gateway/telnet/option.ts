import registry, { type OptionSocket } from 'telnetlib/src/options.js';
import type { Writer } from './writer.js';

/** What the options have learned about a client. */
export interface Client {
  /** In columns; unset unless the client reports it. */
  width?: number;
}

export interface OptionHost extends OptionSocket {
  readonly writer: Writer;
  readonly client: Client;
}

/**
 * telnetlib's negotiation with its two slips mended. Requests are plain state changes: its `enableLocal` and
 * `enableRemote` leave a timer behind each call and reject when a client does not answer.
 */
export class Option extends registry.TelnetOption<OptionHost> {
  /** Asks the client to turn the option on. Nothing waits for the answer. */
  request(): void {
    this.him = 'WANTYES';
    this.socket.writer.writeDo(this.code);
  }

  /** telnetlib agrees to an unsolicited WILL without recording it. */
  override handleWill(): void {
    const agreeing = this.him === 'NO' && this.socket.remoteOptions.has(this.code);
    super.handleWill();
    if (agreeing) this.him = 'YES';
  }

  /** telnetlib leaves a queued request in place here, by clearing `usp` for `usq`. */
  override handleDo(): void {
    const withdrawing = this.us === 'WANTNO';
    super.handleDo();
    if (withdrawing) this.usq = 'EMPTY';
  }
}

export interface OptionDeclaration {
  name: string;
  code: number;
  handler: typeof Option;
  /** Every client is asked for it on connecting, and may turn it on at any time. */
  requested?: boolean;
}
