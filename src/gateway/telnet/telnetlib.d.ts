/** The parts of telnetlib that the adapter uses. It ships no types, and its index does not export the reader. */

declare module 'telnetlib/src/options.js' {
  export interface NegotiationWriter {
    writeWill(option: number): void;
    writeWont(option: number): void;
    writeDo(option: number): void;
    writeDont(option: number): void;
  }

  /** What an option expects of its connection. */
  export interface OptionSocket {
    readonly writer: NegotiationWriter;
    readonly localOptions: ReadonlySet<number>;
    readonly remoteOptions: ReadonlySet<number>;
    emit(event: 'enable' | 'disable', option: number): void;
  }

  type State = 'NO' | 'YES' | 'WANTNO' | 'WANTYES';
  type Queued = 'EMPTY' | 'OPPOSITE';

  /** The state machine of RFC 1143. */
  export class TelnetOption<Socket extends OptionSocket = OptionSocket> {
    constructor(socket: Socket, code: number);
    readonly socket: Socket;
    readonly code: number;
    us: State;
    usq: Queued;
    him: State;
    enabledLocal: boolean;
    enabledRemote: boolean;
    enabled(side: 'LOCAL' | 'REMOTE'): void;
    disabled(side: 'LOCAL' | 'REMOTE'): void;
    subnegotiation(payload: Buffer): void;
    handleWill(): void;
    handleWont(): void;
    handleDo(): void;
    handleDont(): void;
  }

  export type OptionClass<Socket extends OptionSocket> = new (socket: Socket, code: number) => TelnetOption<Socket>;

  const registry: {
    TelnetOption: typeof TelnetOption;
    defineOption<Socket extends OptionSocket>(name: string, code: number, handler: OptionClass<Socket>): void;
    getOption<Socket extends OptionSocket>(code: number): OptionClass<Socket>;
  };
  export default registry;
}

declare module 'telnetlib/src/TelnetSocket/TelnetReader.js' {
  import { Transform } from 'node:stream';
  import type { TelnetOption } from 'telnetlib/src/options.js';

  export default class TelnetReader extends Transform {
    constructor(
      socket: { getOption(code: number): TelnetOption; end(): void },
      limits: { receiveBufferMax: number; subnegotiationBufferMax: number },
    );
    flushPolicy: { endOfChunk: boolean };
  }
}
