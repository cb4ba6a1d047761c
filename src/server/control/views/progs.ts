import { durationText } from '../../../protocol/cell-text.js';
import type { Prog } from '../../../scripting/progs.js';
import { heldBy } from '../../monitor/admin.js';
import { LineCounts } from '../../monitor/line-counts.js';
import { type Context, type ControlCommand, controlCommand, done, one } from '../declare.js';
import { idOf, knownProg } from '../finders.js';
import { reload } from '../reload.js';
import { commit } from '../server-commands.js';
import { ERROR_TABLE } from './errors.js';
import { RUN_TABLE } from './runs.js';
import { field, fields, measure, progLink, source, table } from './sections.js';
import { actionsOf, column, type Offer, view } from './view.js';

const toggle = (name: string, isDisabled: boolean, traits: Pick<ControlCommand, 'help' | 'steers' | 'destructive'>) =>
  controlCommand({
    name,
    ...traits,
    args: [one(knownProg)],
    async run({ engine }, { source: { id } }) {
      engine.monitor.setDisabled(id, isDisabled);
      await commit(engine, `${id} is ${name}d`);
      return done(`${id} is ${name}d.`, { id: idOf(id), disabled: isDisabled });
    },
  });

const disable = toggle('disable', true, {
  help: 'Makes a prog do nothing when it is fired or called. This outlasts reloads and restarts; runs under way go on.',
  destructive: true,
});
const enable = toggle('enable', false, { help: 'Lets a disabled prog run again.', steers: true });

function stateOf(prog: Prog, { engine }: Context): string {
  return engine.scripting.progs.isDisabled(prog) ? 'disabled' : prog.mistake ? 'broken' : '';
}

function offers(prog: Prog, { engine }: Context): Offer[] {
  const { id, file } = prog.source;
  const words = idOf(id);
  return [
    engine.scripting.progs.isDisabled(prog)
      ? { key: 'e', label: 'Enable', command: enable, words }
      : { key: 'd', label: 'Disable', command: disable, words },
    ...(engine.reloader?.files.readings.has(file)
      ? [{ key: 'r', label: 'Reload', command: reload, words: `"${file}"` }]
      : []),
  ];
}

/** An admin counts the lines of one prog at a time. */
function countLines(
  { engine: { world, scripting }, admin }: Context,
  prog: Prog,
  lapse: number | undefined,
): LineCounts {
  const held = heldBy(admin, LineCounts);
  if (held?.prog !== prog) held?.end();
  const counts = held?.prog === prog ? held : new LineCounts(world, admin, scripting, prog);
  counts.keepFor(lapse);
  return counts;
}

export const PROGS = view<Prog>({
  name: 'progs',
  help: 'Lists the progs, with what each has cost since it was loaded.',
  empty: 'This world has no progs.',
  items: ({ engine }) => engine.scripting.progs.all,
  isLive: () => true,
  id: (prog) => idOf(prog.source.id),
  sort: { column: 'total', descending: true },
  columns: [
    column('id', 'text', (prog) => idOf(prog.source.id)),
    column('calls', 'number', ({ stats }) => stats.calls),
    column('total', 'duration', ({ stats }) => stats.milliseconds),
    column('worst', 'duration', ({ stats }) => stats.worst),
    column('instructions', 'number', ({ stats }) => stats.instructions, 'minor'),
    column('errors', 'number', ({ stats }) => stats.errors),
    column('state', 'text', stateOf),
    column('file', 'text', (prog) => prog.source.file, 'minor'),
  ],
  offers,
  link: (prog) => progLink(prog.source.id),
  tone: (prog, context) =>
    prog.mistake ? 'error' : stateOf(prog, context) ? 'dim' : prog.stats.errors ? 'warn' : undefined,
  general: [{ key: 'R', label: 'Reload all', command: reload }],
  commands: [disable, enable],
  detail(context, id, lapse) {
    const { scripting, monitor, world } = context.engine;
    const prog = knownProg.read(id, context.engine);
    const { stats, mistake } = prog;
    const { byLine, since } = countLines(context, prog, lapse);
    const runs = [...scripting.waiting].filter(({ root }) => root.prog.source.id === prog.source.id);
    const errors = monitor.errors.all.filter((group) => group.prog.source.id === prog.source.id);
    const counted = Math.floor((world.clock.now() - since) / 1000) * 1000;
    const note = counted ? `lines counted for ${durationText(counted)}` : 'lines counted from now';
    return {
      title: `prog ${prog.source.id}`,
      actions: actionsOf(context, offers(prog, context)),
      sections: [
        ...fields('Cost', [
          field('state', stateOf(prog, context)),
          mistake && field('mistake', `line ${mistake.line}: ${mistake.message}`),
          measure('calls', 'number', stats.calls),
          measure('total', 'duration', stats.milliseconds),
          measure('worst', 'duration', stats.worst),
          measure('instructions', 'number', stats.instructions),
          measure('errors', 'number', stats.errors),
        ]),
        source(context, prog, { counts: byLine, current: mistake?.line, note }),
        ...table(context, 'Errors', ERROR_TABLE, errors),
        ...table(context, 'Runs', RUN_TABLE, runs),
      ],
    };
  },
});
