/** The limits that a world sets in `mudlark.yaml`. */
export interface Limits {
  connections: number;
  connectionsPerAddress?: number;
  commandsPerSecond: number;
  hangSeconds: number;
}

/** Applies to other machines when `connectionsPerAddress` is not set. */
export const DEFAULT_CONNECTIONS_PER_ADDRESS = 32;

/** A longer line is dropped, and the player told. */
export const MAX_LINE_BYTES = 4096;

/** A line that runs on this far is not typing, and ends the connection. */
export const RUNAWAY_LINE_BYTES = 1024 * 1024;

/** Far above Mudlet's longest GMCP message. A longer subnegotiation ends the connection. */
export const MAX_SUBNEGOTIATION_BYTES = 16 * 1024;

/** How many seconds' worth of `commandsPerSecond` may run at once after a rest. */
export const BURST_SECONDS = 2;

/** With more than this waiting its turn, the socket is not read. */
export const MAX_QUEUED_INPUT_BYTES = 64 * 1024;

/** With more than this unsent, beyond what the kernel holds, the connection ends. */
export const MAX_QUEUED_OUTPUT_BYTES = 512 * 1024;

/** With more than this unsent, a tool on the control socket misses events until it has caught up. */
export const MAX_QUEUED_EVENT_BYTES = 1024 * 1024;

/** What a queued line or write counts for on top of its length, so that many tiny ones are bounded too. */
export const QUEUE_ENTRY_BYTES = 64;

/** How long a client that has finished sending is still sent replies. */
export const LAST_REPLIES_MS = 1000;

/** How long a client has to take its last output and close. */
export const CLOSE_TIMEOUT_MS = 2000;

/** How long the world has to save and stop. */
export const STOP_TIMEOUT_MS = 30_000;

/** How long a world has to load again. */
export const RESTART_TIMEOUT_MS = 120_000;

/** A first crash is followed by a restart at once. The pauses after that double, from the first to the longest. */
export const RESTART_PAUSE_MS = { first: 1000, longest: 60_000 };

/** After a world has run this long, its crash counts as a first one. */
export const HEALTHY_MS = 60_000;

/** With more than this unread, log lines are dropped. */
export const MAX_QUEUED_LOG_BYTES = 1024 * 1024;
