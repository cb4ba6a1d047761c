import { sparklines } from '../../../protocol/cell-text.js';
import type { ViewRow } from '../../../protocol/views.js';
import { clamp, cut, flow, gap, type Line, type Size, sized, span } from './line.js';

const SPACING = 3;
const NARROWEST_TILE = 17;
const MOST_ACROSS = 4;
const TALLEST_CHART = 6;

function tile({ cells: { measure, now, history }, tone }: ViewRow, width: number, height: number): Line[] {
  const value = span(String(now), tone ?? 'strong');
  const name = cut([span(String(measure))], width - value.width - 1);
  const bars = sparklines(history as number[], width, height).map((text, at): Line => {
    const unmeasured = (at === height - 1 ? '▁' : ' ').repeat(width - text.length);
    return [span(unmeasured, 'dim'), span(text, tone ?? 'chart')];
  });
  return [sized([...name, gap(1), value], width), ...bars];
}

/** The overview's measures: a chart for each that has a history, and a line for the rest. */
export function charts(rows: ViewRow[], { width, height }: Size): Line[] {
  const measured = rows.filter(({ cells }) => Array.isArray(cells.history));
  const facts = rows
    .filter((row) => !measured.includes(row))
    .map(({ cells, tone }) => [span(`${cells.measure} `), span(String(cells.now), tone ?? 'strong')]);
  const across = clamp(Math.floor((width + SPACING) / (NARROWEST_TILE + SPACING)), 1, MOST_ACROSS);
  const tileWidth = Math.max(1, Math.floor((width + SPACING) / across) - SPACING);
  const tileHeight = Math.floor((height - 1) / Math.ceil(measured.length / across));
  const spacer: Line[] = tileHeight > 3 ? [[]] : [];
  const chartHeight = clamp(tileHeight - 1 - spacer.length, 1, TALLEST_CHART);
  const lines: Line[] = [];
  for (let first = 0; first < measured.length; first += across) {
    const tiles = measured.slice(first, first + across).map((row) => tile(row, tileWidth, chartHeight));
    for (let at = 0; at <= chartHeight; at++)
      lines.push(tiles.flatMap((each, index) => [gap(index && SPACING), ...(each[at] ?? [])]));
    lines.push(...spacer);
  }
  return [...lines, ...flow(facts, width)];
}
