import type { Output } from '../protocol/messages.js';
import { toAnsi } from '../text/colour.js';
import { wrap } from '../text/wrap.js';
import type { Telnet } from './telnet/telnet.js';

/** Renders for one client, and follows its cursor so that text never starts on a prompt's line. */
export class Screen {
  #prompt = '';
  #atPrompt = false;

  constructor(private readonly telnet: Telnet) {}

  /** A client shows the end of a line that it sends, unless typing is hidden. */
  lineEntered(): void {
    if (!this.telnet.echo.hiding) this.#atPrompt = false;
  }

  output({ text, prompt, secret }: Output): string | Buffer {
    this.telnet.echo.hide(secret);
    this.#prompt = prompt;
    return this.#render(text, prompt);
  }

  /** A line from the gateway itself, after which the player is asked again. */
  notice(message: string): string | Buffer {
    return this.#render(`${message}\n`, this.#prompt);
  }

  farewell(message: string | undefined): string | Buffer {
    this.telnet.echo.hide(false);
    return this.#render(message ? `${message}\n` : '', '');
  }

  #render(text: string, prompt: string): string | Buffer {
    if (!text && !prompt) return this.telnet.encode('');
    const { width } = this.telnet.client;
    const lead = this.#atPrompt && !text.startsWith('\n') ? '\n' : '';
    this.#atPrompt = prompt !== '';
    return this.telnet.encode(lead + toAnsi(width ? wrap(text, width) : text) + toAnsi(prompt));
  }
}
