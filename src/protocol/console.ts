/** The part of the control protocol that the builder's console uses. */

export interface FilePlace {
  /** Relative to the world folder. */
  file: string;
  line: number;
}

export interface NearbyExit {
  direction: string;
  to: string;
  shut: boolean;
}

export interface NearbyRoom {
  key: string;
  exits: NearbyExit[];
}

export interface Surroundings {
  name: string;
  /** The builder's room comes first, and the others in order of distance. */
  rooms: NearbyRoom[];
}

/** A trigger that fired or an error that was raised. All its text is plain. */
export type Activity =
  | { type: 'trigger'; trigger: string; prog: string; owner: string; result: 'true' | 'false' | 'waited' | '' }
  | ({ type: 'error'; message: string } & FilePlace)
  /** There were this many more than are worth sending. */
  | { type: 'skipped'; count: number };

/** What a typed line was, to someone who is recording. */
export type Typed =
  /** Any player could have typed it. */
  | { type: 'play' }
  /** It was about the account, and may hold a password. */
  | { type: 'private' }
  /** A scenario's player could not type it. `setup` is Lua that has its effect on the player and the room. */
  | { type: 'staff'; setup: string[] };

export interface ConsoleMethods {
  /** Enters the game as this character, with an admin's rights until the connection ends. */
  attach: { params: { name: string }; result: { name: string } };
  /** Its reply follows the output that the line caused at once. */
  type: { params: { line: string }; result: Typed };
  /** As `complete`, for a line of the game or for the argument of `/edit`. */
  suggest: { params: { line: string; of: 'game' | 'edit' }; result: string[] };
  /** Where something is written: `area`, a prog, a key, or with no target the prog or room at hand. */
  locate: { params: { target: string }; result: FilePlace };
  /** Lua expressions that make a new character stand where this one does, with what it has. */
  setup: { params: Record<string, never>; result: string[] };
}

export interface ConsoleEvents {
  /** Both texts hold `@` colour codes. */
  output: { text: string; prompt: string; secret: boolean };
  surroundings: Surroundings;
  activity: Activity[];
  /** The character is no longer the console's. `quit` is true if it has left the game. */
  detached: { quit: boolean };
}
