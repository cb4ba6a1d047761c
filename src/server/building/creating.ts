import type { Fields } from '../../content/edit/render.js';
import { areaSchema } from '../../content/schema/area.js';
import { relocate } from '../../game/actions/movement.js';
import { firstWord } from '../../game/targets.js';
import { stripColour } from '../../text/colour.js';
import { hint } from '../../text/suggest.js';
import { type Direction, OPPOSITE } from '../../world/directions.js';
import { Refusal } from '../../world/refusal.js';
import type { Room } from '../../world/room.js';
import { AreaEdit } from './area-edit.js';
import { type Builder, buildingCommand, type DefinitionKind } from './builder.js';
import { directionNamed, kindNamed } from './subjects.js';

const NEW_ROOM = 'A New Room';
const LONGEST_KEY_WORD = 30;

/** `zone-word` from the name, or `zone-number` without one. */
function freeKey(builder: Builder, kind: DefinitionKind, zone: string, name: string): string {
  const words = stripColour(name)
    .normalize('NFD')
    .toLowerCase()
    .replace(/^(an?|the|some) |[\p{M}']/gu, '');
  const word = words
    .slice(0, LONGEST_KEY_WORD)
    .match(/[a-z0-9]+/g)
    ?.join('-');
  for (let number = 1; ; number++) {
    const key = [zone, word, word && number === 1 ? '' : number].filter(Boolean).join('-');
    if (!builder.placeOf(kind, key)) return key;
  }
}

interface Naming {
  zone: string;
  key: string;
  name: string;
}

/** Reads `[KEY] [NAME]`. The first word is a key if it starts with a zone's, and then says which zone it is for. */
function readNaming(builder: Builder, kind: DefinitionKind, line: string): Naming {
  const [word, rest] = firstWord(line);
  const key = word.toLowerCase();
  const [zone] = [...builder.world.zones.keys()]
    .filter((each) => key.startsWith(`${each}-`))
    .sort((a, b) => b.length - a.length);
  if (zone) {
    if (builder.placeOf(kind, key)) throw new Refusal(`The ${kind} ${key} exists already.`);
    return { zone, key, name: rest };
  }
  const here = builder.room.zone.key;
  return { zone: here, key: freeKey(builder, kind, here, line), name: line };
}

/** On the map x grows east and z grows north. */
function coordsBeyond({ def }: Room, direction: Direction): Fields {
  const [x, z] = def.coords ?? [];
  const step = (ahead: string, behind: string): number => +direction.includes(ahead) - +direction.includes(behind);
  return x === undefined || z === undefined ? {} : { coords: [x + step('east', 'west'), z + step('north', 'south')] };
}

/** Leads an exit to `to`, unless it leads somewhere else already. */
function link(edit: AreaEdit, from: string, direction: Direction, to: string): void {
  edit.update({ kind: 'room', key: from }, `exits.${direction}`, (old) => {
    const leadsTo = typeof old === 'object' ? (old as Fields).to : old;
    if (leadsTo && leadsTo !== to) throw new Refusal(`${from} has an exit ${direction} already, to ${leadsTo}.`);
    return leadsTo ? old : old ? { ...old, to } : to;
  });
}

function dig(builder: Builder, line: string): void {
  const { room, world } = builder;
  const [word, rest] = firstWord(line);
  if (!word) throw builder.misuse();
  const direction = directionNamed(word);
  const edit = new AreaEdit(builder);
  const existing = world.rooms.get(rest.toLowerCase());
  if (existing) {
    link(edit, room.key, direction, existing.key);
    link(edit, existing.key, OPPOSITE[direction], room.key);
    edit.save(`Linked ${room.key} ${direction} to ${existing.key}, both ways,`);
    return;
  }
  const { zone, key, name } = readNaming(builder, 'room', rest);
  if (name === rest && /^[a-z0-9_]+(-[a-z0-9_]+)+$/.test(rest))
    throw new Refusal(
      `There is no room "${rest}", nor a zone that it could be in${hint(rest, world.rooms.keys()) || '.'}`,
    );
  link(edit, room.key, direction, key);
  const coords = zone === room.zone.key ? coordsBeyond(room, direction) : {};
  const fields = { name: name || NEW_ROOM, ...coords, exits: { [OPPOSITE[direction]]: room.key } };
  edit.define(zone, { kind: 'room', key }, fields).save(`Dug ${direction} to the new room ${key}`);
}

function undig(builder: Builder, word: string): void {
  const { room, world } = builder;
  if (!word) throw builder.misuse();
  const direction = directionNamed(word);
  const exit = room.def.exits[direction];
  if (!exit) throw new Refusal(`There is no exit ${direction}.`);
  const edit = new AreaEdit(builder).update({ kind: 'room', key: room.key }, `exits.${direction}`, () => undefined);
  const next = world.rooms.get(exit.to ?? '');
  const leadsBack = next?.def.exits[OPPOSITE[direction]]?.to === room.key;
  const bothWays = leadsBack && builder.mayChange(next.zone.key);
  if (bothWays) edit.update({ kind: 'room', key: next.key }, `exits.${OPPOSITE[direction]}`, () => undefined);
  const wayBack = bothWays ? ', and the way back,' : leadsBack ? ', but not the way back,' : '';
  edit.save(`Removed the exit ${direction} of ${room.key}${wayBack}`);
}

function createZone(builder: Builder, line: string): string {
  const [word, name] = firstWord(line);
  const zone = word.toLowerCase();
  const [issue] = areaSchema.safeParse({ zone }).error?.issues ?? [];
  if (issue) throw new Refusal(`A zone's key ${issue.message}.`);
  if (builder.world.zones.has(zone)) throw new Refusal(`The zone ${zone} exists already.`);
  const key = freeKey(builder, 'room', zone, '');
  new AreaEdit(builder)
    .defineZone(zone, name)
    .define(zone, { kind: 'room', key }, { name: NEW_ROOM, coords: [0, 0] })
    .save(`Created zone ${zone}, with the room ${key},`);
  return key;
}

function createDefinition(builder: Builder, kind: DefinitionKind, line: string): string {
  const { zone, key, name } = readNaming(builder, kind, line);
  const fields = { name: name || (kind === 'room' ? NEW_ROOM : `a new ${kind}`) };
  new AreaEdit(builder).define(zone, { kind, key }, fields).save(`Created ${kind} ${key}`);
  return key;
}

export const CREATING_COMMANDS = [
  buildingCommand({
    name: 'dig',
    usage: 'DIRECTION [KEY] [NAME]',
    help: 'Makes an exit and the way back: to the room with that key, or else to a new room.',
    run: dig,
  }),
  buildingCommand({
    name: 'undig',
    usage: 'DIRECTION',
    help: 'Removes an exit and the way back. The room beyond stays.',
    run: undig,
  }),
  buildingCommand({
    name: 'create',
    usage: 'mob|obj|room|zone [KEY] [NAME]',
    help: 'Defines something new, with a key made from its name unless you give one. A new zone needs a key, and gets a file and a first room. You are taken to a new room.',
    run(builder, line) {
      const [word, rest] = firstWord(line);
      const kind = kindNamed(word);
      if (!kind || kind === 'player' || (!rest && kind !== 'room')) throw builder.misuse();
      const key = kind === 'zone' ? createZone(builder, rest) : createDefinition(builder, kind, rest);
      const room = kind === 'zone' || kind === 'room' ? builder.world.rooms.get(key) : undefined;
      if (room) relocate(builder.player, room);
    },
  }),
];
