import { commandsFor } from '../game/community/aliases.js';
import { CONFIG } from '../game/community/config.js';
import { EDITING } from '../game/community/player-flags.js';
import { breakOff, dialogOf, dialogPrompt } from '../game/dialogs/dialog.js';
import { offerToDialog } from '../game/dialogs/lines.js';
import { actToRoom } from '../game/messages.js';
import type { ClientTraits, FromWorld, Output } from '../protocol/messages.js';
import { literal } from '../text/literal.js';
import type { Owned } from '../world/entity.js';
import type { Link, Player } from '../world/player.js';
import type { Timer } from '../world/scheduler.js';
import { GmcpFeed } from './clients/gmcp-feed.js';
import { statusOf } from './clients/status.js';
import { Display } from './display.js';
import type { Engine } from './engine.js';
import type { SessionMemo } from './reboot/memo.js';

/** Of one reply. It is well under what the gateway queues, so that no prog can get a player disconnected with it. */
const MOST_OUTPUT = 131_072;
/** Typed during a conversation, such as a password check. */
const MOST_QUEUED_LINES = 5000;
const MOST_QUEUED_TEXT = 262_144;
const LINKDEAD_MS = 10 * 60_000;

/** Ends a conversation whose connection has gone. */
class HungUp extends Error {}

interface Question {
  prompt: string;
  resolve(line: string): void;
  reject(reason: HungUp): void;
}

export interface Outbox {
  post(message: FromWorld): void;
  /** The session has something to send. */
  touch(session: Session): void;
}

const linkdeadTimers = new WeakMap<Player, Timer>();

/** One connection, as the world sees it. */
export class Session implements Link {
  player: Player | undefined;
  closed = false;
  resumed = false;
  /** As the gateway last heard it. */
  memo: SessionMemo = {};
  /** The conversation under way, such as a login. Lines wait for it unless it asks for them. */
  task: Promise<void> | undefined;
  /** Its conversation is being held back by the login throttle. */
  isDelayed = false;
  /** When its client last sent a line. */
  lastLineAt: number;
  /** What it is connected with, for admins to read. */
  client: string;
  /** What ends with the connection, such as an admin's breakpoints. */
  readonly owned = new Set<Owned>();
  readonly display = new Display();
  /** Both are absent unless the client takes GMCP. */
  feed: GmcpFeed | undefined;
  gmcp: Link['gmcp'];
  #question: Question | undefined;
  readonly #queue: string[] = [];
  /** What is left of an alias's commands. They wait for a conversation, and never answer it. */
  #commands: string[] = [];
  #lastCommand: string | undefined;
  #output = '';
  #secret = false;
  #wantsPrompt = false;
  #hungUp = false;

  constructor(
    readonly engine: Engine,
    private readonly outbox: Outbox,
    readonly id: number,
    readonly address: string,
  ) {
    this.lastLineAt = engine.world.clock.now();
    this.client = id < 0 ? 'console' : 'telnet';
  }

  /** It can do nothing more until a line comes. */
  get isIdle(): boolean {
    return !this.task || !!this.#question;
  }

  /** Resolves once it is idle, or is waiting for game time to pass. */
  async settled(): Promise<void> {
    while (!this.isIdle && !this.isDelayed) await new Promise(setImmediate);
  }

  send(text: string): void {
    const room = MOST_OUTPUT - this.#output.length;
    if (room > 0)
      this.#output += text.length < room ? `${text}\n` : `${text.slice(0, room)}@n\n[The rest was too much to show.]\n`;
    this.showPrompt();
  }

  showPrompt(): void {
    if (!this.#wantsPrompt) this.outbox.touch(this);
    this.#wantsPrompt = true;
  }

  get #queuedLength(): number {
    return this.#queue.reduce((sum, line) => sum + line.length, 0);
  }

  get #prompt(): string {
    if (this.#question) return this.#question.prompt;
    if (this.task || !this.player) return '';
    const prompt = this.display.prompt(this.player, !!this.#output);
    const wanted = dialogPrompt(this.player);
    return wanted ? prompt.replace(/^\n?/, (gap) => gap + wanted) : prompt;
  }

  /** Sends what has gathered, as one reply, and says whether there was anything. */
  flush(): boolean {
    const { player, feed } = this;
    if (player?.ingame) feed?.update(player);
    const gmcp = feed?.take();
    const [text, prompt] = this.#wantsPrompt ? this.display.render(player, this.#output, this.#prompt) : ['', ''];
    const sends = !this.closed && !!(text || prompt || gmcp);
    if (sends) {
      const output: Output = { type: 'output', id: this.id, text, prompt, secret: this.#secret };
      if (gmcp) output.gmcp = gmcp;
      if (player && !CONFIG.promptmarks.isOn(player)) output.unmarked = true;
      this.outbox.post(output);
    }
    this.#output = '';
    this.#wantsPrompt = false;
    return sends;
  }

  /** Takes in what the client has said of itself. */
  learn({ name, screenReader, gmcp, wantsStatus }: ClientTraits): void {
    this.client = name || 'telnet';
    if (screenReader) this.display.screenReader ??= 'detected';
    this.display.settleMode(this.player);
    if (wantsStatus) this.outbox.post({ type: 'status', id: this.id, status: statusOf(this.engine.world) });
    const feed = gmcp ? (this.feed ?? new GmcpFeed()) : undefined;
    feed?.forget();
    this.feed = feed;
    this.gmcp = feed && ((message, data) => feed.add(message, data) && this.outbox.touch(this));
    this.outbox.touch(this);
  }

  receive(line: string): void {
    if (this.closed) return;
    this.display.lineEntered();
    this.lastLineAt = this.engine.world.clock.now();
    const question = this.#question;
    // An answer can arrive in the same turn as its question, which must still be shown.
    if (question) this.flush();
    this.#question = undefined;
    if (question) question.resolve(line);
    else if (!this.task) this.#command(line);
    else if (this.#queue.length < MOST_QUEUED_LINES && this.#queuedLength + line.length <= MOST_QUEUED_TEXT)
      this.#queue.push(line);
    else this.close('Disconnected: too much was typed while the game was waiting.');
  }

  #command(line: string): void {
    const { player } = this;
    if (!player) return;
    const page = this.display.turnPage(player, line);
    if (page === undefined) {
      this.#commands = dialogOf(player) ? [line] : commandsFor(player, line);
      this.#runCommands();
    } else this.#output += page;
    this.showPrompt();
    this.flush();
  }

  #runCommands(): void {
    const { player, engine } = this;
    if (!player) return;
    while (!this.task && this.player === player && this.#commands.length) {
      this.#lastCommand = this.#commands.shift() as string;
      const line = literal(this.#lastCommand);
      engine.world.turn++;
      engine.monitor.vitals.totals.commands++;
      const obey = (): boolean =>
        offerToDialog(player, line, engine.commands) || engine.commands.run(player, line, 'typed');
      // The line is not named in the log, since it may be a password.
      if (!engine.world.guard(`a command of ${player.name}`, obey)) {
        this.send('Something went wrong with that. It has been logged.');
      }
    }
    if (!this.task) this.#output = this.display.firstPage(player, this.#output);
  }

  /** For use inside `converse`. */
  ask(prompt: string, { secret = false } = {}): Promise<string> {
    return new Promise((resolve, reject) => {
      if (this.closed) return reject(new HungUp());
      this.#question = { prompt, resolve, reject };
      this.#secret = secret;
      EDITING.add(this);
      if (this.player && !this.memo.asking) this.remember({ asking: this.#lastCommand });
      this.showPrompt();
      const typedAhead = this.#queue.shift();
      if (typedAhead !== undefined) {
        this.flush();
        this.receive(typedAhead);
      } else if (this.#hungUp) this.close();
    });
  }

  /** Runs something that waits for the disk or for answers. Commands typed meanwhile run after it, in order. */
  converse(conversation: () => Promise<void>): void {
    this.task = conversation()
      .catch((error: Error) => {
        if (error instanceof HungUp) return;
        this.engine.world.log('error', `internal error in a conversation: ${error.stack}`);
        this.send('Something went wrong with that. It has been logged.');
        if (!this.player) this.close();
      })
      .then(() => {
        this.task = undefined;
        this.#secret = false;
        EDITING.delete(this);
        if (this.memo.asking) this.remember({ asking: undefined });
        this.#runCommands();
        this.showPrompt();
        this.flush();
        while (!this.task && this.#queue.length) this.receive(this.#queue.shift() as string);
        if (this.#hungUp && !this.task) this.close();
      });
  }

  remember(changes: SessionMemo): void {
    this.memo = { ...this.memo, ...changes };
    if (!this.closed) this.outbox.post({ type: 'memo', id: this.id, json: JSON.stringify(this.memo) });
  }

  /** Leaves the connection open, for the next world. */
  handOver(): void {
    const { player } = this;
    this.flush();
    if (player) this.remember({ ctags: player.ctags.entries(), typed: [...this.#queue] });
    this.closed = true;
  }

  /** The client has gone. What it typed before that still runs. */
  hangUp(): void {
    this.#hungUp = true;
    if (this.isIdle) this.close();
  }

  /** Takes control of a player, from whoever had it. */
  attach(player: Player): void {
    const rival = player.link;
    if (rival instanceof Session) {
      breakOff(player);
      rival.player = undefined;
      rival.close('Your character has been taken over by a new login.');
    }
    linkdeadTimers.get(player)?.end();
    player.link = this;
    this.player = player;
    this.display.settleMode(player);
    this.remember({ name: player.name, login: undefined, screenReader: undefined });
    // The connection may have gone while the character was loading.
    if (this.closed) this.#goLinkdead(player);
  }

  close(farewell?: string): void {
    if (this.closed) return;
    const { player } = this;
    this.player = undefined;
    this.#question?.reject(new HungUp());
    this.#question = undefined;
    this.#secret = false;
    if (farewell) this.send(farewell);
    this.flush();
    this.closed = true;
    this.#queue.length = 0;
    for (const thing of this.owned) thing.end();
    this.outbox.post({ type: 'close', id: this.id });
    if (player?.ingame) this.#goLinkdead(player);
  }

  #goLinkdead(player: Player): void {
    const { engine } = this;
    this.player = undefined;
    player.link = undefined;
    breakOff(player);
    linkdeadTimers.set(
      player,
      engine.world.scheduler.after(LINKDEAD_MS, player, 'linkdead', () => engine.roster.leave(player)),
    );
    actToRoom(player.room, '$n has gone linkdead.', { actor: player });
    if (player.ingame) engine.world.events.emit('linkLost', player);
  }
}
