/** What the screen shows, worked out with no terminal. */
import { shown } from './activity-log.js';
import type { BuilderConsole } from './builder-console.js';
import { type Cell, coded, rowWidth } from './cells.js';
import { drawMap, stairsOf } from './map.js';

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

export type PaneName = 'output' | 'map' | 'activity' | 'status' | 'input';

export interface Frame {
  /** A pane with a title has a border, which its area includes. */
  panes: Partial<Record<PaneName, { area: Area; title?: string; rows: Cell[][] }>>;
  cursor: { x: number; y: number };
}

/** Rooms are written for 80 columns, so the panes go beside the game only where it keeps that many. */
const GAME_COLUMNS = 80;
const SIDE = { least: 34, most: 64, mapRows: 17 };
const STRIP = { rows: 9, mapColumns: 25, leastColumns: 56, leastRows: 20 };

export function layOut(
  width: number,
  height: number,
  showsPanes: boolean,
): { output: Area; map?: Area; activity?: Area } {
  const whole = { left: 0, top: 0, width, height: Math.max(1, height - 2) };
  if (showsPanes && width > GAME_COLUMNS + SIDE.least && whole.height >= 12) {
    const side = Math.min(SIDE.most, width - GAME_COLUMNS - 1);
    const map = { left: width - side, top: 0, width: side, height: Math.min(SIDE.mapRows, (whole.height >> 1) | 1) };
    const activity = { ...map, top: map.height, height: whole.height - map.height };
    return { output: { ...whole, width: map.left - 1 }, map, activity };
  }
  if (!showsPanes || width < STRIP.leastColumns || height < STRIP.leastRows) return { output: whole };
  const map = { left: 0, top: 0, width: STRIP.mapColumns, height: STRIP.rows };
  const activity = { ...map, left: map.width, width: width - map.width };
  return { output: { ...whole, top: map.height, height: whole.height - map.height }, map, activity };
}

function statusRow({ name, state, surroundings, recorder, output }: BuilderConsole, width: number): Cell[] {
  const place = surroundings ? `${surroundings.name} (${surroundings.rooms[0]?.key})` : '';
  const situation = {
    attached: place,
    detached: 'detached: Enter takes the character back',
    offline: 'no server: waiting',
  };
  const notes = [output.linesBelow && `${output.linesBelow} more: PgDn`, recorder && `REC ${recorder.file}`].filter(
    Boolean,
  );
  const right = coded(shown(` ${notes.join(' | ') || '/help'} `));
  const left = coded(shown(` ${name} | ${situation[state]}`));
  while (left.length && rowWidth(left) + rowWidth(right) > width) left.pop();
  return [...left, ...coded(' '.repeat(Math.max(0, width - rowWidth(left) - rowWidth(right)))), ...right];
}

/** A line that is too long slides left, to keep the cursor in sight. */
function inputRow({ prompt, input }: BuilderConsole, width: number): { row: Cell[]; x: number } {
  const cells = (text: string): Cell[] => coded(`${prompt || '> '}@n${input.secret ? '' : shown(text)}`);
  const before = cells(input.beforeCursor);
  let [x, start] = [rowWidth(before), 0];
  while (x >= width && start < before.length) x -= before[start++]?.width ?? 0;
  return { row: cells(input.text).slice(start), x };
}

export function frameOf(console: BuilderConsole, width: number, height: number): Frame {
  const { output, map, activity } = layOut(width, height, console.showsPanes);
  const { row, x } = inputRow(console, width);
  const line = (top: number): Area => ({ left: 0, top: Math.max(0, top), width, height: 1 });
  const rooms = console.surroundings?.rooms ?? [];
  // The builder's own mark hides that of any stairs.
  const stairs = rooms.slice(0, 1).flatMap(stairsOf).join(', ');
  const panes: Frame['panes'] = {
    output: { area: output, rows: console.output.rows(output.width, output.height) },
    map: map && {
      area: map,
      title: stairs ? `Map (${stairs})` : 'Map',
      rows: drawMap(rooms, map.width - 2, map.height - 2).map(coded),
    },
    activity: activity && {
      area: activity,
      title: 'Triggers and errors',
      rows: console.activity.rows(activity.width - 2, activity.height - 2),
    },
    status: { area: line(height - 2), rows: [statusRow(console, width)] },
    input: { area: line(height - 1), rows: [row] },
  };
  return { panes, cursor: { x, y: height - 1 } };
}
