import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ControlError } from '../../protocol/control.js';
import { parseScenario } from '../scenario/parse.js';
import { runScenario } from '../scenario/run.js';
import { type Entry, type Recording, scenarioText } from './recording.js';
import { type Content, rehearse } from './rehearsal.js';

const NAME = /^\w[\w-]{0,63}(\/\w[\w-]{0,63}){0,4}$/;

const expectations = (entries: Entry[]): number => entries.filter(({ kind }) => kind === 'expect').length;

/** Keeps a recording in its `.play` file. */
export class Recorder {
  /** Relative to the world folder. */
  readonly file: string;
  readonly #path: string;

  /** Claims the file. Throws `ControlError` for a name that is wrong or taken. */
  constructor(
    worldDir: string,
    name: string,
    private readonly player: string,
    readonly recording: Recording,
  ) {
    const base = name.replace(/\.play$/i, '');
    if (!NAME.test(base))
      throw new ControlError('usage', 'a recording is named with letters, digits, _ and -, as in /record bells');
    this.file = `progs/${base}.play`;
    this.#path = join(worldDir, this.file);
    mkdirSync(dirname(this.#path), { recursive: true });
    try {
      writeFileSync(this.#path, scenarioText(player, recording.entries), { flag: 'wx' });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      throw new ControlError('failed', `${this.file} exists already; choose another name, or delete it`);
    }
  }

  /** Writes all that has been recorded, so that a console that is killed loses nothing. */
  saveDraft(): void {
    writeFileSync(this.#path, scenarioText(this.player, this.recording.entries));
  }

  /** Writes what holds on a fresh world, and says how that went. Without `content` the draft stays. */
  async finish(content: Content | undefined): Promise<string> {
    const { file, player, recording } = this;
    this.saveDraft();
    if (!content) return `Wrote ${file} unchecked, because the world's files have errors; see mudlark check.`;
    const entries = await rehearse(recording.entries, player, content);
    const text = scenarioText(player, entries);
    writeFileSync(this.#path, text);
    const [mistake] = (await runScenario(parseScenario(file, text), { content })).mistakes;
    if (mistake) return `Wrote ${file}, but it fails at line ${mistake.line}: ${mistake.message}`;
    const [seen, kept] = [expectations(recording.entries), expectations(entries)];
    const left = ` It expects ${kept} of the ${seen} lines seen; the rest came by chance, or not on a fresh world.`;
    return `Wrote ${file}, and it passes.${kept < seen ? left : ''}`;
  }
}
