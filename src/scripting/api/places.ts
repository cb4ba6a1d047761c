/** Hercules' maps, areas and NPCs: zones, rectangles over the rooms' `coords`, and whatever has triggers. */
import { plain } from '../../text/literal.js';
import { hint } from '../../text/suggest.js';
import type { Entity } from '../../world/entity.js';
import type { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { Room } from '../../world/room.js';
import { Zone } from '../../world/zone.js';
import { type Call, present } from '../call.js';
import { entity, number, type Param, text, WRONG } from './params.js';
import { firstInReach } from './search.js';

/** Hercules' name for the map that a script is on. */
export const THIS_ZONE = 'this';

export function ownZone(call: Call): Zone {
  const { subject } = call.frame;
  return subject instanceof Zone && !call.actor ? present(subject) : call.here.zone;
}

/** A handle, a key or `"this"`. */
export const zone = (name = 'zone'): Param<Zone> => ({
  name,
  type: 'ZONE|string',
  refers: ['zone'],
  read(call, index) {
    const handle = call.services.values.entityAt(call.L, index);
    if (handle) return handle instanceof Zone ? handle : WRONG;
    const given = text().read(call, index);
    if (given === WRONG) return WRONG;
    const key = plain(given).toLowerCase();
    const found = key === THIS_ZONE ? ownZone(call) : call.zoneWithKey(key);
    if (!found) throw new Refusal(`there is no zone "${key}"${hint(key, call.world.zones.keys())}`);
    return found;
  },
});

/** The parameters that name an area. Their values, as a list, are an `Area`. */
export const AREA = [zone(), number('x1'), number('z1'), number('x2'), number('z2')] as const;
export type Area = readonly [zone: Zone, x1: number, z1: number, x2: number, z2: number];

const isBetween = (value: number | undefined, a: number, b: number): boolean =>
  value !== undefined && value >= Math.min(a, b) && value <= Math.max(a, b);

/** Edges count, any two opposite corners will do, and a room without `coords` is in no area. */
export const isInRectangle = ({ def: { coords } }: Room, x1: number, z1: number, x2: number, z2: number): boolean =>
  isBetween(coords?.[0], x1, x2) && isBetween(coords?.[1], z1, z2);

export function roomsIn(call: Call, [within, x1, z1, x2, z2]: Area): Room[] {
  call.run.spend(within.rooms.size);
  return [...within.rooms].filter((room) => !room.isTemplate && isInRectangle(room, x1, z1, x2, z2));
}

export const playersIn = (call: Call, area: Area): Player[] => roomsIn(call, area).flatMap((room) => room.players);

/** A handle, or the key of a mob: the actor if it is one, else one in the room, else the oldest. */
export const npcIfAny = (name = 'npc'): Param<Entity | undefined> => ({
  name,
  type: 'ENTITY|string',
  refers: ['mob'],
  read(call, index) {
    const handle = entity().read(call, index);
    if (handle !== WRONG) return handle;
    const given = text().read(call, index);
    if (given === WRONG) return WRONG;
    const key = plain(given).toLowerCase();
    const { mobTemplates } = call.world;
    const template = mobTemplates.get(key);
    if (!template) throw new Refusal(`there is no mob "${key}"${hint(key, mobTemplates.keys())}`);
    const { self, room } = call.frame;
    const near = [self, ...(room?.mobs ?? [])].find((each) => each?.ingame && each.key === key);
    return near ?? firstInReach(call, template.live);
  },
});

/** Likewise, and it is an error if no such mob is in the game. */
export const npc = (name = 'npc'): Param<Entity> => ({
  ...npcIfAny(name),
  read(call, index) {
    const found = npcIfAny(name).read(call, index);
    if (!found) throw new Refusal(`no "${call.services.lua.string(call.L, index).toLowerCase()}" is in the game`);
    return found;
  },
});
