/** In the order that exits are listed. The first six are also numbered 0 to 5 in trigger phrases. */
export const DIRECTIONS = [
  'north',
  'east',
  'south',
  'west',
  'up',
  'down',
  'northeast',
  'northwest',
  'southeast',
  'southwest',
] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const OPPOSITE: Record<Direction, Direction> = {
  north: 'south',
  east: 'west',
  south: 'north',
  west: 'east',
  up: 'down',
  down: 'up',
  northeast: 'southwest',
  northwest: 'southeast',
  southeast: 'northwest',
  southwest: 'northeast',
};

export const SHORT_DIRECTION: Record<Direction, string> = {
  north: 'n',
  east: 'e',
  south: 's',
  west: 'w',
  up: 'u',
  down: 'd',
  northeast: 'ne',
  northwest: 'nw',
  southeast: 'se',
  southwest: 'sw',
};

/** Reads `north`, `nor`, `n` or `ne`, in any letter case. */
export function parseDirection(word: string): Direction | undefined {
  const wanted = word.toLowerCase();
  if (!wanted) return undefined;
  return (
    DIRECTIONS.find((direction) => SHORT_DIRECTION[direction] === wanted) ??
    DIRECTIONS.find((direction) => direction.startsWith(wanted))
  );
}
