import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../dist/world/random.js';
import { TelnetFilter } from './telnet-filter.mjs';

const TIMEOUT_MS = 20_000;
const MOST_UNREAD = 65_536;
const THINKING_MS = 50;
const PROMPT = /<-?\d+\/\d+hp [^>]*> /;
const EXITS = /\[Exits: ([^\]]*)\]/;
const ROOM = /\[Exits: |It is pitch black/;
const REFUSAL = /You cannot /;
const REPLIES = { look: ROOM, inventory: /You are carrying/, score: /You are \w+, level \d+/ };
const DIRECTIONS = ['north', 'east', 'south', 'west', 'up', 'down'];
const MIX = ['look', 'move', 'say', 'inventory', 'score'];

/** Names may hold no digits. */
const spell = (number) => String(number).replace(/\d/g, (digit) => 'bdgmnprtvz'[digit]);

/** A player on 127.0.0.1 who makes the same choices in every run, with one command in flight at most. */
export class Bot {
  /** All that has come since the last line was sent. */
  text = '';
  refusals = 0;
  #exits = [];
  #said = 0;
  #socket;
  #onChange;

  constructor(port, index) {
    this.port = port;
    this.name = `Zo${spell(String(index).padStart(4, '0'))}`;
    this.random = new Random(index + 1);
  }

  async logIn() {
    const socket = connect({ host: '127.0.0.1', port: this.port, noDelay: true });
    const filter = new TelnetFilter((refusal) => socket.write(refusal, 'latin1'));
    this.#socket = socket;
    this.text = '';
    socket.on('error', () => {}).on('close', () => this.#onChange?.());
    socket.on('data', (chunk) => {
      this.text += filter.textOf(chunk.latin1Slice());
      if (this.text.length > 2 * MOST_UNREAD) this.text = this.text.slice(-MOST_UNREAD);
      this.#onChange?.();
    });
    const answers = [
      [/Name: $/, this.name],
      [/\(y\/n\) $/, 'y'],
      [/[Pp]assword: $/, 'benchmark'],
    ];
    for (let step = 0; step < 10; step++) {
      const asked = await this.#until((text) => PROMPT.test(text) || answers.find(([question]) => question.test(text)));
      if (asked === true) return;
      // The floor would take telnet refusals that share a packet with the answer for part of it.
      await sleep(THINKING_MS);
      this.#send(asked[1]);
    }
    throw new Error('the login goes round in circles');
  }

  hangUp() {
    this.#socket.destroy();
  }

  #send(line) {
    this.text = '';
    this.#socket.write(`${line}\r\n`);
  }

  #until(test) {
    return new Promise((resolve, reject) => {
      const settle = (how, value) => {
        clearTimeout(timer);
        this.#onChange = undefined;
        how(value);
      };
      const timer = setTimeout(() => settle(reject, new Error('no answer')), TIMEOUT_MS);
      this.#onChange = () => {
        const found = test(this.text);
        if (found) settle(resolve, found);
        else if (this.#socket.destroyed) settle(reject, new Error('disconnected'));
      };
      this.#onChange();
    });
  }

  /** A line is answered by its own reply and a prompt after it, since what others do brings prompts too. */
  async ask(line, reply) {
    this.#send(line);
    const match = await this.#until((text) => {
      const found = reply.exec(text) ?? REFUSAL.exec(text);
      return found && PROMPT.test(text.slice(found.index + found[0].length)) && found;
    });
    if (REFUSAL.test(match[0])) this.refusals++;
    else if (reply === ROOM) {
      const words = EXITS.exec(match.input)?.[1].split(' ') ?? [];
      this.#exits = words.filter((word) => /^[a-z]+$/.test(word));
    }
  }

  /** Without a kind, any of the even mix. */
  command(kind = this.random.pick(MIX)) {
    if (kind === 'move') return this.ask(this.random.pick(this.#exits.length ? this.#exits : DIRECTIONS), ROOM);
    if (kind !== 'say') return this.ask(kind, REPLIES[kind]);
    const words = `hello ${spell(++this.#said)} from ${this.name}`;
    return this.ask(`say ${words}`, new RegExp(`You say '${words}`));
  }

  /** The game refuses in a fight. */
  async quit() {
    this.#send('quit');
    await this.#until((text) => this.#socket.destroyed || REFUSAL.test(text));
  }
}
