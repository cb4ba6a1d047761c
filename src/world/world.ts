import { EventEmitter } from 'node:events';
import { stripColour } from '../text/colour.js';
import { BUILT_IN_OBJECTS, plainObject } from './built-in-objects.js';
import { Calendar } from './calendar.js';
import type { Character } from './character.js';
import type { Clock } from './clock.js';
import type { Scripted, ZoneDef } from './definitions.js';
import type { Entity } from './entity.js';
import type { GameEvents } from './events.js';
import type { FileSpace } from './file-space.js';
import { Instances } from './instances.js';
import type { ItemTemplate } from './item.js';
import { Library } from './library.js';
import type { MobTemplate } from './mob.js';
import type { Affect } from './modifiers.js';
import type { Player } from './player.js';
import type { Random } from './random.js';
import { Room } from './room.js';
import { Scheduler } from './scheduler.js';
import type { Settings } from './settings.js';
import { TAG_LIMITS, Tags } from './tags.js';
import { Template } from './template.js';
import type { ProgRunner } from './triggers.js';
import { Zone } from './zone.js';

export type Log = (level: 'info' | 'warn' | 'error', message: string) => void;

/** What the world needs from the rules, which it may not import. */
export interface Rules {
  /** Starts whatever the entity does by itself, unless that is running already. */
  animate(entity: Entity): void;
  addAffect(ch: Character, affect: Affect, milliseconds: number): void;
}

export interface WorldOptions {
  settings: Settings;
  clock: Clock;
  random: Random;
  log: Log;
  rules: Rules;
  files: FileSpace;
  /** The races, spells and so on that every world starts with. */
  builtIn: readonly ZoneDef[];
  createProgs(world: World): ProgRunner;
}

/** All game state, and the indexes into it. */
export class World {
  settings: Settings;
  readonly clock: Clock;
  readonly random: Random;
  readonly log: Log;
  readonly rules: Rules;
  readonly files: FileSpace;
  readonly progs: ProgRunner;
  readonly scheduler: Scheduler;
  readonly calendar: Calendar;
  readonly library: Library;
  readonly events = new EventEmitter<GameEvents>().setMaxListeners(100);

  readonly entities = new Map<number, Entity>();
  readonly instances = new Instances(this);
  /** The real ones; an instance keeps its own copies of zones and rooms. */
  readonly zones = new Map<string, Zone>();
  readonly rooms = new Map<string, Room>();
  readonly mobTemplates = new Map<string, MobTemplate>();
  readonly itemTemplates = new Map<string, ItemTemplate>();
  /** Those in the game, linkdead or not, by name in lower case. */
  readonly players = new Map<string, Player>();

  /** The players, accounts, rooms and zones that have changed since the last commit; the world stands for its VARs. */
  readonly unsaved = new Set<Entity | World>();
  readonly vars = new Tags(() => this.unsaved.add(this), TAG_LIMITS.worldSize);
  readonly tempVars = new Tags(undefined, TAG_LIMITS.worldSize);
  /** Counts commands and batches of timers. */
  turn = 0;
  /** Goes up when definitions change, so that what was worked out from them is worked out again. */
  version = 0;
  /** The saved state of game systems; see `Slice`. Each is a document of its own. */
  slices: Record<string, object> | undefined;
  readonly unsavedSlices = new Set<string>();
  #lastGid = 0;

  constructor(options: WorldOptions) {
    this.settings = options.settings;
    this.clock = options.clock;
    this.random = options.random;
    this.log = options.log;
    this.rules = options.rules;
    this.files = options.files;
    this.scheduler = new Scheduler(this.clock);
    this.library = new Library(options.builtIn);
    this.calendar = new Calendar(this.clock);
    for (const [key, def] of Object.entries(BUILT_IN_OBJECTS)) defineIn(this.itemTemplates, key, def);
    this.progs = options.createProgs(this);
  }

  get startRoom(): Room {
    return this.#settingsRoom(this.settings.start);
  }

  get recallRoom(): Room {
    return this.#settingsRoom(this.settings.recall ?? this.settings.start);
  }

  #settingsRoom(key: string): Room {
    const room = this.rooms.get(key);
    if (!room) throw new Error(`the settings name the unknown room ${key}`);
    return room;
  }

  changed(slice: string): void {
    this.unsavedSlices.add(slice);
  }

  register(entity: Entity): number {
    this.entities.set(++this.#lastGid, entity);
    return this.#lastGid;
  }

  unregister(entity: Entity): void {
    this.entities.delete(entity.gid);
    this.progs.forget(entity);
  }

  /**
   * Adds a zone, or gives one that exists its new definitions, which all copies follow at once.
   * What the zone no longer defines is left for the caller to remove.
   */
  defineZone(def: ZoneDef): Zone {
    const zone = this.zones.get(def.zone) ?? new Zone(this, new Template(def.zone, def));
    zone.template.redefine(def);
    this.library.set(def.zone, def);
    this.zones.set(zone.key, zone);
    for (const [key, roomDef] of Object.entries(def.rooms)) {
      const room = this.rooms.get(key);
      if (room) room.redefine(zone, roomDef);
      else this.rooms.set(key, new Room(zone, new Template(key, roomDef)));
    }
    for (const [key, mob] of Object.entries(def.mobs)) defineIn(this.mobTemplates, key, mob);
    for (const [key, object] of Object.entries(def.objects)) defineIn(this.itemTemplates, key, object);
    this.version++;
    return zone;
  }

  /** For a saved object. If its definition is gone, it lives on under its last name until one comes back. */
  itemTemplateOrStandIn(key: string, name: string, holdsThings: boolean): ItemTemplate {
    const known = this.itemTemplates.get(key);
    if (known) return known;
    const standIn = defineIn(
      this.itemTemplates,
      key,
      plainObject(name, stripColour(name), { type: holdsThings ? 'container' : 'trash' }),
    );
    standIn.defined = false;
    return standIn;
  }

  /** Runs game code so that a fault in it is logged, and stops nothing else. */
  guard(what: string, action: () => void): boolean {
    try {
      action();
      return true;
    } catch (error) {
      this.log('error', `internal error in ${what}: ${(error as Error)?.stack ?? error}`);
      return false;
    }
  }

  /** Fires the timers that are due, for as long as `mayContinue` allows. */
  runTimers(mayContinue: () => boolean = () => true): void {
    const now = this.clock.now();
    this.turn++;
    do {
      const timer = this.scheduler.takeDue(now);
      if (!timer) return;
      this.guard(timer.label, () => timer.action(timer));
    } while (mayContinue());
  }
}

function defineIn<Def extends Scripted, Copy>(
  templates: Map<string, Template<Def, Copy>>,
  key: string,
  def: Def,
): Template<Def, Copy> {
  const template = templates.get(key) ?? new Template<Def, Copy>(key, def);
  if (templates.has(key)) template.redefine(def);
  templates.set(key, template);
  return template;
}
