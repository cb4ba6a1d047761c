import type { Cell, ColumnKind } from './views.js';

const BARS = '▁▂▃▄▅▆▇█';
const BYTE_UNITS = ['B', 'KB', 'MB', 'GB'];
const two = (number: number): string => String(number).padStart(2, '0');

/** As `40µs`, `1.5ms`, `2.5s`, `4m05s`, `3h20m` or `2d04h`. */
export function durationText(milliseconds: number): string {
  if (milliseconds <= 0) return '0';
  if (milliseconds < 0.9995) return `${Math.round(milliseconds * 1000)}µs`;
  if (milliseconds < 999.5) return `${+milliseconds.toFixed(milliseconds < 10 ? 1 : 0)}ms`;
  if (milliseconds < 59_500) return `${+(milliseconds / 1000).toFixed(milliseconds < 10_000 ? 1 : 0)}s`;
  const seconds = Math.round(milliseconds / 1000);
  const [minutes, hours] = [Math.floor(seconds / 60), Math.floor(seconds / 3600)];
  if (minutes < 60) return `${minutes}m${two(seconds % 60)}s`;
  return hours < 24 ? `${hours}h${two(minutes % 60)}m` : `${Math.floor(hours / 24)}d${two(hours % 24)}h`;
}

function bytesText(bytes: number): string {
  const power = Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const size = bytes / 1024 ** power;
  return `${+size.toFixed(size < 10 ? 1 : 0)} ${BYTE_UNITS[power]}`;
}

/** In the reader's time zone, with the date unless that is today. */
function timeText(time: number): string {
  const date = new Date(time);
  const clock = [date.getHours(), date.getMinutes(), date.getSeconds()].map(two).join(':');
  if (date.toDateString() === new Date().toDateString()) return clock;
  return `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())} ${clock}`;
}

/** The last `width` values as bars `height` lines tall, scaled from zero. A steady value comes halfway up. */
export function sparklines(series: number[], width = 30, height = 1): string[] {
  const shown = series.slice(-width);
  const highest = Math.max(...shown, 2 * Math.min(...shown)) || 1;
  const levels = shown.map((value) =>
    value > 0 ? Math.max(1, Math.round((value / highest) * BARS.length * height) - 1) : 0,
  );
  return Array.from({ length: height }, (_, line) => {
    const floor = (height - 1 - line) * BARS.length;
    return levels.map((level) => BARS[Math.min(level - floor, BARS.length - 1)] ?? ' ').join('');
  });
}

export const isNumeric = (kind: ColumnKind): boolean => ['number', 'duration', 'countdown', 'bytes'].includes(kind);

export function cellText(value: Cell | undefined, kind: ColumnKind): string {
  if (Array.isArray(value)) return sparklines(value).join('');
  if (typeof value !== 'number') return String(value ?? '');
  if (kind === 'duration') return durationText(value);
  if (kind === 'countdown') return value <= 0 ? 'now' : durationText(Math.ceil(value / 100) * 100);
  if (kind === 'bytes') return bytesText(value);
  if (kind === 'time') return timeText(value);
  return kind === 'number' ? String(+value.toFixed(1)).replace(/\B(?=(\d{3})+(?!\d))/g, ',') : String(value);
}
