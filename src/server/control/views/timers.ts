import { durationText } from '../../../protocol/cell-text.js';
import { ControlError } from '../../../protocol/control.js';
import type { Run } from '../../../scripting/run.js';
import type { Timer } from '../../../world/scheduler.js';
import type { Engine } from '../../engine.js';
import { time } from '../arguments.js';
import { type Context, controlCommand, done, one, type Word } from '../declare.js';
import { numbered } from '../finders.js';
import { describeRun, timeLeft } from './runs.js';
import { entityField, field, fields, measure, progLink, source } from './sections.js';
import { actionsOf, column, linkTo, type Offer, type Table, view } from './view.js';

const pendingTimer = numbered<Timer>(
  'timer',
  'timers',
  ({ world }) => world.scheduler.timers,
  ({ id }) => id,
);

/** Saving, logins and the calendar depend on those that nothing in the game owns and no prog has set. */
const isServers = ({ owner, source: origin }: Timer): boolean => !owner && !origin;

const movableTimer: Word<Timer> = {
  ...pendingTimer,
  read(word, engine) {
    const timer = pendingTimer.read(word, engine);
    if (isServers(timer))
      throw new ControlError('failed', `timer ${describe(timer)} is the server's own, and is left alone`);
    return timer;
  },
};

const describe = ({ id, label, owner, source: origin }: Timer): string =>
  `${id} (${label}${origin ? `, ${origin.prog}` : ''}${owner ? ` on ${owner.label}` : ''})`;

function runOf({ scripting }: Engine, timer: Timer): Run | undefined {
  return timer.owner && scripting.waitingOf(timer.owner).find((run) => run.timer === timer);
}

/** Gives the time that is then left. */
export function postponeBy(timer: Timer, extra: number, context: Context): number {
  timer.postpone(extra);
  return Math.round(timeLeft(timer, context) ?? 0);
}

const fire = controlCommand({
  name: 'fire',
  help: 'Does now what a timer would have done in its time.',
  destructive: true,
  prefixed: true,
  args: [one(movableTimer)],
  run(_, timer) {
    timer.fire();
    return done(`Timer ${describe(timer)} has fired.`, { id: String(timer.id) });
  },
});

const postpone = controlCommand({
  name: 'postpone',
  help: "Adds to a timer's countdown.",
  steers: true,
  args: [one(movableTimer), one(time('Such as 90s or 5m.'))],
  run(context, timer, extra) {
    const left = postponeBy(timer, extra, context);
    return done(`Timer ${describe(timer)} has ${durationText(left)} left.`, { id: String(timer.id), left });
  },
});

const cancel = controlCommand({
  name: 'cancel',
  help: 'Ends a timer that a prog has set. A run that was waiting for it ends too.',
  destructive: true,
  prefixed: true,
  args: [one(movableTimer)],
  run({ engine }, timer) {
    // Without its timer a fight would freeze, and an affect or a linkdead player would stay for ever.
    if (!timer.source)
      throw new ControlError(
        'failed',
        `timer ${describe(timer)} is part of the game's rules; you can fire or postpone it`,
      );
    const run = runOf(engine, timer);
    timer.end();
    const sequel = run ? `, and run ${describeRun(run)} with it` : '';
    return done(`Timer ${describe(timer)} is cancelled${sequel}.`, { id: String(timer.id) });
  },
});

function offers(timer: Timer): Offer[] {
  if (isServers(timer)) return [];
  const words = String(timer.id);
  return [
    { key: 'f', label: 'Fire', command: fire, words },
    { key: 'p', label: 'Postpone', command: postpone, words, prompt: { text: 'By', initial: '1m' } },
    ...(timer.source ? [{ key: 'x', label: 'Cancel', command: cancel, words }] : []),
  ];
}

export const TIMER_TABLE: Table<Timer> = {
  id: ({ id }) => String(id),
  columns: [
    column('id', 'text', ({ id }) => id),
    column('left', 'countdown', timeLeft),
    column('label', 'text', ({ label }) => label),
    column('owner', 'text', ({ owner }) => owner?.label ?? 'world'),
    column('prog', 'text', (timer) => timer.source?.prog ?? ''),
    column('place', 'text', ({ source: origin }) => (origin ? `${origin.file}:${origin.line}` : ''), 'minor'),
  ],
  offers,
  link: ({ id }) => linkTo('timers', id),
  tone: (timer) => (timer.source ? undefined : 'dim'),
};

export const TIMERS = view<Timer>({
  ...TIMER_TABLE,
  name: 'timers',
  help: "Lists every timer, soonest first. `timers !prog=` leaves out the game's own.",
  empty: 'No timer is set.',
  items: ({ engine }) => engine.world.scheduler.timers,
  head({ engine }, count) {
    const { scheduler } = engine.world;
    return { items: scheduler.soonest(count), total: scheduler.size };
  },
  isLive: ({ pending }) => pending,
  rank: ({ order }) => order,
  sort: { column: 'left', descending: false },
  commands: [fire, postpone, cancel],
  detail(context, id) {
    const { engine } = context;
    const timer = pendingTimer.read(id, engine);
    const { source: origin } = timer;
    const [run, setter] = [runOf(engine, timer), origin && engine.scripting.progs.at(origin)];
    return {
      title: `timer ${describe(timer)}`,
      actions: actionsOf(context, offers(timer)),
      sections: [
        ...fields('Timer', [
          measure('left', 'countdown', timeLeft(timer, context)),
          measure('due', 'time', timer.due),
          entityField('owner', timer.owner),
          origin && field('prog', origin.prog, progLink(origin.prog)),
          run && field('resumes', `run ${run.id}`, linkTo('runs', run.id)),
          origin && field('set at', `${origin.file}:${origin.line}`, setter && progLink(setter.source.id)),
        ]),
        ...(setter ? [source(context, setter, { current: origin?.line, around: 5 })] : []),
      ],
    };
  },
});
