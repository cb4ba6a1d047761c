import type { TagEntry } from '../../world/tags.js';

/** What the next world needs to carry on with a connection. That may be newer code, so fields are only ever added. */
export interface SessionMemo {
  /** The character that it plays. */
  name?: string;
  /** Or the one that it is logging in to. */
  login?: { name: string; isNew?: boolean };
  screenReader?: boolean;
  /** The command that is asking questions. It is run again, so that their answers are not taken for commands. */
  asking?: string;
  /** These two are known only after a reboot, not a crash. */
  ctags?: readonly TagEntry[];
  typed?: string[];
}

export interface ToolMemo {
  name: string;
  readonly: boolean;
  /** Of a console's character. */
  session?: SessionMemo;
}
