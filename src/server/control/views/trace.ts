import { ControlError } from '../../../protocol/control.js';
import { heldBy } from '../../monitor/admin.js';
import { type Firing, Trace, type TraceEntry } from '../../monitor/trace.js';
import { controlCommand, done } from '../declare.js';
import { readFilter, satisfies } from './filter.js';
import { columnNames } from './order.js';
import { entityLink, field, fields, measure, progLink } from './sections.js';
import { column, linkTo, type View, view } from './view.js';

const KNOWN_AT_START: (keyof Firing)[] = ['prog', 'entity', 'player', 'trigger'];

const untrace = controlCommand({
  name: 'untrace',
  help: 'Stops your trace, and drops what it has recorded.',
  args: [],
  run({ admin }) {
    heldBy(admin, Trace)?.end();
    return done('Tracing is off.', { tracing: false });
  },
});

export const TRACE: View = view<TraceEntry>({
  name: 'trace',
  help: 'Records triggers as they fire, with their arguments, results and storage writes. It goes on until `untrace`, or until you leave. With `prog=`, `entity=`, `player=` or `trigger=`, nothing else is recorded.',
  empty: 'Nothing has fired since the trace began.',
  record({ engine: { world, scripting }, admin }, filter, lapse) {
    const terms = readFilter(filter, columnNames(TRACE)).filter(({ column: name }) =>
      KNOWN_AT_START.includes(name as keyof Firing),
    );
    const held = heldBy(admin, Trace);
    const trace = held ?? new Trace(world, admin, scripting);
    trace.wants = (firing) => terms.every((term) => satisfies(term, firing[term.column as keyof Firing]));
    trace.keepFor(lapse);
    return !held;
  },
  items: ({ admin }) => heldBy(admin, Trace)?.entries.all ?? [],
  id: ({ id }) => String(id),
  sort: { column: 'time', descending: true },
  columns: [
    column('id', 'text', ({ id }) => id, 'minor'),
    column('time', 'time', ({ time }) => time),
    column('trigger', 'text', ({ trigger }) => trigger),
    column('prog', 'text', ({ prog }) => prog),
    column('entity', 'text', ({ entity }) => entity),
    column('player', 'text', ({ player }) => player),
    column('result', 'text', ({ result }) => result),
    column('args', 'text', ({ args }) => args, 'minor'),
    column('writes', 'text', ({ writes }) => writes.shown.join('; '), 'minor'),
  ],
  link: ({ id }) => linkTo('trace', id),
  tone: ({ error }) => (error ? 'error' : undefined),
  commands: [untrace],
  detail({ engine, admin }, id, lapse) {
    const trace = heldBy(admin, Trace);
    const entry = trace?.entries.find(Number(id));
    if (!trace || !entry)
      throw new ControlError('failed', `your trace has no entry ${id}; newer ones may have replaced it`);
    trace.keepFor(lapse);
    const { shown, count } = entry.writes;
    const more = count > shown.length && field('…', `and ${count - shown.length} more`);
    return {
      title: `${entry.trigger} trigger on ${entry.entity}`,
      actions: [],
      sections: [
        ...fields('Run', [
          measure('time', 'time', entry.time),
          field('prog', entry.prog, progLink(entry.prog)),
          field('entity', entry.entity, entityLink(engine.world.entities.get(entry.gid))),
          field('player', entry.player, entityLink(engine.world.players.get(entry.player.toLowerCase()))),
          field('arguments', entry.args),
          field('result', entry.result, entry.result === 'waiting' ? linkTo('runs', entry.run) : undefined),
          field('error', entry.error ?? ''),
        ]),
        ...fields('Storage writes', [...shown.map((write, index) => field(String(index + 1), write)), more]),
      ],
    };
  },
});
