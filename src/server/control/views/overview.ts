import { cellText, durationText } from '../../../protocol/cell-text.js';
import type { ColumnKind, Tone } from '../../../protocol/views.js';
import type { Sample } from '../../monitor/vitals.js';
import type { Context } from '../declare.js';
import { broadcast, evaluate, save, shutdown } from '../server-commands.js';
import { column, view } from './view.js';

interface Measure {
  id: string;
  name: string;
  value: number | null;
  text: string;
  history: number[] | null;
  tone?: Tone;
}

const SAMPLED: [id: keyof Sample, name: string, kind: ColumnKind, worrying?: number][] = [
  ['players', 'players', 'number'],
  ['commands', 'commands/s', 'number'],
  ['runs', 'prog runs/s', 'number'],
  ['errors', 'prog errors/s', 'number', Number.MIN_VALUE],
  ['delay', 'loop delay', 'duration', 50],
  ['busy', 'world busy %', 'number', 80],
  ['memory', 'memory', 'bytes'],
  ['lua', 'Lua memory', 'bytes'],
  ['timers', 'timers', 'number'],
  ['waiting', 'waiting runs', 'number'],
  ['instances', 'instances', 'number'],
];

const tenths = (value: number): number => Math.round(value * 10) / 10;

function measures({ engine: { monitor, saves, world } }: Context): Measure[] {
  const { now, samples, lastSave, started, totals } = monitor.vitals;
  const [time, past] = [world.clock.now(), samples.all];
  const fact = (id: string, name: string, value: number | null, text: string, tone?: Tone): Measure => ({
    id,
    name,
    value,
    text,
    history: null,
    tone,
  });
  const ago = (then: number): string => (time - then < 1000 ? 'just now' : `${durationText(time - then)} ago`);
  const saved = lastSave ? `${ago(lastSave.time)}, in ${durationText(lastSave.milliseconds)}` : 'nothing to save yet';
  const sinceSave = lastSave ? time - lastSave.time : null;
  const latest = monitor.errors.all.at(-1);
  return [
    ...SAMPLED.map(([id, name, kind, worrying = Number.POSITIVE_INFINITY]) => ({
      ...fact(id, name, now[id], cellText(now[id], kind), now[id] >= worrying ? 'warn' : undefined),
      history: past.map((sample) => tenths(sample[id])),
    })),
    saves.failure
      ? fact('save', 'last save', sinceSave, `FAILING: ${saves.failure}`, 'error')
      : fact('save', 'last save', sinceSave, saved),
    latest
      ? fact(
          'failures',
          'errors so far',
          totals.errors,
          `${cellText(totals.errors, 'number')}, last ${ago(latest.last)}`,
          'warn',
        )
      : fact('failures', 'errors so far', totals.errors, String(totals.errors)),
    fact('uptime', 'uptime', time - started, durationText(time - started)),
  ];
}

export const OVERVIEW = view<Measure>({
  name: 'overview',
  help: 'How the server is doing, now and over the last two minutes.',
  empty: '',
  items: measures,
  id: ({ id }) => id,
  columns: [
    column('measure', 'text', ({ name }) => name),
    column('now', 'text', ({ text }) => text),
    column('value', 'number', ({ value }) => value, 'hidden'),
    column('history', 'series', ({ history }) => history),
  ],
  tone: ({ tone }) => tone,
  general: [
    { key: 'm', label: 'Broadcast', command: broadcast, prompt: { text: 'To everyone' } },
    { key: 'e', label: 'Eval', command: evaluate, prompt: { text: 'Lua' } },
    { key: 'w', label: 'Save', command: save },
    { key: 'X', label: 'Shut down', command: shutdown },
  ],
});
