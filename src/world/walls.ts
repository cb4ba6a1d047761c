import type { Room } from './room.js';

type Point = readonly [x: number, z: number];

/** A line over a zone's `coords`. Nobody can go into a room on it, though whoever is there can come out. */
export interface Wall {
  from: Point;
  /** From each room to the next: -1, 0 or 1 along each axis. */
  step: Point;
  length: number;
  seeThrough: boolean;
}

function covers({ from, step, length }: Wall, [x = 0, z = 0]: readonly number[]): boolean {
  const [dx, dz] = [x - from[0], z - from[1]];
  const steps = Math.max(Math.abs(dx), Math.abs(dz));
  return steps < length && dx === steps * step[0] && dz === steps * step[1];
}

function wallsOn({ zone, def: { coords } }: Room): Wall[] {
  return coords && zone.walls.size ? [...zone.walls.values()].filter((wall) => covers(wall, coords)) : [];
}

export const isWalled = (room: Room): boolean => wallsOn(room).length > 0;
export const isScreened = (room: Room): boolean => wallsOn(room).some((wall) => !wall.seeThrough);
