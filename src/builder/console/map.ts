import type { NearbyRoom } from '../../protocol/console.js';

/** The step that each direction takes on the page, and the line that shows it. */
const COMPASS: Record<string, [dx: number, dy: number, line: string]> = {
  north: [0, -1, '|'],
  east: [1, 0, '-'],
  south: [0, 1, '|'],
  west: [-1, 0, '-'],
  northeast: [1, -1, '/'],
  northwest: [-1, -1, '\\'],
  southeast: [1, 1, '\\'],
  southwest: [-1, 1, '/'],
};

interface Placed {
  room: NearbyRoom;
  x: number;
  y: number;
}

/** Worlds need not be flat, so where two rooms want one square the nearer has it. */
function place(rooms: NearbyRoom[]): Map<string, Placed> {
  const byKey = new Map(rooms.map((room) => [room.key, room]));
  const placed = new Map(rooms.slice(0, 1).map((room) => [room.key, { room, x: 0, y: 0 }]));
  const taken = new Set(['0,0']);
  for (const from of placed.values()) {
    for (const { direction, to } of from.room.exits) {
      const [step, room] = [COMPASS[direction], byKey.get(to)];
      if (!step || !room || placed.has(to)) continue;
      const [x, y] = [from.x + step[0], from.y + step[1]];
      if (!taken.has(`${x},${y}`)) placed.set(to, { room, x, y });
      taken.add(`${x},${y}`);
    }
  }
  return placed;
}

export const stairsOf = ({ exits }: NearbyRoom): string[] =>
  exits.map(({ direction }) => direction).filter((direction) => !COMPASS[direction]);

function stairsMark(room: NearbyRoom): string {
  const [first, second] = stairsOf(room);
  return second ? 'x' : first === 'up' ? '^' : first ? 'v' : ' ';
}

/** Rows with `@` codes, with the first room in the middle. */
export function drawMap(rooms: NearbyRoom[], width: number, height: number): string[] {
  const grid = Array.from({ length: height }, () => Array.from({ length: width }, () => ' '));
  const placed = place(rooms);
  // The nearest rooms are drawn last, so that their view of a passage wins.
  for (const { room, x, y } of [...placed.values()].reverse()) {
    if (Math.abs(4 * x) + 1 > (width - 1) >> 1) continue;
    const put = (dx: number, dy: number, mark: string): void => {
      const [row, column] = [grid[((height - 1) >> 1) + 2 * y + dy], (width >> 1) + 4 * x + dx];
      if (row?.[column]) row[column] = mark;
    };
    for (const { direction, to, shut } of room.exits) {
      const [dx, dy, line] = COMPASS[direction] ?? [0, 0];
      const target = placed.get(to);
      const isElsewhere = target ? target.x !== x + dx || target.y !== y + dy : rooms.some(({ key }) => key === to);
      if (line) put(2 * dx, dy, shut ? '@Y+' : isElsewhere ? '@m~' : `@n${line}`);
    }
    const isHere = room === rooms[0];
    put(-1, 0, isHere ? '@G[' : '@c[');
    put(0, 0, isHere ? '@G@@' : `@W${stairsMark(room)}`);
    put(1, 0, isHere ? '@G]' : '@c]');
  }
  return grid.map((row) => row.join('').trimEnd());
}
