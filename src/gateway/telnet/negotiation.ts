import registry from 'telnetlib/src/options.js';
import { type Client, Option, type OptionDeclaration, type OptionHost } from './option.js';
import { CHARSET } from './options/charset.js';
import { ECHO } from './options/echo.js';
import { GMCP } from './options/gmcp.js';
import { MSSP } from './options/mssp.js';
import { NAWS } from './options/naws.js';
import { END_OF_RECORD, MCCP2, SUPPRESS_GO_AHEAD } from './options/plain.js';
import { TTYPE } from './options/ttype.js';
import { Writer } from './writer.js';

const SUPPORTED: OptionDeclaration[] = [
  ECHO,
  NAWS,
  TTYPE,
  CHARSET,
  END_OF_RECORD,
  SUPPRESS_GO_AHEAD,
  GMCP,
  MSSP,
  MCCP2,
];

// Every code gets a handler of ours, so that none of telnetlib's runs: they throw on malformed input, even for an
// option that was refused. The plain `Option` refuses, and ignores subnegotiations.
for (let code = 0; code <= 255; code++) registry.defineOption(`OPTION_${code}`, code, Option);
for (const { name, code, handler } of SUPPORTED) registry.defineOption(name, code, handler);

const codesAt = (end: 'ours' | 'theirs'): ReadonlySet<number> =>
  new Set(SUPPORTED.filter((each) => each[end]).map((each) => each.code));
const [OURS, THEIRS] = [codesAt('ours'), codesAt('theirs')];

/** The options of one connection. It stands where telnetlib expects its `TelnetSocket`. */
export class Negotiation implements OptionHost {
  readonly writer = new Writer();
  readonly client: Client = { encoding: {} };
  readonly remoteOptions = THEIRS;
  readonly localOptions = OURS;
  readonly #options = new Map<number, Option>();

  constructor(readonly changed: () => void) {
    for (const { code, ours, theirs } of SUPPORTED) {
      if (theirs === 'proposed') this.getOption(code).request();
      if (ours === 'proposed') this.getOption(code).offer();
    }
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
