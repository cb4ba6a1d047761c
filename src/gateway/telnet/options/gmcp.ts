import { withoutControls } from '../../../text/literal.js';
import { utf8 } from '../encoding.js';
import { Option, type OptionDeclaration } from '../option.js';

/** A client that lists what it supports gets these only if it lists them. A world's own packages need no listing. */
const STANDARD_PACKAGES = ['char', 'room', 'comm', 'client.media'];
const MOST_PACKAGES = 200;
const LONGEST_NAME = 60;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The Generic MUD Communication Protocol. `Core` is handled here, and other messages from a client are ignored. */
export class Gmcp extends Option {
  /** Whether each package is wanted, by its name in lower case. The longest name that fits a message decides. */
  #packages: Map<string, boolean> | undefined;

  override enabled(): void {
    this.socket.changed();
  }

  override disabled(): void {
    this.socket.changed();
  }

  /** `message` is a name, then perhaps a space and JSON. */
  send(message: string): void {
    if (this.enabledLocal && this.#wants(message)) this.socket.writer.writeSubnegotiation(this.code, utf8(message));
  }

  #wants(message: string): boolean {
    const parts = (message.split(' ', 1)[0] ?? '').toLowerCase().split('.');
    for (; parts.length && parts[0] !== 'core'; parts.pop()) {
      const wanted = this.#packages?.get(parts.join('.'));
      if (wanted !== undefined) return wanted;
    }
    return true;
  }

  override subnegotiation(payload: Buffer): void {
    if (!this.enabledLocal) return;
    const [, name = '', body = ''] = /^core\.([\w.]+)(.*)$/is.exec(payload.toString()) ?? [];
    const verb = name.toLowerCase();
    if (verb === 'ping') this.send('Core.Ping');
    else if (verb === 'hello') this.#hello(parseJson(body));
    else if (/^supports\.(set|add|remove)$/.test(verb)) this.#supports(verb, parseJson(body));
  }

  #hello(body: unknown): void {
    const { client, version } = Object(body) as Record<string, unknown>;
    if (typeof client !== 'string') return;
    const name = typeof version === 'string' ? `${client} ${version}` : client;
    this.socket.client.name = withoutControls(name.slice(0, LONGEST_NAME));
    this.socket.changed();
  }

  #supports(verb: string, entries: unknown): void {
    if (!Array.isArray(entries)) return;
    if (verb === 'supports.set') this.#packages = new Map(STANDARD_PACKAGES.map((name) => [name, false]));
    this.#packages ??= new Map();
    for (const entry of entries) {
      if (typeof entry !== 'string') continue;
      const name = entry.slice(0, LONGEST_NAME).replace(/ .*/s, '').toLowerCase();
      if (this.#packages.size < MOST_PACKAGES || this.#packages.has(name))
        this.#packages.set(name, verb !== 'supports.remove');
    }
    this.socket.changed();
  }
}

export const GMCP: OptionDeclaration = { name: 'GMCP', code: 201, handler: Gmcp, ours: 'proposed' };
