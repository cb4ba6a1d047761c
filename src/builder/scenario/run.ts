import { Simulation, type SimulationOptions } from '../../server/simulation.js';
import type { Coverage } from './coverage.js';
import { Inbox } from './inbox.js';
import type { Mistake, Scenario, Step } from './parse.js';

export interface RunOptions extends Pick<SimulationOptions, 'content' | 'seed'> {
  coverage?: Coverage;
}

export interface Outcome {
  /** Empty if it passed. */
  mistakes: Mistake[];
  /** The lines that were played, with what every player received. */
  transcript: string[];
}

/** `@` goes in stages, so that it stops soon after an error and no player's output overflows. */
const STAGE_MS = 60_000;
/** Of one `@` line. A loop around a very short wait could otherwise keep it going for an hour. */
const MOST_WAKINGS = 2_000_000;

/** One scenario being played on a world of its own. */
class Performance {
  readonly transcript: string[] = [];
  readonly #inboxes = new Map<string, Inbox>();
  readonly #errors = new Set<string>();
  #current: Inbox | undefined;

  constructor(
    private readonly sim: Simulation,
    private readonly file: string,
  ) {}

  /** Takes in what the players and the log have received, and gives any errors. */
  collect(): string | undefined {
    for (const inbox of this.#inboxes.values()) {
      const text = this.sim.read(inbox.name);
      inbox.add(text);
      for (const line of text.split('\n')) if (line.trim()) this.transcript.push(`  ${inbox.name} | ${line}`);
    }
    for (const line of this.sim.log.splice(0)) {
      if (line.startsWith('error: ')) this.#errors.add(line.slice('error: '.length));
      else if (!line.endsWith('logged in from simulation')) this.transcript.push(`  log | ${line}`);
    }
    return [...this.#errors].join('\n') || undefined;
  }

  /** Gives what went wrong, if anything did. */
  async play(step: Step): Promise<string | undefined> {
    if (step.kind === 'player') await this.#turnTo(step.name, step.command !== '');
    if (this.#errors.size) return this.collect();
    this.transcript.push(step.source);
    const failure = await this.#act(step);
    return this.collect() ?? failure;
  }

  async #turnTo(name: string, isCommanding: boolean): Promise<void> {
    if (isCommanding || !this.#inboxes.has(name)) await this.sim.player(name);
    this.#current = this.#inboxes.get(name) ?? new Inbox(name);
    this.#inboxes.set(name, this.#current);
    this.collect();
    if (isCommanding) this.#current.clear();
    else this.#current.dropMatched();
  }

  async #act(step: Step): Promise<string | undefined> {
    switch (step.kind) {
      case 'player':
        if (step.command) await this.sim.type(step.name, step.command);
        return undefined;
      case 'expect':
        return this.#current?.expect(step.text);
      case 'forbid':
        return this.#current?.forbid(step.text);
      case 'advance':
        return this.#advance(step.milliseconds);
      case 'lua':
        return this.#evaluate(step.line, step.code);
    }
  }

  async #advance(milliseconds: number): Promise<string | undefined> {
    const { world } = this.sim.engine;
    const lastTurn = world.turn + MOST_WAKINGS;
    let left = milliseconds;
    do {
      await this.sim.advance(Math.min(left, STAGE_MS));
      left -= STAGE_MS;
      if (world.turn > lastTurn)
        return `timers woke the world over ${MOST_WAKINGS} times; advance less, or look for a loop around a short wait`;
    } while (left > 0 && !this.collect());
    return undefined;
  }

  async #evaluate(line: number, code: string): Promise<string | undefined> {
    const { outcome, isTrue, text } = await this.sim.evaluate({ file: this.file, line }, code, this.#current?.name);
    if (outcome === 'waiting') return 'an = line cannot wait; let time pass with @';
    return isTrue ? undefined : `expected ${code} to be true, but it is ${text || 'nil'}`;
  }
}

function luaMistakes(sim: Simulation, { file, steps }: Scenario): Mistake[] {
  return steps.flatMap((step) => {
    if (step.kind !== 'lua') return [];
    const { line, source } = step;
    const mistakeIn = (code: string) => sim.engine.scripting.progs.mistakeIn({ id: file, file, line, code });
    const mistake = mistakeIn(step.code) && mistakeIn(`return ${step.code}`);
    return mistake ? [{ line, source, message: `this is not a Lua expression: ${mistake.message}` }] : [];
  });
}

/** Plays a scenario on a fresh world, up to its first failure. Nothing is read from or written to the disk. */
export async function runScenario(scenario: Scenario, { content, seed, coverage }: RunOptions): Promise<Outcome> {
  if (scenario.mistakes.length) return { mistakes: scenario.mistakes, transcript: [] };
  const sim = await Simulation.start({ content, seed, beforeBoot: (engine) => coverage?.watch(engine) });
  const mistakes = luaMistakes(sim, scenario);
  if (mistakes.length) return { mistakes, transcript: [] };
  const performance = new Performance(sim, scenario.file);
  const { transcript } = performance;
  const atStart = performance.collect();
  if (atStart) return { mistakes: [{ line: 1, source: '', message: `as the world started: ${atStart}` }], transcript };
  for (const step of scenario.steps) {
    const message = await performance.play(step);
    if (!message) continue;
    // The report itself begins with the step's place.
    const own = `${scenario.file}:${step.line}: `;
    const mistake = {
      line: step.line,
      source: step.source,
      message: message.slice(message.startsWith(own) ? own.length : 0),
    };
    return { mistakes: [mistake], transcript };
  }
  return { mistakes: [], transcript };
}
