import type { ControlClient } from '../../../protocol/control-client.js';
import type { Action, Link } from '../../../protocol/views.js';
import type { Binding } from '../bindings.js';
import type { Line, Size } from '../draw/line.js';

/** What the keys would act on now. */
export interface Target {
  link?: Link;
  actions: Action[];
  /** Says which thing the actions are for. */
  subject?: string;
}

/** What fills the middle of the terminal. */
export abstract class Screen {
  abstract readonly title: string;
  filter = '';
  /** It goes on showing what it has, so that rows can be read that would rush by. */
  isFrozen = false;
  /** Why the last request was refused. */
  failure: string | undefined;
  protected size: Size = { width: 80, height: 19 };

  /** It cannot show what it should until it has asked the server. */
  abstract get isBehind(): boolean;
  /** Those of the row come first, then those of the whole screen. */
  abstract get targets(): Target[];
  abstract get bindings(): Binding[];
  abstract load(client: ControlClient): Promise<void>;
  abstract draw(): Line[];

  /** Where the cursor is, for the title. */
  get position(): string {
    return '';
  }

  resize(size: Size): void {
    this.size = size;
  }

  setFilter(filter: string): void {
    this.filter = filter;
  }
}
