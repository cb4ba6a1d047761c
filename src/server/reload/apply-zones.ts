import { relocate } from '../../game/actions/movement.js';
import { animate } from '../../game/pulses.js';
import { resetRoom } from '../../game/resets.js';
import { scheduleResets } from '../../game/upkeep.js';
import { listenersTo } from '../../game/world-events/listeners.js';
import { followDefinitions } from '../../game/world-events/world-events.js';
import type { ZoneDef } from '../../world/definitions.js';
import type { Room } from '../../world/room.js';
import type { Engine } from '../engine.js';
import { followMobDefinition, followResets } from './follow-edits.js';

type Section = 'rooms' | 'mobs' | 'objects';

const keysOf = (zones: ZoneDef[], section: Section): string[] => zones.flatMap((zone) => Object.keys(zone[section]));

function removedKeys(before: ZoneDef[], after: ZoneDef[], section: Section): string[] {
  const kept = new Set(keysOf(after, section));
  return keysOf(before, section).filter((key) => !kept.has(key));
}

/** What was saved of the room stays in its zone's document, and comes back if the room does. */
function removeRoom({ world, saves }: Engine, room: Room): void {
  const players = [...room.players];
  // They are all out before any prog runs, so that none can put one back.
  for (const player of players) player.placeIn(world.recallRoom);
  for (const mob of [...room.mobs])
    if (mob.home && mob.home !== room && world.rooms.has(mob.home.key)) mob.placeIn(mob.home);
  for (const mob of [...room.residents]) if (mob.room !== room && !mob.worthSaving) mob.extract();
  saves.capture(room);
  room.extract();
  for (const player of players) {
    player.send('The place you were in is no more.');
    if (player.ingame) relocate(player, player.room);
  }
}

function removeDefinitions(engine: Engine, before: ZoneDef[], after: ZoneDef[]): void {
  const { world, saves } = engine;
  for (const template of removedKeys(before, after, 'objects').flatMap((key) => world.itemTemplates.get(key) ?? [])) {
    // Those that players have held keep their last definition, so that nobody loses anything.
    template.defined = false;
    for (const item of [...template.live]) if (!item.worthSaving) item.extract();
  }
  for (const template of removedKeys(before, after, 'mobs').flatMap((key) => world.mobTemplates.get(key) ?? [])) {
    template.defined = false;
    for (const mob of [...template.live]) {
      saves.zones.shelve(mob);
      mob.extract();
    }
  }
  const rooms = removedKeys(before, after, 'rooms').flatMap((key) => world.rooms.get(key) ?? []);
  for (const room of rooms) world.rooms.delete(room.key);
  world.version++;
  for (const room of rooms) removeRoom(engine, room);
  for (const { zone: key } of before.filter((old) => !after.some((def) => def.zone === old.zone))) {
    const zone = world.zones.get(key);
    if (zone) saves.capture(zone);
    zone?.extract();
    world.zones.delete(key);
  }
}

/** Replaces some zones' definitions with others in the running world, keeping all the state that still has a place. */
export function applyZones(engine: Engine, before: ZoneDef[], after: ZoneDef[]): void {
  const { world, saves } = engine;
  const initialised = new Set(listenersTo(world, 'init'));
  const oldRooms = new Map(before.flatMap((zone) => Object.entries(zone.rooms)));
  const oldMobs = before.flatMap((zone) => Object.entries(zone.mobs));
  const zones = after.map((def) => {
    const old = world.zones.get(def.zone)?.def;
    const zone = world.defineZone(def);
    if (!old) saves.zones.restoreZone(zone);
    if (old?.reset !== def.reset) scheduleResets(zone);
    return zone;
  });
  const rooms = keysOf(after, 'rooms').flatMap((key) => world.rooms.get(key) ?? []);
  saves.zones.wakeDormant();
  for (const room of rooms) if (!oldRooms.has(room.key)) saves.zones.restoreRoom(room);
  removeDefinitions(engine, before, after);
  for (const [key, old] of oldMobs)
    for (const mob of [...(world.mobTemplates.get(key)?.live ?? [])]) followMobDefinition(mob, old);
  for (const room of rooms) {
    const old = oldRooms.get(room.key);
    if (old) followResets(room, old);
    else resetRoom(room);
  }
  const mobs = keysOf(after, 'mobs').flatMap((key) => [...(world.mobTemplates.get(key)?.live ?? [])]);
  const items = keysOf(after, 'objects').flatMap((key) => [...(world.itemTemplates.get(key)?.live ?? [])]);
  // An event set can be on anything, anywhere.
  const hasSets = after.some(({ events }) => Object.keys(events).length);
  for (const entity of hasSets ? [...world.entities.values()] : [...zones, ...rooms, ...mobs, ...items])
    animate(entity);
  followDefinitions(world, initialised);
}
