import type { Sex } from '../text/act-codes.js';
import { Entity } from './entity.js';
import type { Item } from './item.js';
import { type Affect, Modifiers } from './modifiers.js';
import { Pool } from './pool.js';
import { Refusal } from './refusal.js';
import type { Room } from './room.js';
import type { Modifier } from './rule-definitions.js';
import type { Timer } from './scheduler.js';
import type { AffectFlag, Attribute, Position, Stat, WearSlot } from './vocabulary.js';

export const MOST_GOLD = 1_000_000_000_000;

/** Something that takes time, such as a long spell. */
export interface Activity {
  label: string;
  timer: Timer;
  onInterrupt?(): void;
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
  readonly hp = new Pool(this, 'hp', 20);
  readonly mana = new Pool(this, 'mana', 10);
  readonly moves = new Pool(this, 'move', 50);
  affects: readonly Affect[] = [];
  /** Whom it is hitting. */
  opponent: Character | undefined;
  /** It is being killed, and can be killed no further. */
  dying = false;
  /** A prog has taken this mob out of play: it is in its room, but not among the `people` there. */
  disabled = false;
  /** A prog keeps it from leaving its room by itself. */
  rooted = false;
  activity: Activity | undefined;
  /** No ability can be begun before this time. */
  readyAt = 0;
  /** When each ability can next be used. */
  cooldowns: Map<string, number> | undefined;
  /** Built up by some abilities, and spent by others. */
  charges: { will: number; might: number } | undefined;
  /** Where its next ability that strikes all enemies will fall, if not around it. */
  aim: Room | undefined;
  /** Sphere's `ACTDIFF`: of what it is doing or last did, and negative if that failed. */
  difficulty = 0;
  /** Sphere's `ACT` and `TARG`: what it last acted on, and whom or what it last chose for an object. */
  act: Entity | undefined;
  targ: Entity | undefined;
  /** Whom it follows. */
  leader: Character | undefined;
  #modifiers: Modifiers | undefined;
  #modifiersVersion = 0;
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

  /** What its race or its definition gives it. */
  protected abstract get innate(): Partial<Modifier>;

  protected abstract baseAttribute(name: Attribute): number;

  get modifiers(): Modifiers {
    if (!this.#modifiers || this.#modifiersVersion !== this.world.version) {
      this.#modifiers = new Modifiers([this.innate, ...this.equipment.map((item) => item.def), ...this.affects]);
      this.#modifiersVersion = this.world.version;
    }
    return this.#modifiers;
  }

  /** Call after changing its race, its affects or what it wears. */
  modifiersChanged(): void {
    this.#modifiers = undefined;
    this.changed();
  }

  affected(flag: AffectFlag): boolean {
    return this.modifiers.affects.has(flag);
  }

  bonus(stat: Stat): number {
    return this.modifiers.stats[stat] ?? 0;
  }

  attribute(name: Attribute): number {
    return Math.max(1, this.baseAttribute(name) + this.bonus(name));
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
