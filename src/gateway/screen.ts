import type { Output } from '../protocol/messages.js';
import { toAnsi } from '../text/colour.js';
import { wrap } from '../text/wrap.js';
import type { Bytes } from './telnet/encoding.js';
import type { Telnet } from './telnet/telnet.js';

/** Renders for one client, and follows its cursor so that text never starts on a prompt's line. */
export class Screen {
  #prompt = '';
  #atPrompt = false;
  #unmarked = false;

  constructor(private readonly telnet: Telnet) {}

  /** A client shows the end of a line that it sends, unless typing is hidden. */
  lineEntered(): void {
    if (!this.telnet.echo.hiding) this.#atPrompt = false;
  }

  /** A terminal in character mode echoes Enter as a bare CR, and stays on the line. */
  enterEchoedAsReturn(): void {
    if (this.telnet.suppressesGoAhead) this.#atPrompt = true;
  }

  output({ text, prompt, secret, gmcp, unmarked = false }: Output): Bytes {
    this.telnet.echo.hide(secret);
    if (gmcp) for (const message of gmcp) this.telnet.gmcp.send(message);
    if (text || prompt) this.#prompt = prompt;
    this.#unmarked = unmarked;
    return this.#render(text, prompt);
  }

  /** A line from the gateway itself, after which the player is asked again. */
  notice(message: string): Bytes {
    return this.#render(`${message}\n`, this.#prompt);
  }

  /** Likewise, when nobody is there to ask. */
  announcement(message: string): Bytes {
    this.#prompt = '';
    return this.notice(message);
  }

  farewell(message: string | undefined): Bytes {
    this.telnet.echo.hide(false);
    this.telnet.gmcp.send(`Core.Goodbye ${JSON.stringify(message ?? 'Goodbye.')}`);
    return this.#render(message ? `${message}\n` : '', '');
  }

  #render(text: string, prompt: string): Bytes {
    if (!text && !prompt) return this.telnet.encode('');
    const { width, colours } = this.telnet.client;
    const lead = this.#atPrompt && !text.startsWith('\n') ? '\n' : '';
    this.#atPrompt = prompt !== '';
    const shown = lead + toAnsi(width ? wrap(text, width) : text, colours) + toAnsi(prompt, colours);
    return this.telnet.encode(shown) + (prompt && !this.#unmarked ? this.telnet.promptMark : '');
  }
}
