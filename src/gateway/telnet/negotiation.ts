import registry from 'telnetlib/src/options.js';
import { type Client, Option, type OptionDeclaration, type OptionHost } from './option.js';
import { ECHO } from './options/echo.js';
import { NAWS } from './options/naws.js';
import { Writer } from './writer.js';

const SUPPORTED: OptionDeclaration[] = [ECHO, NAWS];

// Every code gets a handler of ours, so that none of telnetlib's runs: they throw on malformed input, even for an
// option that was refused. The plain `Option` refuses, and ignores subnegotiations.
for (let code = 0; code <= 255; code++) registry.defineOption(`OPTION_${code}`, code, Option);
for (const { name, code, handler } of SUPPORTED) registry.defineOption(name, code, handler);

const REQUESTED: ReadonlySet<number> = new Set(SUPPORTED.filter((each) => each.requested).map((each) => each.code));
const OFFERED: ReadonlySet<number> = new Set();

/** The options of one connection. It stands where telnetlib expects its `TelnetSocket`. */
export class Negotiation implements OptionHost {
  readonly writer = new Writer();
  readonly client: Client = {};
  readonly remoteOptions = REQUESTED;
  readonly localOptions = OFFERED;
  readonly #options = new Map<number, Option>();

  constructor() {
    for (const code of REQUESTED) this.getOption(code).request();
  }

  getOption(code: number): Option {
    let option = this.#options.get(code);
    if (!option) {
      const Handler = registry.getOption<OptionHost>(code);
      option = new Handler(this, code) as Option;
      this.#options.set(code, option);
    }
    return option;
  }

  /** telnetlib announces each change here as well as to the option itself, which is where ours listen. */
  emit(): void {}
}
