import { splitWords } from '../../../game/targets.js';
import type { Page, Query } from '../../../protocol/views.js';
import type { Admin } from '../../monitor/admin.js';
import type { Context } from '../declare.js';
import { harmless } from '../harmless.js';
import { Order } from './order.js';
import { rowOf, type View } from './view.js';

/** A dashboard that has not asked for this long has moved on, and what was recorded for it stops. */
export const LAPSE_MS = 30_000;
/** An order is kept this many times as long as it took to make, so that making them takes 0.5% of the time. */
const KEPT_FOR = 200;
const LONGEST_KEPT_MS = 20_000;
const FEWEST_WORTH_KEEPING = 2000;
/** A page passes over this many rows that have gone since. Past that, the order is made again. */
const MOST_GONE = 2000;
const DEEPEST_HEAD = 1000;

const kept = new WeakMap<Admin, { query: string; order: Order; until: number }>();

/** After an action, whose effect must show at once. */
export const forgetOrder = (admin: Admin): boolean => kept.delete(admin);

export const noteOn = (view: View, filter: string[]): string => (filter.length ? 'Nothing matches.' : view.empty);

interface Found {
  items: unknown[];
  offset: number;
  total: number;
}

const startOf = ({ offset = 0, limit }: Query, total: number): number => Math.max(0, Math.min(offset, total - limit));

function fromOrder(order: Order, view: View, query: Query): Found {
  const [offset, { limit }, { total }] = [startOf(query, order.total), query, order];
  const isLive = (item: unknown): boolean => view.isLive?.(item) !== false;
  const items = order.slice(offset, offset + limit).filter(isLive);
  if (items.length < limit) items.push(...order.slice(offset + limit, offset + limit + MOST_GONE).filter(isLive));
  return { items: items.slice(0, limit), offset, total };
}

function fromHead(view: View, context: Context, query: Query): Found | undefined {
  const { sort = view.sort, offset: wanted = 0, limit } = query;
  const isUsual = sort?.column === view.sort?.column && sort?.descending === view.sort?.descending;
  if (!view.head || !isUsual || wanted > DEEPEST_HEAD) return undefined;
  const { items, total } = view.head(context, wanted + limit);
  const offset = startOf(query, total);
  return { items: items.slice(offset), offset, total };
}

async function find(view: View, context: Context, query: Query, filter: string[]): Promise<Found> {
  const key = JSON.stringify([view.name, filter, query.sort]);
  const last = kept.get(context.admin);
  if (last?.query === key && performance.now() < last.until) {
    const found = fromOrder(last.order, view, query);
    if (found.items.length === Math.min(query.limit, found.total)) return found;
  }
  const order = await Order.of(view, context, filter, query.sort);
  const found = fromOrder(order, view, query);
  const until = performance.now() + Math.min(LONGEST_KEPT_MS, order.cost * KEPT_FOR);
  if (view.isLive && order.considered >= FEWEST_WORTH_KEEPING) kept.set(context.admin, { query: key, order, until });
  return found;
}

export async function pageOf(view: View, context: Context, query: Query): Promise<Page> {
  const filter = splitWords(query.filter ?? '');
  view.record?.(context, filter, LAPSE_MS);
  const quick = filter.length ? undefined : fromHead(view, context, query);
  const { items, offset, total } = quick ?? (await find(view, context, query, filter));
  const rows = harmless(items.map((item) => rowOf(view, item, context)));
  return { rows, offset, total, note: total ? undefined : noteOn(view, filter) };
}
