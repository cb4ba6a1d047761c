import { withoutControls } from '../../text/literal.js';
import type { Binding } from './bindings.js';
import { charactersOf, clamp, cut, type Line, span, split, widthOf, wrap } from './draw/line.js';

/** Has the keyboard until it is answered. Each of its bindings that ends it calls `close` first. */
export interface Dialog {
  bindings: Binding[];
  /** Is given what no binding takes. */
  type(text: string): void;
  draw(width: number): Line[];
}

export function confirmation(question: string, detail: string, close: () => void, proceed: () => void): Dialog {
  const agree = (): void => {
    close();
    proceed();
  };
  return {
    bindings: [
      { keys: ['y', 'Y'], label: 'Yes', destructive: true, run: agree },
      { keys: ['n', 'N', 'esc', 'enter', 'q'], label: 'No', run: close },
    ],
    type() {},
    draw: (width) => wrap([span(` ${question} `, 'alert'), span(` ${detail}`, 'strong')], width),
  };
}

export interface PromptOptions {
  label: string;
  initial?: string;
  /** Earlier answers, oldest first. */
  history?: string[];
  submit(text: string): void;
  changed?(text: string): void;
  cancel?(): void;
  /** The words that the last word could become. */
  complete?(text: string): Promise<string[]>;
}

/** A line being typed. */
export class Prompt implements Dialog {
  #before: string;
  #after = '';
  #recalled: number;
  #choices: string[] = [];

  constructor(
    private readonly options: PromptOptions,
    private readonly close: () => void,
    /** Keys wait for this work. */
    private readonly during: (work: () => Promise<void>) => void,
  ) {
    this.#before = options.initial ?? '';
    this.#recalled = options.history?.length ?? 0;
  }

  get bindings(): Binding[] {
    const { submit, cancel, complete } = this.options;
    const [before, after] = [this.#before, this.#after];
    const [last = '', next = ''] = [charactersOf(before).at(-1), charactersOf(after)[0]];
    const [start, end] = [before.slice(0, before.length - last.length), after.slice(next.length)];
    const edits: [string[], string, string][] = [
      [['backspace'], start, after],
      [['ctrl-d'], before, end],
      [['left'], start, last + after],
      [['right'], before + next, end],
      [['home', 'ctrl-a'], '', before + after],
      [['end', 'ctrl-e'], before + after, ''],
      [['ctrl-u'], '', after],
      [['ctrl-k'], before, ''],
      [['ctrl-w'], before.slice(0, before.trimEnd().lastIndexOf(' ') + 1), after],
    ];
    const ending = (then?: () => void) => (): void => {
      this.close();
      then?.();
    };
    return [
      { keys: ['enter'], label: 'Accept', run: ending(() => submit((before + after).trim())) },
      { keys: ['esc'], label: 'Cancel', run: ending(cancel) },
      ...(complete ? [{ keys: ['tab'], label: 'Complete', run: () => this.during(() => this.#complete()) }] : []),
      { keys: ['up', 'down'], label: 'History', quiet: !this.options.history?.length, run: (key) => this.#recall(key) },
      ...edits.map(([keys, ...parts]) => ({ keys, label: 'Edit', quiet: true, run: () => this.#set(...parts) })),
    ];
  }

  type(text: string): void {
    this.#set(this.#before + withoutControls(text.replace(/[\r\n]+/g, ' ')), this.#after);
  }

  draw(width: number): Line[] {
    const label = cut([span(this.options.label, 'key')], width >> 1);
    const [caret = ' ', ...rest] = charactersOf(this.#after);
    const before = [span(this.#before)];
    const [, inSight] = split(before, Math.max(0, widthOf([...label, ...before]) + 4 - width));
    const line = [...label, ...inSight, span(caret, 'caret'), span(rest.join(''))];
    return [...(this.#choices.length > 1 ? [[span(this.#choices.join('  '), 'dim')]] : []), line];
  }

  #set(before: string, after: string): void {
    const isChanged = before + after !== this.#before + this.#after;
    [this.#before, this.#after, this.#choices] = [before, after, []];
    if (isChanged) this.options.changed?.((before + after).trim());
  }

  #recall(key: string): void {
    const { history = [] } = this.options;
    const wanted = clamp(this.#recalled + (key === 'up' ? -1 : 1), 0, history.length);
    if (wanted !== this.#recalled) this.#set(history[wanted] ?? '', '');
    this.#recalled = wanted;
  }

  async #complete(): Promise<void> {
    const choices = (await this.options.complete?.(this.#before)) ?? [];
    let [common = ''] = choices;
    while (!choices.every((choice) => choice.startsWith(common))) common = common.slice(0, -1);
    const start = this.#before.slice(0, this.#before.lastIndexOf(' ') + 1);
    if (common) this.#set(start + common + (choices.length === 1 ? ' ' : ''), this.#after);
    this.#choices = choices;
  }
}
