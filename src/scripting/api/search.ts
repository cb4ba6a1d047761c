/** How prog functions turn a name, a key or "all" into characters and objects. */
import { isActive } from '../../game/community/player-flags.js';
import { groupHere } from '../../game/groups.js';
import { canSee } from '../../game/visibility.js';
import type { Character } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import type { Item } from '../../world/item.js';
import { hasKeywords } from '../../world/keywords.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { Room } from '../../world/room.js';
import type { Call } from '../call.js';
import { LP } from './options.js';

export type Scope = 'room' | 'zone' | 'world';

export function scopeOf(options: number, usual: Scope): Scope {
  if (options & LP.ROOMONLY) return 'room';
  if (options & LP.ZONEONLY) return 'zone';
  return options & LP.WORLD ? 'world' : usual;
}

/** Whether the options let this character be a target. */
export function qualifies(call: Call, ch: Character, options: number): boolean {
  const isPlayer = ch instanceof Player;
  if (options & (isPlayer ? LP.MOBONLY : LP.PLRONLY) || (options & LP.ACTIVEONLY && isPlayer && !isActive(ch)))
    return false;
  return isVisible(call, ch, options);
}

function isVisible(call: Call, ch: Character, options: number): boolean {
  if (options & LP.SEEALL) return true;
  const { actor } = call;
  return !actor || canSee(actor, ch);
}

/** Nearest first. */
function* everyone(call: Call, scope: Scope, here: Room | undefined, options: number): Generator<Character> {
  if (here) yield* here.people;
  if (scope === 'room') return;
  const isInScope = (ch: Character): boolean => ch.room !== here && (scope === 'world' || ch.room.zone === here?.zone);
  for (const player of call.world.players.values()) if (isInScope(player)) yield player;
  if (options & LP.PLRONLY) return;
  if (scope === 'zone') for (const room of here?.zone.rooms ?? []) yield* room.mobs.filter(isInScope);
  else
    for (const template of call.world.mobTemplates.values())
      for (const mob of template.live) if (isInScope(mob)) yield mob;
}

function* copies(live: Iterable<Character>, key: string, scope: Scope, here: Room | undefined): Generator<Character> {
  if (here) yield* here.mobs.filter((mob) => mob.key === key);
  if (scope === 'room') return;
  for (const mob of live) if (mob.room !== here && (scope === 'world' || mob.room.zone === here?.zone)) yield mob;
}

export interface Search {
  scope: Scope;
  options: number;
  /** The centre of the search, if not where the prog is. */
  here?: Room;
  accepts?: (ch: Character) => boolean;
}

/** `"all"` is everyone but the actor; a mob key is the first such mob, or with LP_ALLMOBS each; a name is the first. */
export function findPeople(call: Call, who: Character | string, search: Search): Character[] {
  const found = findNamed(call, who, search);
  return search.options & LP.GROUP ? [...new Set(found.flatMap(groupHere))] : found;
}

function findNamed(call: Call, who: Character | string, { scope, options, accepts, ...search }: Search): Character[] {
  if (typeof who !== 'string') return qualifies(call, who, options & (LP.SEEALL | LP.ACTIVEONLY)) ? [who] : [];
  const { self, room } = call.frame;
  const here = search.here ?? (self?.ingame ? self.room : room);
  const template = call.world.mobTemplates.get(who);
  const wantsMany = who === 'all' || (!!template && !!(options & LP.ALLMOBS));
  const isNamed = (ch: Character): boolean =>
    who === 'all' ? ch !== self : hasKeywords(ch.keywords, who, !!(options & LP.EXACT));
  const isWanted = (ch: Character): boolean =>
    (!!template || (isNamed(ch) && !ch.disabled)) &&
    (scope !== 'world' || call.reaches(ch)) &&
    qualifies(call, ch, options) &&
    (accepts?.(ch) ?? true);
  const named = call.world.players.get(who);
  if (named && (scope === 'world' || named.room === here) && who !== 'all' && isWanted(named)) return [named];
  const found: Character[] = [];
  for (const ch of template ? copies(template.live, who, scope, here) : everyone(call, scope, here, options)) {
    if (isWanted(ch) && found.push(ch) && !wantsMany) break;
  }
  return found;
}

/** As `findPeople`, but finding nobody is an error unless LP_NOERR is set. */
export function requirePeople(call: Call, who: Character | string, search: Search): Character[] {
  // Aardwolf moves or purges a character given by handle whether or not they are active.
  const found = findPeople(
    call,
    who,
    typeof who === 'string' ? search : { ...search, options: search.options & ~LP.ACTIVEONLY },
  );
  if (found.length || who === 'all' || search.options & LP.NOERR) return found;
  if (typeof who === 'string') throw new Refusal(`found no "${who}"; add LP_NOERR if that is expected`);
  throw new Refusal(`the actor cannot see ${who.name}; add LP_SEEALL or LP_NOERR`);
}

/** Acts on each target that is still in the game when its turn comes. */
export function forEachTarget<T extends Character | Item>(call: Call, targets: T[], action: (target: T) => void): void {
  for (const target of targets) {
    call.run.checkTime();
    if (target.ingame && !call.run.stopped) action(target);
  }
}

export function firstInReach<T extends Entity>(call: Call, live: Iterable<T> = []): T | undefined {
  for (const copy of live) if (call.reaches(copy)) return copy;
  return undefined;
}

/** Tests objects against a key, or against keywords where no object has that key. */
export function itemTest(call: Call, keyOrName: string): (item: Item) => boolean {
  if (call.world.itemTemplates.has(keyOrName)) return (item) => item.key === keyOrName;
  return (item) => hasKeywords(item.keywords, keyOrName);
}
