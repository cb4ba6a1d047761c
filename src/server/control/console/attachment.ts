import { firstWord } from '../../../game/targets.js';
import type { Typed } from '../../../protocol/console.js';
import { ControlError } from '../../../protocol/control.js';
import type { FromWorld } from '../../../protocol/messages.js';
import { UnreadableDocument } from '../../../storage/records.js';
import type { Owned } from '../../../world/entity.js';
import type { Player } from '../../../world/player.js';
import { enterGame } from '../../login.js';
import type { SessionMemo } from '../../reboot/memo.js';
import { returnToGame } from '../../reboot/resume.js';
import type { Session } from '../../session.js';
import type { Peer } from '../peer.js';
import { ActivityWatch } from './activity.js';
import { setupBetween, situationOf } from './setup.js';
import { surroundingsOf } from './surroundings.js';

/** No password matches it, so only the console can play a character that the console made. */
const NO_PASSWORD = { passwordHash: '' };

/** A console's hold on a character. */
export class Attachment implements Owned {
  /** Both are set once the character is in the game. */
  player: Player | undefined;
  watch: ActivityWatch | undefined;
  readonly #session: Session;
  #refusal: string | undefined;
  #surroundingsSent = '';

  private constructor(
    private readonly peer: Peer,
    name: string,
    private readonly earlier: SessionMemo | undefined,
  ) {
    peer.owned.add(this);
    // Telnet connections have the positive ids.
    this.#session = peer.sessions.open(
      -peer.id,
      'the console',
      (session) => this.#enter(session, name),
      (message) => this.#deliver(message),
    );
  }

  get memo(): SessionMemo {
    return this.#session.memo;
  }

  /** With `earlier`, it carries on from another world. */
  static async open(peer: Peer, name: string, earlier?: SessionMemo): Promise<Player> {
    const attachment = new Attachment(peer, name, earlier);
    await attachment.#session.task;
    if (attachment.player) return attachment.player;
    throw new ControlError('failed', `${name} cannot enter the game: ${attachment.#refusal ?? "see the server's log"}`);
  }

  static of(peer: Peer): Attachment | undefined {
    return [...peer.owned].find((thing) => thing instanceof Attachment);
  }

  async #enter(session: Session, name: string): Promise<void> {
    const { roster, scripting } = session.engine;
    const attached = (player: Player): void => {
      if (session.closed) return;
      this.player = player;
      if (player.link) player.link.role = 'admin';
      this.watch = new ActivityWatch(scripting, player, (batch) => this.peer.emit('activity', batch));
    };
    try {
      await roster.create(name, NO_PASSWORD);
      await (this.earlier ? returnToGame(session, name, this.earlier, attached) : enterGame(session, name, attached));
    } catch (error) {
      if (!(error instanceof UnreadableDocument)) throw error;
      this.#refusal = error.message;
      session.close();
    }
  }

  #deliver(message: FromWorld): void {
    const { peer, player } = this;
    if (message.type === 'close') {
      peer.owned.delete(this);
      this.watch?.end();
      if (player) peer.emit('detached', { quit: !player.ingame });
    } else if (message.type === 'output') {
      const { text, prompt, secret } = message;
      peer.emit('output', { text, prompt, secret });
      if (!player?.ingame) return;
      // Whatever changes the map also tells the builder something: a move, a door, a reload.
      const surroundings = surroundingsOf(player.room);
      const json = JSON.stringify(surroundings);
      if (json !== this.#surroundingsSent) peer.emit('surroundings', surroundings);
      this.#surroundingsSent = json;
    }
  }

  async type(player: Player, line: string): Promise<Typed> {
    const session = this.#session;
    const isAnswer = !!session.task;
    const command = session.engine.commands.find(player, firstWord(line)[0]);
    const before = !isAnswer && command?.role && command.role !== 'player' ? situationOf(player) : undefined;
    session.receive(line);
    await session.settled();
    session.flush();
    if (before) return { type: 'staff', setup: setupBetween(before, situationOf(player)) };
    return { type: isAnswer || command?.typedOnly ? 'private' : 'play' };
  }

  /** The character leaves with its console, and is not left linkdead. */
  end(): void {
    const { engine, player } = this.#session;
    if (player) engine.roster.leave(player);
    this.#session.close();
  }
}
