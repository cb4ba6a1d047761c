// biome-ignore-all lint/suspicious/noControlCharactersInRegex: colour codes begin with ESC
const CODE = /\xff[\xfb-\xfe].|\xff\xfa.*?\xff\xf0|\xff[^\xfa-\xfe]|\x1b\[[\d;]*[A-Za-z]/gs;
const UNFINISHED = /\xff|\x1b(\[[\d;]*)?$/;
/** DONT for WILL, and WONT for DO. */
const REFUSALS = { '\xfb': '\xfe', '\xfd': '\xfc' };

/** Takes telnet and colour codes out of Latin-1 text, even those split between chunks, and refuses every option. */
export class TelnetFilter {
  #held = '';
  #drop;

  constructor(write) {
    this.#drop = (code) => {
      if (code[1] in REFUSALS) write(`\xff${REFUSALS[code[1]]}${code[2]}`);
      return '';
    };
  }

  textOf(chunk) {
    const text = (this.#held + chunk).replace(CODE, this.#drop);
    const cut = text.search(UNFINISHED);
    this.#held = cut < 0 ? '' : text.slice(cut);
    return cut < 0 ? text : text.slice(0, cut);
  }
}
