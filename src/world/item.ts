import { type Character, removeFrom } from './character.js';
import type { ObjectDef } from './definitions.js';
import { Entity } from './entity.js';
import { Refusal } from './refusal.js';
import type { Room } from './room.js';
import type { TagValue } from './tags.js';
import { Alterations, type Template, type TriggerIndex } from './template.js';
import type { ItemFlag, WearSlot } from './vocabulary.js';

export type ItemTemplate = Template<ObjectDef, Item>;
export type Holder = Room | Character | Item;

export const MOST_NESTING = 16;

/** An object. It always has exactly one holder. */
export class Item extends Entity {
  readonly kind = 'object';
  /** What is inside it. */
  readonly items: Item[] = [];
  /** A player has held it, so it is saved wherever it is left. */
  touched = false;
  alterations: Alterations<ObjectDef> | undefined;
  #holder: Holder;
  #worn: WearSlot | undefined;

  constructor(
    readonly template: ItemTemplate,
    holder: Holder,
  ) {
    super(holder.world);
    this.#holder = holder;
    template.live.add(this);
    this.#arrive();
  }

  get def(): ObjectDef {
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

  get holder(): Holder {
    return this.#holder;
  }

  /** Itself, or the outermost container around it. */
  get outermost(): Item {
    return this.#holder instanceof Item ? this.#holder.outermost : this;
  }

  /** Who has it, however deeply it is packed. */
  get carrier(): Character | undefined {
    const { holder } = this.outermost;
    return holder.kind === 'mob' || holder.kind === 'player' ? holder : undefined;
  }

  override get location(): Room {
    return this.#holder.location;
  }

  protected override get ownTriggers(): TriggerIndex {
    return this.template.triggers;
  }

  override get chained(): ObjectDef {
    return this.def;
  }

  protected override get definedTags(): Record<string, TagValue> {
    return this.def.tags;
  }

  get worn(): WearSlot | undefined {
    return this.#worn;
  }

  set worn(slot: WearSlot | undefined) {
    if (slot !== this.#worn) this.carrier?.modifiersChanged();
    this.#worn = slot;
    this.changed();
  }

  get amount(): number {
    return this.def.amount ?? 1;
  }

  /** With what is inside it. */
  get weight(): number {
    return this.def.weight * this.amount + (this.load * this.def.weightPercent) / 100;
  }

  get load(): number {
    return this.items.reduce((sum, item) => sum + item.weight, 0);
  }

  /** Resets bring back the others, so only these are saved where they lie. */
  get worthSaving(): boolean {
    return this.touched || this.hasTags || !!this.slices || this.items.some((item) => item.worthSaving);
  }

  is(flag: ItemFlag): boolean {
    return this.def.flags.includes(flag);
  }

  alter(fields: Partial<ObjectDef>): void {
    this.alterations ??= new Alterations();
    this.alterations.add(fields);
    if (this.#worn) this.carrier?.modifiersChanged();
    this.changed();
  }

  override changed(): void {
    this.#holder.changed();
  }

  /** False if it would end up inside itself, or packed too deeply. */
  fitsInside(container: Item): boolean {
    let depth = this.#height;
    for (let outer: Holder = container; outer instanceof Item; outer = outer.#holder) {
      if (outer === this) return false;
      depth++;
    }
    return depth <= MOST_NESTING;
  }

  get #height(): number {
    return 1 + this.items.reduce((most, item) => Math.max(most, item.#height), 0);
  }

  /** Changes its holder, with no message and no trigger. Both holders are saved in the same commit. */
  moveTo(holder: Holder): void {
    if (!this.ingame || !holder.ingame) throw new Refusal('already extracted');
    if (holder instanceof Item && !this.fitsInside(holder))
      throw new Refusal(`${this.name} does not fit inside ${holder.name}`);
    this.#depart();
    this.#holder = holder;
    this.#arrive();
  }

  #arrive(): void {
    this.#holder.items.push(this);
    this.changed();
    this.#noteArrival(this.carrier?.kind === 'player');
  }

  #noteArrival(withPlayer: boolean): void {
    this.touched ||= withPlayer;
    this.world.rules.animate(this);
    for (const item of this.items) item.#noteArrival(withPlayer);
  }

  #depart(): void {
    removeFrom(this.#holder.items, this);
    this.worn = undefined;
  }

  override extract(): void {
    if (!this.ingame) return;
    this.#depart();
    this.template.live.delete(this);
    super.extract();
    for (const item of [...this.items]) item.extract();
  }
}
