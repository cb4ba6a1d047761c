import { Character, removeFrom } from './character.js';
import type { MobDef } from './definitions.js';
import type { Player } from './player.js';
import type { Room } from './room.js';
import type { Timer } from './scheduler.js';
import type { TagValue } from './tags.js';
import { Alterations, type Template, type TriggerIndex } from './template.js';
import type { MobFlag } from './vocabulary.js';

export type MobTemplate = Template<MobDef, Mob>;

export class Mob extends Character {
  readonly kind = 'mob';
  /** A player has handed it gold, which must not vanish in a restart. */
  touched = false;
  /** Whom a prog told it to remember. */
  target: Character | undefined;
  /** The player whose pet it is. */
  master: Player | undefined;
  /** In percent. */
  speed = 100;
  delay: Timer | undefined;
  alterations: Alterations<MobDef> | undefined;

  constructor(
    readonly template: MobTemplate,
    room: Room,
    /** The room whose reset loaded it. */
    public home?: Room,
  ) {
    super(room);
    const { def } = template;
    const { random } = this.world;
    this.sex = def.sex === 'either' ? (random.chance(50) ? 'male' : 'female') : def.sex;
    this.position = def.position;
    this.hp.restore(Math.max(1, def.hp ? random.roll(def.hp) : Math.floor(6 + 7 * def.level + def.level ** 2 / 2)));
    this.mana.restore(Math.max(0, def.mana ? random.roll(def.mana) : 100 + 10 * def.level));
    this.moves.restore(100 + 10 * def.level);
    this.gold = def.gold;
    template.live.add(this);
    home?.residents.push(this);
    this.arrive();
  }

  get def(): MobDef {
    return this.alterations?.over(this.template.def) ?? this.template.def;
  }

  get key(): string {
    return this.template.key;
  }

  get name(): string {
    return this.def.name;
  }

  get keywords(): string {
    return this.def.keywords;
  }

  get level(): number {
    return this.def.level;
  }

  get race(): string {
    return this.def.race;
  }

  get align(): number {
    return this.def.align;
  }

  protected override get ownTriggers(): TriggerIndex {
    return this.template.triggers;
  }

  override get chained(): MobDef {
    return this.def;
  }

  protected override get definedTags(): Record<string, TagValue> {
    return this.def.tags;
  }

  get inDefaultPosition(): boolean {
    return !this.opponent && this.position === (this.def.defaultPosition ?? this.def.position);
  }

  /** Resets bring back the others, so only these are saved in their rooms. A pet is saved with its master. */
  get worthSaving(): boolean {
    return (
      !this.master && (this.touched || this.hasTags || !!this.slices || this.items.some((item) => item.worthSaving))
    );
  }

  is(flag: MobFlag): boolean {
    return this.def.flags.includes(flag);
  }

  protected get innate(): MobDef {
    return this.def;
  }

  protected baseAttribute(): number {
    return Math.min(25, 12 + Math.floor(this.level / 4));
  }

  alter(fields: Partial<MobDef>): void {
    this.alterations ??= new Alterations();
    this.alterations.add(fields);
    this.modifiersChanged();
  }

  override changed(): void {
    (this.master ?? this.room).changed();
  }

  protected arrive(): void {
    this.room.mobs.push(this);
    if (this.worthSaving) this.changed();
    if (this.lastRoom?.zone === this.room.zone) return;
    for (const entity of [this, ...this.items]) this.world.rules.animate(entity);
  }

  protected depart(next?: Room): void {
    removeFrom(this.room.mobs, this);
    if (this.worthSaving) this.changed();
    if (next) return;
    if (this.master?.pet === this) this.master.pet = undefined;
    this.master?.changed();
    this.template.live.delete(this);
    if (this.home) removeFrom(this.home.residents, this);
  }
}
