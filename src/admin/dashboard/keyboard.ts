import { type Binding, withoutClashes } from './bindings.js';
import { Commands } from './commands.js';
import type { Dashboard } from './dashboard.js';
import { digitOf, helpOn } from './screens/help.js';
import type { Screen } from './screens/screen.js';

/** A key has a `name`, and `text` too if it types something. What is pasted has only `text`, so it sets nothing off. */
export interface Stroke {
  name?: string;
  text?: string;
}

/** Gives each key its meaning. */
export class Keyboard {
  readonly #commands: Commands;
  /** Keys typed ahead wait for the screen that they were meant for. */
  #waiting: Stroke[] = [];
  #isHeld = false;

  constructor(private readonly dashboard: Dashboard) {
    this.#commands = new Commands(dashboard, (work) => {
      this.#isHeld = true;
      dashboard.enqueue(work);
    });
    dashboard.on('settled', () => {
      this.#isHeld = false;
      this.#drain();
    });
  }

  get bindings(): Binding[] {
    const { dashboard } = this;
    const { dialog, screen } = dashboard;
    const quit = { keys: ['q', 'ctrl-c'], label: 'Quit', run: () => dashboard.emit('quit') };
    if (dialog || !screen) return dialog?.bindings ?? [quit];
    return withoutClashes([...this.#actions(screen), ...this.#navigation(screen), quit]);
  }

  press(stroke: Stroke): void {
    const { dashboard } = this;
    const isQuit = stroke.name === 'ctrl-c' || (stroke.name === 'q' && dashboard.isStalled && !dashboard.dialog);
    if (isQuit) return void dashboard.emit('quit');
    // What is typed at a server that hangs must not be carried out minutes later.
    if (dashboard.isStalled && this.#mustWait) this.#waiting = [];
    else this.#waiting.push(stroke);
    this.#drain();
  }

  get #mustWait(): boolean {
    const { isBusy, dialog, screen, connection } = this.dashboard;
    return isBusy && (this.#isHeld || !connection.hasTried || (!dialog && !!screen?.isBehind));
  }

  #drain(): void {
    const { dashboard } = this;
    while (this.#waiting.length && !this.#mustWait) {
      const { name = '', text } = this.#waiting.shift() ?? {};
      const binding = this.bindings.find(({ keys }) => keys.includes(name));
      if (binding) {
        if (!dashboard.dialog) dashboard.notice = undefined;
        binding.run(name);
      } else if (text) dashboard.dialog?.type(text);
      if (dashboard.screen?.isBehind && !dashboard.isBusy) dashboard.refresh();
    }
    dashboard.emit('change');
  }

  #actions({ targets, failure }: Screen): Binding[] {
    const { dashboard } = this;
    const link = targets.find((target) => target.link)?.link;
    const [run] = dashboard.paused;
    const opener = (keys: string[], label: string, help: string, to = link): Binding[] =>
      to ? [{ keys, label, help, run: () => dashboard.open(to) }] : [];
    const paused = run ? opener(['P'], 'Paused run', 'Open the run that has paused', run) : [];
    if (failure) return paused;
    return [
      ...paused,
      ...opener(['enter'], 'Open', 'Open what the cursor is on'),
      ...targets.flatMap(({ actions, subject }) =>
        actions.map((action) => ({ ...action, keys: [action.key], run: () => this.#commands.act(action, subject) })),
      ),
    ];
  }

  #navigation(screen: Screen): Binding[] {
    const { dashboard } = this;
    const { views, stack } = dashboard;
    const digits = views.map((_, at) => digitOf(at)).filter(Boolean);
    const openAt = (index: number): void => {
      const view = views.at(index % views.length);
      if (view) dashboard.openView(view);
    };
    const current = views.findIndex(({ name }) => name === stack[0]?.title);
    const freeze = (): void => {
      screen.isFrozen = !screen.isFrozen;
      dashboard.refresh();
    };
    const help = (): void =>
      screen.title === 'help' ? dashboard.back() : dashboard.open(helpOn(screen.title, this.bindings, views));
    return [
      screen.filter
        ? { keys: ['esc'], label: 'Clear filter', run: () => screen.setFilter('') }
        : { keys: ['esc'], label: 'Back', quiet: stack.length < 2, run: () => dashboard.back() },
      ...screen.bindings.filter(({ keys }) => keys.includes('tab')),
      { keys: ['/'], label: 'Filter', run: () => this.#commands.askFilter() },
      ...screen.bindings,
      {
        keys: ['space'],
        label: screen.isFrozen ? 'Thaw' : 'Freeze',
        help: 'Hold the screen still, or let it go on',
        run: freeze,
      },
      {
        keys: [':'],
        label: 'Command',
        help: 'Open a view, or run a command of the shell',
        run: () => this.#commands.askCommand(),
      },
      { keys: digits, label: 'Open a view', quiet: true, run: (digit) => openAt(digits.indexOf(digit)) },
      { keys: ['tab', 'l', 'right'], label: 'Next view', quiet: true, run: () => openAt(current + 1) },
      { keys: ['shift-tab', 'h', 'left'], label: 'Previous view', quiet: true, run: () => openAt(current - 1) },
      { keys: ['?'], label: 'Help', run: help },
    ];
  }
}
