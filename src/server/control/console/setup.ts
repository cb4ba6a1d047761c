/** A builder's situation as `=` lines of a scenario, whose player starts with nothing and has no staff commands. */
import type { Player } from '../../../world/player.js';
import type { Room } from '../../../world/room.js';
import type { TagValue } from '../../../world/tags.js';

/** Lua expressions that bring something about and take it back. Each is true. */
interface Fact {
  make: string;
  undo?: string;
}

export interface Situation {
  room: Room;
  ofPlayer: Map<string, Fact>;
  ofRoom: Map<string, Fact>;
}

const escapeCharacter = (character: string): string =>
  /["\\]/.test(character) ? `\\${character}` : `\\u{${character.charCodeAt(0).toString(16)}}`;

function lua(value: TagValue): string {
  if (typeof value === 'string') return `"${value.replace(/["\\\p{Cc}\u2028\u2029]/gu, escapeCharacter)}"`;
  if (typeof value !== 'object') return String(value);
  if ('int' in value) return value.int;
  if ('float' in value) return `(${value.float.replace('Infinity', 'math.huge').replace('NaN', '0/0')} * 1.0)`;
  return `{${value.table.map(([key, entry]) => `[${lua(key)}] = ${lua(entry)}`).join(', ')}}`;
}

const assignment = (target: string, value: string): string => `(function() ${target} = ${value} return true end)()`;
const assigned = (target: string, value: TagValue, unset = 'nil'): [string, Fact] => [
  target,
  { make: assignment(target, lua(value)), undo: assignment(target, unset) },
];

export function situationOf(player: Player): Situation {
  const { room } = player;
  const ofPlayer = new Map<string, Fact>(player.gold ? [assigned('ch.gold', player.gold, '0')] : []);
  for (const [scope, tags] of Object.entries({ TAG: player.tags, CTAG: player.ctags }))
    for (const [key, value] of tags.entries()) ofPlayer.set(...assigned(`ch.${scope}[${lua(key)}]`, value));
  for (const { gid, key, worn, template } of player.items)
    if (template.defined)
      ofPlayer.set(`${gid}`, { make: `oload(${lua(key)}, 0, "${worn ? 'wear' : 'inventory'}", ch)` });
  const ofRoom = new Map<string, Fact>();
  for (const { gid, key } of room.mobs)
    ofRoom.set(`${gid}`, { make: `mload(${lua(key)})`, undo: `purgemob(${lua(key)}, LP_SEEALL + LP_NOERR) or true` });
  for (const { gid, key } of room.items)
    ofRoom.set(`${gid}`, {
      make: `oload(${lua(key)}, 0, "room")`,
      undo: `purgeobj(${lua(key)}, LP_SEEALL + LP_ROOMONLY) or true`,
    });
  return { room, ofPlayer, ofRoom };
}

function difference(before: Map<string, Fact>, after: Map<string, Fact>): string[] {
  return [
    ...[...before].flatMap(([id, { undo }]) => (undo && !after.has(id) ? undo : [])),
    ...[...after].flatMap(([id, { make }]) => (before.get(id)?.make === make ? [] : make)),
  ];
}

const moveTo = (room: Room): string => `movechar(ch, ${lua(room.key)}) or true`;

/** For a new character. The room is left as a fresh world has it. */
export function setupFromScratch(player: Player): string[] {
  const { room, ofPlayer } = situationOf(player);
  return [...(room === player.world.startRoom ? [] : [moveTo(room)]), ...difference(new Map(), ofPlayer)];
}

/** For one staff command. What a move sets off is left to happen again by itself. */
export function setupBetween(before: Situation, after: Situation): string[] {
  if (before.room !== after.room) return [moveTo(after.room)];
  return [...difference(before.ofPlayer, after.ofPlayer), ...difference(before.ofRoom, after.ofRoom)];
}
