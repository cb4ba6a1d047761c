import type { Answer } from '../../protocol/control.js';
import type { Action, ViewInfo } from '../../protocol/views.js';
import { hint } from '../../text/suggest.js';
import type { Dashboard } from './dashboard.js';
import { confirmation, Prompt, type PromptOptions } from './prompt.js';
import { answerDetail } from './screens/answer.js';

const MOST_HISTORY = 100;
const MOST_LISTED = 200;
/** A longer answer gets a screen of its own. */
const MOST_NOTICE_LINES = 2;

/** Asks what an action or a typed command needs, runs it, and shows the answer. */
export class Commands {
  readonly #histories = new Map<string, string[]>();

  constructor(
    private readonly dashboard: Dashboard,
    /** Keys wait for this work, since it changes what they mean. */
    private readonly during: (work: () => Promise<void>) => void,
  ) {}

  /** The action is fixed from here on, wherever its row moves while the admin answers. */
  act({ label, command, prompt, destructive }: Action, subject = ''): void {
    const proceed = (line: string): void => (destructive ? this.#confirm(label, line, subject) : this.#run(line));
    if (!prompt) proceed(command);
    else
      this.#ask(label, {
        label: `${prompt.text}${prompt.optional ? ' (optional)' : ''}: `,
        initial: prompt.initial,
        submit: (text) => {
          this.#remember(label, text);
          if (text || prompt.optional) proceed(`${command} ${text}`.trimEnd());
        },
      });
  }

  askFilter(): void {
    const { screen } = this.dashboard;
    if (!screen) return;
    const initial = screen.filter;
    this.#ask('/', {
      label: '/',
      initial: initial && `${initial} `,
      changed: (text) => screen.setFilter(text),
      cancel: () => screen.setFilter(initial),
      submit: (text) => this.#remember('/', text),
    });
  }

  askCommand(): void {
    const { client } = this.dashboard.connection;
    this.#ask(':', {
      label: ':',
      complete: async (line) => (await client?.request('complete', { line })) ?? [],
      submit: (line) => line && this.#obey(line),
    });
  }

  #obey(line: string): void {
    const { dashboard } = this;
    const [, word = '', rest = ''] = /^(\S*)\s*(.*)$/.exec(line) ?? [];
    const commands = dashboard.connection.hello?.commands ?? [];
    const command = commands.find(({ name }) => name === word.toLowerCase());
    const view = this.#viewFor(word);
    const [shownView = '', id, ...more] = rest.split(/\s+/);
    const shown = command?.name === 'show' && !more.length ? this.#viewFor(shownView) : undefined;
    const names = commands.map(({ name }) => name);
    // A line with no command may be a misspelt `passwd`.
    if (command ? !command.secret : view) this.#remember(':', line);

    if (/^(q|quit|exit)$/i.test(word)) dashboard.emit('quit');
    else if (view && (!command || command.name === view.name)) dashboard.openView(view).setFilter(rest);
    else if (!command) dashboard.say(`there is no view or command "${word}"${hint(word, names)}`, 'error');
    else if (command.secret) dashboard.say(`use \`mudlark shell\` for ${word}, which hides what you type`, 'error');
    else if (shown && id) dashboard.open({ view: shown.name, id });
    else if (command.destructive && !dashboard.options.readonly) this.#confirm('Run this', line, '');
    else this.#run(line);
  }

  #viewFor(start: string): ViewInfo | undefined {
    return this.dashboard.views.find(({ name }) => name.startsWith(start.toLowerCase()));
  }

  readonly #close = (): void => {
    this.dashboard.dialog = undefined;
  };

  #ask(topic: string, options: PromptOptions): void {
    this.dashboard.dialog = new Prompt({ ...options, history: this.#histories.get(topic) }, this.#close, this.during);
  }

  #remember(topic: string, text: string): void {
    const earlier = this.#histories.get(topic)?.filter((each) => each !== text) ?? [];
    if (text) this.#histories.set(topic, [...earlier, text].slice(-MOST_HISTORY));
  }

  #confirm(label: string, line: string, subject: string): void {
    const detail = subject ? `${line}  (${subject})` : line;
    this.dashboard.dialog = confirmation(`${label}?`, detail, this.#close, () => this.#run(line));
  }

  #run(line: string): void {
    const { dashboard } = this;
    const { screen, connection } = dashboard;
    const { client } = connection;
    this.during(async () => {
      if (!client || !screen) return;
      const answer = await client.request('run', { line, rows: MOST_LISTED });
      screen.isFrozen = false;
      await dashboard.load();
      // The action has ended the thing that was shown.
      if (screen.failure && screen === dashboard.screen) dashboard.back();
      this.#show(line, answer);
    });
  }

  #show(line: string, answer: Answer): void {
    const { dashboard } = this;
    const room = MOST_NOTICE_LINES * dashboard.size.width;
    if (answer.type !== 'done' || answer.text.includes('\n') || answer.text.length > room)
      dashboard.open(answerDetail(line, answer));
    else dashboard.say(answer.text || 'Done.', 'error' in answer.data ? 'error' : 'good');
  }
}
