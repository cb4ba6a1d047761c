import { BlockList, isIP } from 'node:net';
import { z } from 'zod';
import { durationText } from '../../protocol/cell-text.js';
import { literal } from '../../text/literal.js';
import { Slice } from '../../world/slice.js';
import type { World } from '../../world/world.js';

export interface Ban {
  /** A character's name, an address, or a range such as `203.0.113.0/24`. */
  target: string;
  reason: string;
  by: string;
  since: number;
  /** Absent if it lasts until it is lifted. */
  until?: number;
}

const BANS = new Slice('bans', () => ({ all: [] as Ban[] }), {
  all: z.object({
    target: z.string(),
    reason: z.string(),
    by: z.string(),
    since: z.number(),
    until: z.number().optional(),
  }),
});
const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 4 ? 'ipv4' : 'ipv6');

/** Nothing if the text is no address and no range. */
export function rangeOf(target: string): BlockList | undefined {
  const [, address = '', bits] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(target) ?? [];
  const most = isIP(address) === 4 ? 32 : 128;
  if (!isIP(address) || Number(bits) > most) return undefined;
  const range = new BlockList();
  range.addSubnet(address, Number(bits ?? most), familyOf(address));
  return range;
}

const ranges = new WeakMap<Ban, BlockList | undefined>();

export function covers(ban: Ban, address: string, name?: string): boolean {
  if (!ranges.has(ban)) ranges.set(ban, rangeOf(ban.target));
  return ban.target === name || (!!isIP(address) && !!ranges.get(ban)?.check(address, familyOf(address)));
}

/** Those in force. */
export const bansOf = (world: World): Ban[] =>
  BANS.of(world).all.filter(({ until }) => until === undefined || until > world.clock.now());

/** Lifts any ban on `target`, and puts `ban` in its place. */
export function setBan(world: World, target: string, ban?: Ban): void {
  const others = bansOf(world).filter((each) => each.target !== target);
  BANS.edit(world).all = ban ? [...others, ban] : others;
}

/** What someone who is banned is told; nothing if they are not. */
export function banNotice(world: World, address: string, name?: string): string | undefined {
  const ban = bansOf(world).find((each) => covers(each, address, name));
  if (!ban) return undefined;
  const term = ban.until === undefined ? '' : ` for another ${durationText(ban.until - world.clock.now())}`;
  const reason = ban.reason ? ` The reason: ${literal(ban.reason)}` : '';
  return `${ban.target === name ? name : 'Your address'} is banned from this game${term}.${reason}`;
}
