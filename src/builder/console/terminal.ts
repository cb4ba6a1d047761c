import { once } from 'node:events';
import { emitKeypressEvents, type Key } from 'node:readline';
import type { ControlClient } from '../../protocol/control-client.js';
import { BuilderConsole, type Host } from './builder-console.js';
import { runEditor } from './editor.js';
import { frameOf, layOut } from './frame.js';
import { Screen } from './screen.js';

const FRAME_MS = 16;
const { stdin, stdout } = process;

export interface TerminalOptions extends Pick<Host, 'worldDir' | 'connect' | 'loadContent'> {
  name: string;
  client: ControlClient;
  /** The first line shown. */
  greeting: string;
}

/** Joins a `BuilderConsole` to the keyboard, the screen and the signals of this process. */
export class Terminal {
  readonly #ending = new AbortController();
  readonly #console: BuilderConsole;
  /** Present while the console has the terminal, which it gives up for an editor or Ctrl-Z. */
  #screen: Screen | undefined;
  #frameTimer: NodeJS.Timeout | undefined;
  #isEditing = false;

  constructor(private readonly options: TerminalOptions) {
    const host: Host = {
      ...options,
      now: () => performance.now(),
      changed: this.#changed,
      quit: this.#quit,
      edit: async (place) => {
        this.#release();
        this.#isEditing = true;
        try {
          await runEditor(options.worldDir, place, this.#ending.signal);
        } finally {
          this.#isEditing = false;
          this.#take();
        }
      },
    };
    this.#console = new BuilderConsole(host, options.name);
  }

  /** Resolves when the builder leaves, with anything that there is to tell them. Rejects if it cannot attach. */
  async run(): Promise<string | undefined> {
    const ended = once(this.#ending.signal, 'abort');
    // These stay for good, so that a second signal cannot cut short the saving that follows.
    for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, this.#quit);
    // Keys that are pressed in an editor can signal the whole process group.
    for (const signal of ['SIGINT', 'SIGQUIT']) process.on(signal, () => this.#isEditing || this.#quit());
    process.on('exit', this.#release).on('uncaughtExceptionMonitor', this.#release);
    stdin.on('end', this.#quit).on('error', this.#quit);
    stdout.on('resize', this.#changed);
    try {
      this.#console.say(this.options.greeting);
      await this.#console.start(this.options.client);
      emitKeypressEvents(stdin);
      stdin.on('keypress', (character: string | undefined, key: Key) => this.#press(character, key));
      this.#take();
      await ended;
    } catch (error) {
      await this.#console.close();
      throw error;
    } finally {
      this.#release();
    }
    return this.#console.close();
  }

  readonly #quit = (): void => this.#ending.abort();

  #take(): void {
    if (this.#ending.signal.aborted) return;
    stdin.setRawMode(true).resume();
    this.#screen = new Screen(stdout, !process.env.NO_COLOR);
    this.#changed();
  }

  readonly #release = (): void => {
    if (!this.#screen) return;
    this.#screen.destroy();
    this.#screen = undefined;
    stdin.setRawMode(false).pause();
  };

  readonly #changed = (): void => {
    this.#frameTimer ??= setTimeout(() => {
      this.#frameTimer = undefined;
      this.#screen?.draw(frameOf(this.#console, stdout.columns, stdout.rows));
    }, FRAME_MS);
  };

  #press(character: string | undefined, key: Key): void {
    const { input, output, showsPanes } = this.#console;
    const { width, height } = layOut(stdout.columns, stdout.rows, showsPanes).output;
    const name = key.ctrl ? `ctrl-${key.name}` : key.name;
    if ((name === 'ctrl-c' || name === 'ctrl-d') && !input.text) this.#quit();
    else if (name === 'ctrl-c') input.clear();
    else if (name === 'tab') void this.#console.complete();
    else if (name === 'pageup' || name === 'pagedown')
      output.scroll(Math.max(1, height - 1) * (name === 'pageup' ? 1 : -1), width, height);
    else if (name === 'ctrl-l' || name === 'ctrl-z') {
      this.#release();
      // The whole job stops, with any npm that started it, and goes on from here at `fg`.
      if (name === 'ctrl-z') process.kill(0, 'SIGTSTP');
      this.#take();
    } else input.press(character, key);
    this.#changed();
  }
}
