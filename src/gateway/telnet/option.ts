import registry, { type OptionSocket } from 'telnetlib/src/options.js';
import type { Colours } from '../../text/colour.js';
import type { Encoding } from './encoding.js';
import type { Writer } from './writer.js';

/** What the options have learned about a client. */
export interface Client {
  /** In columns; unset unless the client reports it. */
  width?: number;
  /** The client's own name, or its terminal's. */
  name?: string;
  /** Unset unless the client names its terminal. */
  colours?: Colours;
  screenReader?: boolean;
  /** From the surest sign to the weakest: CHARSET, the last accented line that it sent, and its other answers. */
  encoding: { agreed?: Encoding; typed?: Encoding; hinted?: Encoding };
}

export interface OptionHost extends OptionSocket {
  readonly writer: Writer;
  readonly client: Client;
  /** Something that the world should know of the client has changed. */
  changed(): void;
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

  /** Offers to turn the option on at our end. Nothing waits for the answer. */
  offer(): void {
    this.us = 'WANTYES';
    this.socket.writer.writeWill(this.code);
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
  /** At our end. Either way a client may turn it on at any time; `proposed` also brings it up on connecting. */
  ours?: 'proposed' | 'allowed';
  /** At the client's end, likewise. */
  theirs?: 'proposed' | 'allowed';
}
