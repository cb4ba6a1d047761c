import { ControlError } from '../../../protocol/control.js';
import type { Row, Sort } from '../../../protocol/views.js';
import { Delay } from '../../monitor/watch.js';
import { count, time } from '../arguments.js';
import { type Argument, type Context, type ControlCommand, controlCommand, many, option } from '../declare.js';
import { columnNames, inSlices, Order } from './order.js';
import { noteOn } from './paging.js';
import { cellsOf, shownColumns, type View } from './view.js';

/** What has only just begun to be recorded is given this long, so that a single command has something to show. */
const FIRST_RECORDING_MS = 2000;
const LONGEST_RECORDING_MS = 600_000;

export const recordingTime = (help: string): Argument<number | undefined> => option('--for', time(help));

/** Resolves early if the admin leaves. */
export async function letTimePass({ engine, admin }: Context, milliseconds: number): Promise<void> {
  if (milliseconds > LONGEST_RECORDING_MS) throw new ControlError('usage', '--for takes 10m at most');
  if (milliseconds > 0)
    await new Promise<void>((resolve) => new Delay(engine.world, admin, resolve).keepFor(milliseconds));
}

/** The command that lists a view. */
export function listingOf(view: View): ControlCommand {
  const names = columnNames(view);
  const seconds = FIRST_RECORDING_MS / 1000;
  const args: [Argument<string[]>, Argument<Sort | undefined>, ...Argument<number | undefined>[]] = [
    many({
      name: 'FILTER',
      help: 'Rows must match each: `text`, `!text` or `column=word`.',
      read: (word) => word,
      choices: () => names.map((name) => `${name}=`),
    }),
    option('--sort', {
      name: 'COLUMN',
      help: `With a - before it, highest first. One of ${names.join(', ')}.`,
      read: (word) => ({ column: word.replace(/^-/, '').toLowerCase(), descending: word.startsWith('-') }),
      choices: () => names.flatMap((name) => [name, `-${name}`]),
    }),
    option('--limit', count('N', 'How many rows at most.')),
    option('--offset', count('N', 'How many rows to pass over.')),
    ...(view.record
      ? [recordingTime(`How long to record before answering: ${seconds}s the first time, then none.`)]
      : []),
  ];
  return controlCommand<[string[], Sort | undefined, ...(number | undefined)[]]>({
    name: view.name,
    help: view.help,
    prefixed: view.prefixed,
    args,
    async run(context, filter, sort, limit = context.rows, offset = 0, wait) {
      const hasBegun = view.record?.(context, filter);
      await letTimePass(context, wait ?? (hasBegun ? FIRST_RECORDING_MS : 0));
      const order = await Order.of(view, context, filter, sort);
      const items = order.slice(offset, offset + (limit ?? order.total));
      const rows: Row[] = [];
      await inSlices(items.length, (index) => {
        if (view.isLive?.(items[index]) !== false) rows.push(cellsOf(view, items[index], context));
      });
      const part = `${rows.length} of ${order.total} rows; --limit and --offset show others.`;
      const note = !order.total ? noteOn(view, filter) : items.length < order.total ? part : undefined;
      return { type: 'listing', columns: shownColumns(view), rows, note };
    },
  });
}
