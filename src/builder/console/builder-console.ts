import type { FilePlace, Surroundings } from '../../protocol/console.js';
import { ControlError, type ControlEvents } from '../../protocol/control.js';
import type { ControlClient } from '../../protocol/control-client.js';
import { capitalise } from '../../text/colour.js';
import { withoutControls } from '../../text/literal.js';
import { ActivityLog, shown } from './activity-log.js';
import { InputLine } from './input-line.js';
import { Recorder } from './recorder.js';
import { Recording } from './recording.js';
import type { Content } from './rehearsal.js';
import { Scrollback } from './scrollback.js';
import { runSlashCommand, SLASH_COMMANDS } from './slash-commands.js';

const SCROLLBACK_LINES = 5000;
const RECONNECT_MS = 1000;
const MOST_CHOICES_SHOWN = 60;

/** What the console needs from the world around it. */
export interface Host {
  worldDir: string;
  now(): number;
  connect(): Promise<ControlClient | undefined>;
  /** The world as its files have it now, unless they have errors. */
  loadContent(): Content | undefined;
  /** Resolves when the editor has closed. */
  edit(place: FilePlace): Promise<void>;
  /** Something that is shown has changed. */
  changed(): void;
  quit(): void;
}

/** All that `mudlark play` knows and does, apart from the terminal. */
export class BuilderConsole {
  readonly output = new Scrollback(SCROLLBACK_LINES);
  readonly activity = new ActivityLog();
  readonly input = new InputLine((line) => void this.enter(line));
  /** `detached`: the server is there, but someone else has the character. */
  state: 'attached' | 'detached' | 'offline' = 'offline';
  prompt = '';
  surroundings: Surroundings | undefined;
  recorder: Recorder | undefined;
  showsPanes = true;
  #client: ControlClient | undefined;
  /** Lines are handled one at a time, however fast they are pasted. */
  #queue: Promise<void> = Promise.resolve();
  /** The output so far of the line that the server is working on. */
  #reply: string | undefined;
  #reconnection: NodeJS.Timeout | undefined;
  #isClosing = false;

  constructor(
    private readonly host: Host,
    public name: string,
  ) {}

  /** Rejects with `ControlError` if the character cannot be had. */
  async start(client: ControlClient): Promise<void> {
    this.#client = client;
    const on = <Name extends keyof ControlEvents>(name: Name, handle: (data: ControlEvents[Name]) => void): void => {
      (client.events as NodeJS.EventEmitter).on(name, (data) => {
        handle(data);
        this.host.changed();
      });
    };
    on('output', (output) => this.#show(output));
    on('surroundings', (surroundings) => {
      this.surroundings = surroundings;
    });
    on('activity', (batch) => {
      for (const activity of batch) {
        this.activity.add(activity);
        if (activity.type === 'error' && !this.showsPanes)
          this.say(`${activity.file}:${activity.line}: ${activity.message}`, '@R');
      }
    });
    on('dropped', ({ count }) => this.say(`The console fell behind, and missed ${count} updates.`));
    on('detached', ({ quit }) => (quit ? this.quit() : this.#lose('detached')));
    client.events.on('close', () => this.#lose('offline'));
    await this.#attach();
  }

  async #attach(): Promise<void> {
    const { name } = await this.#server.request('attach', { name: this.name });
    [this.name, this.state] = [name, 'attached'];
  }

  get #server(): ControlClient {
    if (this.#client?.isOpen) return this.#client;
    throw new ControlError('failed', 'the server is not running; the console will attach again when it is');
  }

  #show({ text, prompt, secret }: ControlEvents['output']): void {
    if (text) this.output.add(text.replace(/\n$/, ''));
    this.prompt = prompt.replace(/^\n/, '');
    this.input.secret = secret;
    if (this.#reply === undefined) this.recorder?.recording.heard(text);
    else this.#reply += text;
  }

  #lose(state: 'detached' | 'offline'): void {
    if (this.#isClosing) return;
    [this.state, this.prompt, this.input.secret] = [state, '', false];
    if (state === 'offline') {
      this.say('The server has gone. Waiting for it to come back; /quit leaves.');
      this.#reconnectSoon();
    }
    void this.#inTurn(() => this.stopRecording());
  }

  #reconnectSoon(): void {
    this.#reconnection = setTimeout(async () => {
      const client = await this.host.connect().catch(() => undefined);
      if (this.#isClosing) client?.close();
      else if (!client) this.#reconnectSoon();
      else {
        this.state = 'detached';
        await this.#inTurn(() => this.start(client));
      }
    }, RECONNECT_MS);
  }

  /** A line from the console itself. */
  say(message: string, colour = '@Y'): void {
    this.output.add(colour + message.split('\n').map(shown).join('\n'));
    this.host.changed();
  }

  #inTurn(action: () => unknown): Promise<void> {
    this.#queue = this.#queue
      .then(action)
      .catch((error: Error) => this.say(capitalise(error.message).replace(/(?<![.?])$/, '.'), '@R'))
      .then(() => this.host.changed());
    return this.#queue;
  }

  /** Resolves once the line has been dealt with. */
  enter(typed: string): Promise<void> {
    const { secret } = this.input;
    const line = withoutControls(typed);
    return this.#inTurn(async () => {
      this.output.toEnd();
      this.output.add(`\n@g> @W${secret ? '' : shown(line)}`);
      // A slash alone is the game's word for `recall`.
      if (!secret && /^\s*\/\S/.test(line)) return runSlashCommand(this, line);
      return this.state === 'detached' ? this.#attach() : this.#send(line);
    });
  }

  async #send(line: string): Promise<void> {
    const sentAt = this.host.now();
    this.#reply = '';
    try {
      const typed = await this.#server.request('type', { line });
      this.recorder?.recording.typed(line, typed, this.#reply, sentAt);
      this.recorder?.saveDraft();
    } finally {
      this.#reply = undefined;
    }
  }

  /** Completes the word before the cursor, or lists what it could become. */
  async complete(): Promise<void> {
    const line = this.input.beforeCursor;
    if (this.input.secret) return;
    const words = await this.#suggestions(line).catch(() => []);
    if (line === this.input.beforeCursor && !this.input.complete(words) && words.length > 1)
      this.say(
        words.slice(0, MOST_CHOICES_SHOWN).join('  ') + (words.length > MOST_CHOICES_SHOWN ? '  ...' : ''),
        '@c',
      );
    this.host.changed();
  }

  async #suggestions(line: string): Promise<string[]> {
    if (/^\/edit\s/i.test(line)) return this.#server.request('suggest', { line, of: 'edit' });
    if (!line.startsWith('/')) return this.#server.request('suggest', { line, of: 'game' });
    return SLASH_COMMANDS.map(({ name }) => name).filter((name) => name.startsWith(line.toLowerCase()));
  }

  async edit(target: string): Promise<void> {
    const place = await this.#server.request('locate', { target });
    this.say(`Editing ${place.file}:${place.line}.`);
    await this.host.edit(place);
  }

  async startRecording(name: string): Promise<void> {
    const { host } = this;
    if (this.recorder) throw new ControlError('usage', `${this.recorder.file} is being recorded; /stop ends that`);
    const recording = new Recording(await this.#server.request('setup', {}), host.now);
    this.recorder = new Recorder(host.worldDir, name, this.name, recording);
    this.say(`Recording ${this.recorder.file}; /stop ends it.`);
  }

  /** Gives what it has said of the file, if a recording was under way. */
  async stopRecording(): Promise<string | undefined> {
    const { recorder } = this;
    this.recorder = undefined;
    const report = await recorder?.finish(this.host.loadContent());
    if (report) this.say(report);
    return report;
  }

  quit(): void {
    this.#isClosing = true;
    this.host.quit();
  }

  /** Lets go of the server, and finishes any recording. Gives what there is to say of that. */
  async close(): Promise<string | undefined> {
    this.#isClosing = true;
    clearTimeout(this.#reconnection);
    this.#client?.close();
    await this.#queue;
    return this.stopRecording();
  }
}
