/** What the gateway and the world thread say to each other. Each side posts arrays of these. */

/** A reboot leaves the gateway on its old code. Raise this with any change here that an older gateway would misread. */
export const PROTOCOL_VERSION = 1;

/** What a client has said of itself. */
export interface ClientTraits {
  name?: string;
  screenReader: boolean;
  gmcp: boolean;
  /** It waits for a `status`. */
  wantsStatus: boolean;
}

/** `id` names one connection, and is never reused while the gateway runs. */
export type ToWorld =
  | { type: 'open'; id: number; address: string }
  | { type: 'line'; id: number; text: string }
  /** Never sent for a client that negotiates nothing. */
  | { type: 'client'; id: number; traits: ClientTraits }
  | { type: 'close'; id: number }
  /** Tools on the control socket have ids of their own. `json` is one line, as it came. */
  | { type: 'control-request'; id: number; json: string }
  | { type: 'control-close'; id: number }
  /** One of the gateway's own, which it has written already. */
  | LogLine
  /** Any message will do for an answer. */
  | { type: 'ping' }
  /** With `reboot`, the connections stay open and their memos are brought up to date. */
  | { type: 'stop'; reboot?: boolean };

/** One reply, which leaves in one write. Both texts hold `@` colour codes, and `\n` for line ends. */
export interface Output {
  type: 'output';
  id: number;
  text: string;
  /** Follows the text with no line end. Empty when the world is not yet ready for another line. */
  prompt: string;
  /** The client should hide what is typed, from now until an output without this flag. */
  secret: boolean;
  /** GMCP messages, which go ahead of the text. Each is a name, then perhaps a space and JSON. */
  gmcp?: string[];
  /** The player wants no EOR or GA after the prompt. */
  unmarked?: boolean;
}

/** One line about a tool on the control socket. */
export interface ControlOutput {
  /** A memo is not for the tool: the gateway keeps the last one, for the next world. */
  type: 'control-reply' | 'control-event' | 'control-memo';
  id: number;
  json: string;
}

export interface LogLine {
  type: 'log';
  level: 'info' | 'warn' | 'error';
  message: string;
}

export type FromWorld =
  | Output
  | ControlOutput
  | LogLine
  /** Players can log in. */
  | { type: 'ready' }
  /** The world did not load. `message` is for the person who started the server. */
  | { type: 'failed'; message: string }
  /** Close the connection once its output has left. */
  | { type: 'close'; id: number }
  /** MSSP's variables. */
  | { type: 'status'; id: number; status: Record<string, string> }
  /** An admin wants the server stopped. */
  | { type: 'shutdown' }
  /** An admin wants a new world thread, and one has been seen to load. */
  | { type: 'reboot' }
  /** Where a connection has got to. The gateway keeps the last one unread, for the next world. */
  | { type: 'memo'; id: number; json: string }
  | { type: 'pong' }
  /** The answer to `stop`. */
  | { type: 'stopped'; saved: boolean };

/** The connections that an earlier world left open, each with its last memo. */
export interface Survivors {
  sessions: { id: number; address: string; memo?: string }[];
  tools: { id: number; memo: string }[];
}

/** The world thread's `workerData`. */
export interface WorldThreadData {
  worldDir: string;
  /** It is ready once these are back where they were. */
  survivors?: Survivors;
  /** It only finds out whether the world loads, and leaves the saves alone. */
  trial?: boolean;
}
