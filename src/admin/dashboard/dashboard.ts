import { EventEmitter } from 'node:events';
import { ControlError } from '../../protocol/control.js';
import type { Detail, Link, ViewInfo, ViewRow } from '../../protocol/views.js';
import { Connection, type ConnectionOptions } from './connection.js';
import type { Size } from './draw/line.js';
import type { Style } from './draw/theme.js';
import type { Dialog } from './prompt.js';
import { DetailScreen } from './screens/detail.js';
import { ListScreen } from './screens/list.js';
import { OverviewScreen } from './screens/overview.js';
import type { Screen } from './screens/screen.js';

export interface DashboardOptions extends ConnectionOptions {
  /** The command that starts a server on this world. */
  startCommand: string;
  worldDir: string;
}

export const TICK_MS = 1000;
const NOTICE_TICKS = 10;
const PATIENT_TICKS = 2;
const MOST_ROWS = 100;
/** The top line, the views, the title, the status and the hints. */
const FRAME_LINES = 5;

/** What the dashboard shows, and how it keeps that fresh. It has one request under way at most. */
export class Dashboard extends EventEmitter<{ change: []; settled: []; quit: []; error: [unknown] }> {
  readonly connection: Connection;
  /** A view, and what has been opened from it. */
  stack: Screen[] = [];
  dialog: Dialog | undefined;
  notice: { text: string; style: Style; until: number } | undefined;
  /** The runs that this admin's breakpoints have paused and that have not been looked at. */
  paused: Link[] = [];
  vitals: ViewRow[] = [];
  size: Size = { width: 80, height: 24 };
  /** Each keeps its filter, order and place while another is shown. */
  readonly #views = new Map<string, Screen>();
  #work: Promise<void> = Promise.resolve();
  #pending = 0;
  #ticks = 0;
  #lastAnswer = 0;

  constructor(readonly options: DashboardOptions) {
    super();
    this.connection = new Connection(options, {
      opened: () => {
        if (this.stack.length) this.say('Connected again.', 'good');
        else if (this.views[0]) this.openView(this.views[0]);
      },
      closed: () => {
        // The next server will give the same ids to other things.
        [this.stack, this.dialog, this.paused, this.vitals] = [this.stack.slice(0, 1), undefined, [], []];
        for (const screen of this.#views.values()) screen.isFrozen = false;
        this.emit('change');
      },
      paused: ({ text, link }) => {
        if (this.isShowing(link)) return this.refresh();
        this.paused = [...this.paused.filter(({ id }) => id !== link.id), link];
        this.say(text, 'warn');
      },
    });
  }

  get views(): ViewInfo[] {
    return this.connection.hello?.views ?? [];
  }

  get screen(): Screen | undefined {
    return this.connection.client && this.stack.at(-1);
  }

  get bodySize(): Size {
    return { width: this.size.width, height: Math.max(1, this.size.height - FRAME_LINES) };
  }

  get isBusy(): boolean {
    return this.#pending > 0;
  }

  get isStalled(): boolean {
    return this.isBusy && this.#ticks - this.#lastAnswer > PATIENT_TICKS;
  }

  isShowing({ view, id }: Link): boolean {
    const { screen } = this;
    return screen instanceof DetailScreen && screen.link?.view === view && screen.link.id === id;
  }

  resize(size: Size): void {
    this.size = size;
    for (const screen of this.stack) screen.resize(this.bodySize);
    if (this.screen?.isBehind) this.refresh();
    this.emit('change');
  }

  say(text: string, style: Style): void {
    this.notice = { text, style, until: this.#ticks + NOTICE_TICKS };
    this.emit('change');
  }

  openView(view: ViewInfo): Screen {
    const screen =
      this.#views.get(view.name) ??
      (view.name === 'overview' ? new OverviewScreen(view, this.views, () => this.vitals) : new ListScreen(view));
    this.#views.set(view.name, screen);
    this.stack = [];
    screen.isFrozen = false;
    return this.#push(screen);
  }

  open(shown: Link | Detail): void {
    if ('sections' in shown || !this.isShowing(shown)) this.#push(new DetailScreen(shown));
    this.paused = this.paused.filter((link) => !this.isShowing(link));
  }

  back(): void {
    if (this.stack.length > 1) this.stack.pop();
    this.refresh();
  }

  /** For whoever has a clock to call, every `TICK_MS`. */
  tick(): void {
    this.#ticks++;
    if (this.notice && this.#ticks > this.notice.until) this.notice = undefined;
    if (this.isBusy) return void this.emit('change');
    this.enqueue(async () => {
      if (!this.connection.client) await this.connection.open();
      const page = await this.connection.client?.request('page', { view: 'overview', limit: MOST_ROWS });
      this.vitals = page?.rows ?? [];
      await this.load();
      await this.#forgetResumed();
    });
  }

  refresh(): void {
    this.enqueue(() => this.load());
  }

  /** Work is done in turn. What the server refuses goes to the status line. */
  enqueue(work: () => Promise<void>): void {
    if (!this.#pending++) this.#lastAnswer = this.#ticks;
    this.#work = this.#work
      .then(work)
      .catch((error) => (error instanceof ControlError ? this.say(error.message, 'error') : this.emit('error', error)))
      .then(() => {
        this.#lastAnswer = this.#ticks;
        if (!--this.#pending) this.emit('settled');
        this.emit('change');
      });
  }

  async load(): Promise<void> {
    const { screen, connection } = this;
    if (!screen || !connection.client) return;
    try {
      do await screen.load(connection.client);
      while (screen.isBehind && screen === this.screen);
      screen.failure = undefined;
    } catch (error) {
      if (!(error instanceof ControlError)) throw error;
      screen.failure = error.message;
    }
  }

  /** Anyone may have let a paused run go on. Those still paused come first among the runs. */
  async #forgetResumed(): Promise<void> {
    const known = this.paused;
    const page = known.length && (await this.connection.client?.request('page', { view: 'runs', limit: MOST_ROWS }));
    if (!page) return;
    const still = page.rows.filter(({ cells }) => cells.waits === 'debugger').map(({ cells }) => cells.id);
    this.paused = this.paused.filter((link) => still.includes(link.id) || !known.includes(link));
  }

  #push(screen: Screen): Screen {
    screen.resize(this.bodySize);
    this.stack.push(screen);
    this.refresh();
    return screen;
  }
}
