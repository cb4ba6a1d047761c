import { obviousExits } from '../../game/descriptions.js';
import { nameFor } from '../../game/messages.js';
import { experienceFor, toNextLevel } from '../../game/progress.js';
import { canSeeIn } from '../../game/visibility.js';
import { stripColour } from '../../text/colour.js';
import { SHORT_DIRECTION } from '../../world/directions.js';
import type { Player } from '../../world/player.js';
import type { Room } from '../../world/room.js';
import { roomNumber } from './room-numbers.js';

/** Of one reply, as for its text. */
const MOST_CHARACTERS = 131_072;

function vitalsOf({ hp, mana, moves }: Player): object {
  return { hp: hp.now, maxhp: hp.max, mp: mana.now, maxmp: mana.max, mv: moves.now, maxmv: moves.max };
}

function statusOf(player: Player): object {
  const { name, level, race, gold, align, position, opponent } = player;
  const [floor, ceiling] = [experienceFor(level), experienceFor(level + 1)];
  return {
    name,
    level,
    race,
    class: player.class,
    xp: Math.max(0, player.experience - floor),
    maxxp: ceiling - floor,
    tnl: toNextLevel(player),
    gold,
    align,
    position,
    enemy: opponent ? stripColour(nameFor(player, opponent)) : '',
    enemypct: opponent?.hp.percent ?? 0,
  };
}

function infoOf(room: Room): object {
  const exits = obviousExits(room).map(({ direction, to }) => [SHORT_DIRECTION[direction], to && roomNumber(to)]);
  return {
    num: roomNumber(room),
    name: stripColour(room.name),
    area: stripColour(room.zone.name),
    environment: room.def.sector,
    details: room.copy ? ['instance'] : [],
    exits: Object.fromEntries(exits),
  };
}

/** The GMCP messages for one client. A state is sent whole, and only when it has changed. */
export class GmcpFeed {
  readonly #lastSent = new Map<string, string>();
  #waiting: string[] = [];
  #size = 0;
  #room: Room | undefined;

  /** False if this reply has no room left for it. */
  add(name: string, data?: unknown): boolean {
    if (this.#size > MOST_CHARACTERS) return false;
    const message = data === undefined ? name : `${name} ${JSON.stringify(data)}`;
    this.#size += message.length;
    this.#waiting.push(message);
    return true;
  }

  /** Has every state sent again, for a client that may have missed it. */
  forget(): void {
    this.#lastSent.clear();
  }

  update(player: Player): void {
    const { name, room, world } = player;
    if (world.settings.mediaUrl) this.#state('Client.Media.Default', { url: world.settings.mediaUrl });
    this.#state('Char.Name', { name, fullname: name });
    this.#state('Char.Vitals', vitalsOf(player));
    this.#state('Char.Status', statusOf(player));
    if (room !== this.#room) this.#lastSent.delete('Room.Info');
    this.#room = room;
    if (canSeeIn(player, room)) this.#state('Room.Info', infoOf(room));
  }

  #state(name: string, data: object): void {
    const json = JSON.stringify(data);
    if (json !== this.#lastSent.get(name) && this.add(name, data)) this.#lastSent.set(name, json);
  }

  take(): string[] | undefined {
    const messages = this.#waiting;
    if (!messages.length) return undefined;
    this.#waiting = [];
    this.#size = 0;
    return messages;
  }
}
