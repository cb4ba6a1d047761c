import type { CommandTable } from '../game/commands/command-table.js';
import type { Character } from '../world/character.js';
import type { Entity } from '../world/entity.js';
import type { Instance } from '../world/instance.js';
import { Player } from '../world/player.js';
import { Refusal } from '../world/refusal.js';
import type { Room } from '../world/room.js';
import type { World } from '../world/world.js';
import type { Zone } from '../world/zone.js';
import type { Lua } from './lua/lua.js';
import type { Thread } from './lua/native.js';
import { placeOf } from './places.js';
import type { Progs } from './progs.js';
import type { Frame, Run } from './run.js';
import { LIMITS } from './sandbox/limits.js';
import type { Scripting } from './scripting.js';
import type { Values } from './values.js';

/** What every call can reach. */
export interface Services {
  world: World;
  commands: CommandTable;
  lua: Lua;
  values: Values;
  progs: Progs;
  runs: Scripting;
}

export function present<T extends Entity>(entity: T): T {
  if (!entity.ingame) throw new Refusal('already extracted');
  return entity;
}

/** One call from Lua into the game. */
export class Call {
  constructor(
    readonly services: Services,
    readonly run: Run,
    readonly L: Thread,
  ) {}

  get world(): World {
    return this.services.world;
  }

  get frame(): Frame {
    return this.run.frame;
  }

  /** The actor, if the prog has one. */
  get actor(): Character | undefined {
    const { self } = this.frame;
    return self && present(self);
  }

  get self(): Character {
    return this.requireActor();
  }

  requireActor(): Character {
    const { actor } = this;
    if (!actor) throw new Refusal('it needs an actor (self), and this prog has none; give its trigger an `actor`');
    return actor;
  }

  /** `ch`, for the functions that act on Hercules' attached player. */
  get player(): Player {
    const { ch } = this.frame;
    if (!(ch instanceof Player)) throw new Refusal(`it needs a player as ch, and this prog has ${ch?.label ?? 'none'}`);
    return present(ch);
  }

  /** The `file:line` that is making this call. */
  get place(): string {
    const [level] = this.services.lua.stack(this.L, 1);
    const { file, line } = level ? placeOf(level) : this.frame.prog.source;
    return `${file}:${line}`;
  }

  /** Where the actor is, or else where the prog fired. */
  get here(): Room {
    const room = this.actor?.room ?? this.frame.room;
    if (!room) throw new Refusal('this prog is in no room');
    return present(room);
  }

  /** The current instance, while it lasts. */
  get instance(): Instance | undefined {
    const { instance } = this.run;
    return instance?.ingame ? instance : undefined;
  }

  /**
   * What a room's key means to this run: the current instance's copy, or that of the copy which the run is in, or for
   * a room that exists only in copies, the one that `ch` holds.
   */
  roomWithKey(key: string): Room | undefined {
    const { world, frame } = this;
    const room = this.instance?.rooms.get(key) ?? frame.room?.copy?.rooms.get(key) ?? world.rooms.get(key);
    if (!room?.isTemplate) return room?.ingame ? room : undefined;
    const { ch } = frame;
    for (const [name, { rooms }] of world.library.all('instances')) {
      const copy = ch instanceof Player && rooms.includes(key) ? world.instances.of(ch, name) : undefined;
      if (copy) return copy.rooms.get(key);
    }
    return undefined;
  }

  /** Likewise for a zone. */
  zoneWithKey(key: string): Zone | undefined {
    const zone = this.instance?.zones.get(key) ?? this.frame.room?.copy?.zones.get(key) ?? this.world.zones.get(key);
    return zone?.ingame ? zone : undefined;
  }

  /** Whether a search of the whole world by this run may find something: copies are closed to all but their own. */
  reaches(entity: Entity): boolean {
    const copy = entity.location?.copy;
    const { self, room } = this.frame;
    return copy === (self?.ingame ? self.room : room)?.copy || (!!copy && copy === this.run.instance);
  }

  /** Records who changed what, from where. */
  audit(what: string): void {
    const { events } = this.world;
    if (!events.listenerCount('audit')) return;
    events.emit('audit', `${this.place}: ${what} (${this.run.trigger} trigger on ${this.run.owner.label})`);
  }

  /** Counts something done to the world, with any text that it carries. */
  countAction(textLength = 0): void {
    const { run } = this;
    if (++run.chain.actions > LIMITS.actions)
      run.stopChain(`action limit of ${LIMITS.actions} reached; is there an endless loop?`);
    this.countOutput(textLength);
  }

  countOutput(length: number): void {
    this.run.chain.output += length;
    if (this.run.chain.output > LIMITS.output)
      this.run.stopChain(`output limit of ${LIMITS.output} characters reached`);
  }

  /** Counts a mob or object about to be loaded, given how many of it there are and how many things are beside it. */
  countLoad(copies: number, crowd: number): void {
    const { run } = this;
    if (++run.chain.loads > LIMITS.loads) run.stopChain(`load limit of ${LIMITS.loads} mobs and objects reached`);
    if (copies >= LIMITS.copies) run.stop(`copy limit: there are ${LIMITS.copies} of it in the game already`);
    if (crowd >= LIMITS.crowd) run.stop(`crowd limit: there are ${LIMITS.crowd} things there already`);
  }
}
