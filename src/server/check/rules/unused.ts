import type { KeyIndex } from '../../../content/links.js';
import { type Problem, warningAt } from '../../../content/problem.js';
import type { KeyUse } from '../../../content/yaml/shaper.js';
import { append, type ProgGraph, reach } from '../prog-graph.js';

export function* unusedProgs(keys: KeyIndex, uses: KeyUse[], graph: ProgGraph): Generator<Problem> {
  const used = new Set(uses.flatMap(({ kind, key }) => (kind === 'prog' ? key : [])));
  for (const [id, place] of keys.all('prog')) {
    if (used.has(id) || graph.mayName('prog', id)) continue;
    yield warningAt(place, `the prog "${id}" is unused`, `add a trigger with \`prog: ${id}\`, call it, or delete it`);
  }
}

/** A room that one room names is reached from there. One that anything else names, such as a portal, is a way in. */
export function* unreachableRooms(keys: KeyIndex, uses: KeyUse[], graph: ProgGraph): Generator<Problem> {
  const rooms = keys.all('room');
  const waysIn = [...rooms.keys()].filter((key) => graph.mayName('room', key));
  const exits = new Map<string, string[]>();
  for (const { kind, key, inside } of uses) {
    if (kind !== 'room') continue;
    if (inside?.kind === 'room') append(exits, inside.key, key);
    else waysIn.push(key);
  }
  const reached = reach(waysIn, (key) => exits.get(key) ?? []);
  for (const [key, place] of rooms) {
    if (!reached.has(key))
      yield warningAt(
        place,
        `the room "${key}" is unreachable`,
        'add an exit to it from a room that players can reach',
      );
  }
}
