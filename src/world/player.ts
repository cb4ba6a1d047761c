import type { Account } from './account.js';
import { Character, removeFrom } from './character.js';
import type { Mob } from './mob.js';
import type { Party } from './party.js';
import type { Room } from './room.js';
import type { Modifier } from './rule-definitions.js';
import { Tags } from './tags.js';
import { type Attribute, ROLES, type Role } from './vocabulary.js';

const PRIME_BONUS = 3;

/** The way to the person at the keyboard. */
export interface Link {
  /** Rights that come with the connection, and are never saved. */
  role?: Role;
  /** It came through a reboot or a crash, so its `login` is no arrival. */
  resumed?: boolean;
  send(text: string): void;
  /** Has the prompt sent again, even if nothing else is. */
  showPrompt(): void;
  /** Sends a GMCP message. Absent unless the client takes them. `data` must be fit for JSON. */
  gmcp?(name: string, data?: unknown): void;
}

export class Player extends Character {
  readonly kind = 'player';
  readonly keywords: string;
  level = 1;
  race = 'human';
  class = 'warrior';
  align = 0;
  experience = 0;
  /** Before race, class, equipment and affects. */
  attributes: Record<Attribute, number> = { str: 13, int: 13, wis: 13, dex: 13, con: 13, luck: 13 };
  trains = 3;
  practices = 5;
  party: Party | undefined;
  pet: Mob | undefined;
  /** The record of a pet that no area defines now, kept until one does. */
  absentPet: object | undefined;
  role: Role = 'player';
  /** The zones that a builder may edit. */
  zones: string[] = [];
  readonly ctags = new Tags();
  /** Absent while the player is linkdead. */
  link: Link | undefined;
  /** Who last sent them a tell. */
  replyTo: Character | undefined;

  constructor(
    readonly name: string,
    readonly account: Account,
    room: Room,
  ) {
    super(room);
    this.keywords = name.toLowerCase();
    this.world.players.set(this.key, this);
    this.arrive();
  }

  get key(): string {
    return this.keywords;
  }

  override get label(): string {
    return `player ${this.name}`;
  }

  hasRole(role: Role): boolean {
    return ROLES.indexOf(this.link?.role ?? this.role) >= ROLES.indexOf(role);
  }

  protected get innate(): Partial<Modifier> {
    return this.world.library.get('races', this.race) ?? {};
  }

  protected baseAttribute(name: Attribute): number {
    return this.attributes[name] + (this.world.library.get('classes', this.class)?.prime === name ? PRIME_BONUS : 0);
  }

  override extract(): void {
    this.pet?.extract();
    super.extract();
  }

  override send(text: string): void {
    this.link?.send(text);
  }

  protected arrive(): void {
    this.room.players.push(this);
    this.room.zone.admit(this);
    this.changed();
  }

  protected depart(next?: Room): void {
    removeFrom(this.room.players, this);
    if (next?.zone !== this.room.zone) this.room.zone.release(this);
    if (!next) this.world.players.delete(this.key);
  }
}
