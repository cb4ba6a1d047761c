import type { ProgError } from '../../scripting/prog-error.js';
import type { Frame, Run, StorageWrite } from '../../scripting/run.js';
import type { Scripting } from '../../scripting/scripting.js';
import { describeValue } from '../../world/tags.js';
import type { ProgResult } from '../../world/triggers.js';
import type { World } from '../../world/world.js';
import type { Admin } from './admin.js';
import { Ring } from './ring.js';
import { Watch } from './watch.js';

const MOST_ENTRIES = 1000;
const MOST_WRITES = 20;
const LONGEST_VALUE = 200;
const RESULTS: Record<ProgResult, string> = { true: 'true', false: 'false', zero: '0', default: 'default' };

/** What one run has stored. Every trace that holds the run shares it. */
export class Writes {
  /** The first few. */
  readonly shown: string[] = [];
  count = 0;

  add({ scope, holder, key, value }: StorageWrite): void {
    if (++this.count > MOST_WRITES) return;
    const text = value === undefined ? 'nil' : describeValue(value, true).slice(0, LONGEST_VALUE);
    this.shown.push(`${scope}.${key} = ${text}${holder ? ` on ${holder}` : ''}`);
  }
}

/** What can be known of a run before it has done anything. */
export interface Firing {
  trigger: string;
  prog: string;
  entity: string;
  player: string;
}

export interface TraceEntry extends Firing {
  id: number;
  time: number;
  run: number;
  gid: number;
  args: string;
  /** `waiting` until the run ends. */
  result: string;
  error: string | undefined;
  writes: Writes;
}

function argumentsOf({ subject, ch, obj, text, numbers, other }: Frame): string {
  const parts = [
    ch && ch.kind !== 'player' && `ch=${ch.label}`,
    obj && obj !== subject && `obj=${obj.label}`,
    text && `ARGS="${text.slice(0, LONGEST_VALUE)}"`,
    ...numbers.map((number, index) => `ARGN${index + 1}=${describeValue(number)}`),
    other && `ARGO=${other.label}`,
  ];
  return parts.filter(Boolean).join(' ');
}

/** One admin's record of the latest runs. */
export class Trace extends Watch {
  readonly entries = new Ring<Omit<TraceEntry, 'id'>>(MOST_ENTRIES);
  /** What it does not want is never recorded, so a busy world cannot crowd out what it does. */
  wants: (firing: Firing) => boolean = () => true;
  readonly #unfinished = new WeakMap<Frame, TraceEntry>();

  constructor(
    world: World,
    admin: Admin,
    private readonly scripting: Scripting,
  ) {
    super(world, admin);
    scripting.events.on('start', this.#started).on('end', this.#ended).on('failure', this.#failed);
  }

  protected stop(): void {
    this.scripting.events.off('start', this.#started).off('end', this.#ended).off('failure', this.#failed);
  }

  readonly #started = (run: Run): void => {
    const { root, trigger, owner } = run;
    const player = [root.ch, owner].find((each) => each?.kind === 'player')?.name ?? '';
    const firing = { trigger, prog: root.prog.source.id, entity: owner.label, player };
    if (!this.wants(firing)) return;
    const writes = run.writes instanceof Writes ? run.writes : new Writes();
    run.writes = writes;
    const begun = { time: this.world.clock.now(), run: run.id, gid: owner.gid, args: argumentsOf(root), writes };
    this.#unfinished.set(root, this.entries.add({ ...firing, ...begun, result: 'waiting', error: undefined }));
  };

  readonly #failed = ({ root, file, line, message }: ProgError): void => {
    const entry = this.#unfinished.get(root);
    if (entry) entry.error = `${file}:${line}: ${message}`;
  };

  readonly #ended = ({ root }: Run, result: ProgResult): void => {
    const entry = this.#unfinished.get(root);
    if (entry) entry.result = entry.error ? 'error' : RESULTS[result];
  };
}
