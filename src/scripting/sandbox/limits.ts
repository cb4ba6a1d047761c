const MEBIBYTE = 1_048_576;

/**
 * A stretch is what a run does between two waits. A chain is one stretch together with every run that it sets off,
 * directly or not.
 */
export const LIMITS = {
  /** Of one stretch. Work done for it in the library counts too. */
  instructions: 1_000_000,
  /** Of one chain, in processor time. It catches what is slow without being many instructions. One stall, such as a garbage collection, is excused. */
  milliseconds: 50,
  /** Triggers and prog calls inside one another. */
  depth: 32,
  /** Calls that act on the world, by one chain. */
  actions: 1000,
  /** Characters of text passed to those calls, by one chain. */
  output: 131_072,
  /** Mobs and objects loaded by one chain. */
  loads: 250,
  /** Progs load no more of a mob or object while this many of it are in the game. */
  copies: 5000,
  /** Nor into a room, character or container that holds this many. */
  crowd: 1000,
  /** Waiting runs that stem from one original run. */
  waitingKin: 1000,
  /** Waiting runs in all. */
  waitingRuns: 200_000,
  /** The shortest wait, so that a loop around `wait(0)` leaves time for others. */
  shortestWaitMs: 10,
  /** Of one string. */
  stringBytes: MEBIBYTE,
  /** Of one table, buffer or stack. */
  blockBytes: 4 * MEBIBYTE,
  /** Of one run, over its whole life. */
  runBytes: 16 * MEBIBYTE,
  /** Past this much in all, a run gets `smallRunBytes` at most. */
  sharedBytes: 512 * MEBIBYTE,
  /** Of one run, while memory is that short. */
  smallRunBytes: 65_536,
  /** Of all runs together. */
  totalBytes: 1536 * MEBIBYTE,
} as const;
