import { Option, type OptionDeclaration } from '../option.js';

const NARROWEST = 20;

/** The size of the client's window (RFC 1073), in which 0 stands for unknown. */
class WindowSize extends Option {
  override subnegotiation(payload: Buffer): void {
    if (this.him === 'NO' || payload.length !== 4) return;
    const width = payload.readUInt16BE(0);
    this.socket.client.width = width === 0 ? undefined : Math.max(width, NARROWEST);
  }

  override disabled(): void {
    this.socket.client.width = undefined;
  }
}

export const NAWS: OptionDeclaration = { name: 'NAWS', code: 31, handler: WindowSize, theirs: 'proposed' };
