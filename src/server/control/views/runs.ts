import { ControlError } from '../../../protocol/control.js';
import type { Detail } from '../../../protocol/views.js';
import type { CallLevel, Variable } from '../../../scripting/inspect.js';
import type { SourcePlace } from '../../../scripting/places.js';
import type { Pause, Run } from '../../../scripting/run.js';
import type { Timer } from '../../../world/scheduler.js';
import type { Engine } from '../../engine.js';
import { afterProceeding, carryOn, next, progRunAt, step } from '../debugging.js';
import { type Context, controlCommand, done, one } from '../declare.js';
import { idOf, waitingRun } from '../finders.js';
import { evaluate } from '../server-commands.js';
import { entityField, field, fields, measure, progLink, source, table, tagTable } from './sections.js';
import { actionsOf, column, linkTo, type Offer, type Table, timeOf, view } from './view.js';

export const timeLeft = (timer: Timer | undefined, context: Context): number | null =>
  timer?.pending ? Math.max(0, timer.due - timeOf(context)) : null;

const wake = controlCommand({
  name: 'wake',
  help: "Ends a run's wait now, as if its time were up.",
  steers: true,
  prefixed: true,
  args: [one(waitingRun)],
  run(context, run) {
    const { engine } = context;
    const { timer, waitingFor } = run;
    if (engine.monitor.debugger.isPaused(run)) return carryOn.run(context, run);
    if (timer) return afterProceeding(engine, run, () => timer.fire());
    const reason = waitingFor?.reason ?? 'an answer';
    throw new ControlError('failed', `run ${run.id} waits for ${reason}, not for a time; \`kill ${run.id}\` ends it`);
  },
});

export const describeRun = ({ id, root, owner }: Run): string => `${id} (${root.prog.source.id} on ${owner.label})`;

const kill = controlCommand({
  name: 'kill',
  help: 'Ends a waiting or paused run, which does nothing more.',
  destructive: true,
  prefixed: true,
  args: [one(waitingRun)],
  run({ engine }, run) {
    engine.scripting.kill(run);
    return done(`Run ${describeRun(run)} is killed.`, { id: String(run.id) });
  },
});

const places = new WeakMap<Pause, SourcePlace>();

/** Walking a stack is too slow to do at every look for each of many runs. */
export function placeOfRun(run: Run, { scripting }: Engine): SourcePlace {
  const { waitingFor } = run;
  const place = (waitingFor && places.get(waitingFor)) ?? scripting.inspector.placeOf(run);
  if (waitingFor) places.set(waitingFor, place);
  return place;
}

function offers(run: Run, { engine }: Context): Offer[] {
  const words = String(run.id);
  const proceeding: Offer[] = engine.monitor.debugger.isPaused(run)
    ? [
        { key: 's', label: 'Step', command: step, words },
        { key: 'n', label: 'Next', command: next, words },
        { key: 'c', label: 'Continue', command: carryOn, words },
      ]
    : [
        ...(run.timer ? [{ key: 'w', label: 'Wake', command: wake, words }] : []),
        { key: 's', label: 'Pause next', command: step, words },
      ];
  return [
    ...proceeding,
    { key: 'e', label: 'Eval', command: evaluate, words: `--in ${words}`, prompt: { text: 'Lua' } },
    { key: 'x', label: 'Kill', command: kill, words },
  ];
}

export const RUN_TABLE: Table<Run> = {
  id: ({ id }) => String(id),
  columns: [
    column('id', 'text', ({ id }) => id),
    column('prog', 'text', ({ frame }) => frame.prog.source.id),
    column('line', 'number', (run, { engine }) => placeOfRun(run, engine).line),
    column('owner', 'text', ({ owner }) => owner.label),
    column('waits', 'text', ({ waitingFor }) => waitingFor?.reason ?? 'wait'),
    column('left', 'countdown', ({ timer }, context) => timeLeft(timer, context)),
    column('trigger', 'text', ({ trigger }) => trigger, 'minor'),
    column('player', 'text', ({ root: { ch } }) => (ch?.kind === 'player' ? ch.name : ''), 'minor'),
    column('memory', 'bytes', ({ account }) => account.bytes, 'minor'),
  ],
  offers,
  link: ({ id }) => linkTo('runs', id),
  tone: (run, { engine }) => (engine.monitor.debugger.isPaused(run) ? 'warn' : undefined),
};

const VARIABLE_TABLE: Table<Variable> = {
  id: ({ name }) => idOf(name),
  columns: [
    column('name', 'text', ({ name }) => name),
    column('kind', 'text', ({ kind }) => kind),
    column('value', 'text', ({ value }) => value),
  ],
};

function detail(context: Context, id: string): Detail {
  const { engine } = context;
  const { scripting } = engine;
  const run = waitingRun.read(id, engine);
  const { frame, root } = run;
  const levels = scripting.inspector.stack(run);
  const place = placeOfRun(run, engine);
  const prog = progRunAt(scripting, run, place);
  const nameOf = ({ name, file, line }: CallLevel): string => `${name ? `${name}, ` : ''}${file}:${line}`;
  const linkOf = (level: CallLevel) => {
    const found = progRunAt(scripting, run, level);
    return found && !root.evaluation ? progLink(found.source.id) : undefined;
  };
  return {
    title: `run ${describeRun(run)}`,
    actions: actionsOf(context, offers(run, context)),
    sections: [
      ...fields('Run', [
        field('waits for', run.waitingFor?.reason ?? 'wait'),
        measure('left', 'countdown', timeLeft(run.timer, context)),
        field('trigger', run.trigger),
        entityField('owner', run.owner),
        entityField('ch', frame.ch),
        entityField('instance', run.instance),
      ]),
      ...(prog ? [source(context, prog, { current: place.line, around: 5 })] : []),
      ...table(context, 'Variables', VARIABLE_TABLE, levels[0]?.variables ?? []),
      ...tagTable(context, 'LOCAL', frame.locals.LOCAL?.entries()),
      ...tagTable(context, 'FLOAT', frame.locals.FLOAT?.entries()),
      ...fields(
        'Stack',
        levels.map((level, index) => field(`#${index}`, nameOf(level), linkOf(level))),
      ),
      ...levels
        .slice(1)
        .flatMap((level, index) => table(context, `Variables of #${index + 1}`, VARIABLE_TABLE, level.variables)),
      ...table(context, 'Globals', VARIABLE_TABLE, scripting.inspector.globals(run)),
    ],
  };
}

/** Paused runs come first, and then those that have waited longest. */
function firstRuns({ scripting, monitor }: Engine, count = Number.POSITIVE_INFINITY): Run[] {
  const runs = monitor.debugger.paused;
  const paused = new Set(runs);
  for (const run of scripting.waiting) {
    if (runs.length >= count) break;
    if (!paused.has(run)) runs.push(run);
  }
  return runs.slice(0, count);
}

export const RUNS = view<Run>({
  ...RUN_TABLE,
  name: 'runs',
  help: 'Lists the runs that are waiting or paused. `show run ID` has the stack and the variables of one.',
  empty: 'No run is waiting.',
  items: ({ engine }) => firstRuns(engine),
  head: ({ engine }, count) => ({ items: firstRuns(engine, count), total: engine.scripting.waiting.size }),
  isLive: ({ waitingFor }) => !!waitingFor,
  commands: [wake, kill],
  detail,
});
