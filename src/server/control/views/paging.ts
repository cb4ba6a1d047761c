import { splitWords } from '../../../game/targets.js';
import type { Page, Query } from '../../../protocol/views.js';
import type { Admin } from '../../monitor/admin.js';
import type { Context } from '../declare.js';
import { harmless } from '../harmless.js';
import { Order } from './order.js';
import { rowOf, type View } from './view.js';

/** A dashboard that has not asked for this long has moved on, and what was recorded for it stops. */
export const LAPSE_MS = 30_000;
/** An order is kept this many times as long as it took to make, so that making them takes 1% of the time. */
const KEPT_FOR = 100;
const LONGEST_KEPT_MS = 10_000;
const FEWEST_WORTH_KEEPING = 2000;
/** A page passes over this many rows that have gone since. Past that, the order is made again. */
const MOST_GONE = 2000;

const kept = new WeakMap<Admin, { query: string; order: Order; made: number }>();

/** After an action, whose effect must show at once. */
export const forgetOrder = (admin: Admin): boolean => kept.delete(admin);

export const noteOn = (view: View, filter: string[]): string => (filter.length ? 'Nothing matches.' : view.empty);

function pageFrom(order: Order, view: View, { offset = 0, limit }: Query): { items: unknown[]; offset: number } {
  const start = Math.max(0, Math.min(offset, order.total - limit));
  const isLive = (item: unknown): boolean => view.isLive?.(item) !== false;
  const items = order.slice(start, start + limit).filter(isLive);
  if (items.length < limit) items.push(...order.slice(start + limit, start + limit + MOST_GONE).filter(isLive));
  return { items: items.slice(0, limit), offset: start };
}

export async function pageOf(view: View, context: Context, query: Query): Promise<Page> {
  const filter = splitWords(query.filter ?? '');
  const key = JSON.stringify([view.name, filter, query.sort]);
  view.record?.(context, filter, LAPSE_MS);
  const last = kept.get(context.admin);
  const isFresh =
    last?.query === key && performance.now() - last.made < Math.min(LONGEST_KEPT_MS, last.order.cost * KEPT_FOR);
  let order = isFresh ? last.order : undefined;
  let page = order && pageFrom(order, view, query);
  if (!order || !page || page.items.length < Math.min(query.limit, order.total)) {
    order = await Order.of(view, context, filter, query.sort);
    page = pageFrom(order, view, query);
    const isWorthKeeping = view.isLive && (order.total >= FEWEST_WORTH_KEEPING || order.cost > 10);
    if (isWorthKeeping) kept.set(context.admin, { query: key, order, made: performance.now() });
  }
  const rows = harmless(page.items.map((item) => rowOf(view, item, context)));
  return { rows, offset: page.offset, total: order.total, note: order.total ? undefined : noteOn(view, filter) };
}
