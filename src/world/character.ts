import type { Sex } from '../text/act-codes.js';
import { Entity } from './entity.js';
import type { Item } from './item.js';
import { Refusal } from './refusal.js';
import type { Room } from './room.js';
import type { AffectFlag, Position, WearSlot } from './vocabulary.js';

export const MOST_GOLD = 1_000_000_000_000;

export interface Pool {
  now: number;
  max: number;
}

/** A player or a mob. */
export abstract class Character extends Entity {
  abstract override readonly kind: 'mob' | 'player';
  abstract readonly level: number;
  abstract readonly race: string;
  abstract readonly align: number;
  abstract readonly keywords: string;
  /** Carried and worn alike. */
  readonly items: Item[] = [];
  sex: Sex = 'neutral';
  position: Position = 'standing';
  readonly hp: Pool = { now: 20, max: 20 };
  readonly mana: Pool = { now: 10, max: 10 };
  readonly moves: Pool = { now: 50, max: 50 };
  lastRoom: Room | undefined;
  #room: Room;
  #gold = 0;

  /** A subclass calls `arrive` once its own fields are set. */
  constructor(room: Room) {
    super(room.world);
    this.#room = room;
  }

  /** After extraction, the room that it was last in. */
  get room(): Room {
    return this.#room;
  }

  override get location(): Room {
    return this.#room;
  }

  get gold(): number {
    return this.#gold;
  }

  set gold(amount: number) {
    if (!Number.isInteger(amount) || amount < 0 || amount > MOST_GOLD) {
      throw new Refusal(`gold must be a whole number from 0 to ${MOST_GOLD}, not ${amount}`);
    }
    this.#gold = amount;
    this.changed();
  }

  get inventory(): Item[] {
    return this.items.filter((item) => !item.worn);
  }

  get equipment(): Item[] {
    return this.items.filter((item) => item.worn);
  }

  wearing(slot: WearSlot): Item[] {
    return this.items.filter((item) => item.worn === slot);
  }

  affected(flag: AffectFlag): boolean {
    return this.items.some((item) => item.worn && item.def.affects.includes(flag));
  }

  /** Shows a line to whoever controls it. */
  send(_text: string): void {}

  /** Changes its room, with no message and no trigger. */
  placeIn(room: Room): void {
    if (!this.ingame || !room.ingame) throw new Refusal('already extracted');
    const from = this.#room;
    this.depart(room);
    this.lastRoom = from;
    this.#room = room;
    this.arrive();
  }

  /** Enters the lists of its room. */
  protected abstract arrive(): void;

  /** Leaves the lists of its room, for `next` or for good. */
  protected abstract depart(next?: Room): void;

  override extract(): void {
    if (!this.ingame) return;
    this.depart();
    super.extract();
    for (const item of [...this.items]) item.extract();
  }
}

export function removeFrom<T>(list: T[], member: T): void {
  const index = list.lastIndexOf(member);
  if (index >= 0) list.splice(index, 1);
}
