import { withoutControls } from '../../../text/literal.js';
import { utf8 } from '../encoding.js';
import { Option, type OptionDeclaration } from '../option.js';

const [VARIABLE, VALUE] = ['\x01', '\x02'];

/** Tells a listing's crawler about the server (MUD Server Status Protocol), once a connection. */
export class ServerStatus extends Option {
  #answered = false;

  get isWanted(): boolean {
    return this.enabledLocal && !this.#answered;
  }

  override enabled(): void {
    this.socket.changed();
  }

  send(status: Record<string, string>): void {
    if (!this.isWanted) return;
    this.#answered = true;
    const pairs = Object.entries(status).map(
      ([name, value]) => VARIABLE + withoutControls(name) + VALUE + withoutControls(value),
    );
    this.socket.writer.writeSubnegotiation(this.code, utf8(pairs.join('')));
  }
}

export const MSSP: OptionDeclaration = { name: 'MSSP', code: 70, handler: ServerStatus, ours: 'proposed' };
