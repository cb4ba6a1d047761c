import type { Numbered, RomArea } from '../read/records.js';
import { SPECIALS } from '../tables/words.js';
import { counted } from '../warnings.js';
import { type Context, Entry } from './entry.js';
import { convertHelp } from './help.js';
import { convertMob, convertShop } from './mob.js';
import { convertObject } from './object.js';
import { type Drafts, Resets } from './resets.js';
import { convertRoom } from './room.js';
import { shortMob, shortObject, shortRoom } from './short-forms.js';

function define(context: Context, area: RomArea, drafts: Drafts): void {
  const each = <R extends Numbered, D>(
    kind: string,
    records: R[],
    into: Map<string, D>,
    convert: (entry: Entry, record: R) => D,
  ): void => {
    for (const record of records) {
      into.set(
        context.catalogue.keyOf(record),
        convert(new Entry(context, record.at, `${kind} ${record.vnum}`), record),
      );
    }
  };
  each('room', area.rooms, drafts.rooms, convertRoom);
  each('mob', area.mobs, drafts.mobs, convertMob);
  each('object', area.objects, drafts.objects, convertObject);
}

function employMobs(context: Context, area: RomArea, { mobs }: Drafts): void {
  for (const shop of area.shops) {
    const entry = new Entry(context, shop.at, 'shop');
    const keeper = mobs.get(entry.key('mob', shop.vnum, 'left out') ?? '');
    if (keeper?.shop) entry.warn(`this replaces an earlier shop of mob ${shop.vnum}`);
    if (keeper) keeper.shop = convertShop(entry, shop);
  }
  for (const { at, vnum, name } of area.specials) {
    const entry = new Entry(context, at, 'special');
    const mob = mobs.get(entry.key('mob', vnum, 'left out') ?? '');
    const special = mob && entry.word(name.replace(/^spec_/i, ''), SPECIALS, 'special');
    if (!mob || !special) continue;
    if (mob.special && mob.special !== special) entry.warn(`${special} replaces ${mob.special} on mob ${vnum}`);
    mob.special = special;
  }
}

function warnOfScripts({ warnings }: Context, area: RomArea): void {
  const lists = {
    social: area.socials,
    MOBprogram: area.progs,
    'mob trigger': area.mobs.flatMap((mob) => mob.triggers),
  };
  const present = Object.entries(lists).filter(([, list]) => list.length);
  const first = present[0]?.[1][0];
  if (first)
    warnings.add(first.at, `not converted: ${present.map(([noun, list]) => counted(list.length, noun)).join(', ')}`);
}

/** All files are converted together, since shops, specials and resets may name what another file defines. */
export function draftWorld(context: Context, areas: RomArea[]): Drafts {
  const drafts: Drafts = { rooms: new Map(), mobs: new Map(), objects: new Map() };
  for (const area of areas) define(context, area, drafts);
  for (const area of areas) employMobs(context, area, drafts);
  for (const area of areas) warnOfScripts(context, area);
  new Resets(context, drafts).apply(areas.map((area) => area.resets));
  return drafts;
}

/** The data of one area file. */
export function draftZone(context: Context, area: RomArea, drafts: Drafts): object {
  const { catalogue } = context;
  const section = <D>(name: keyof Drafts, all: Map<string, D>, shorten: (draft: D) => object): object | undefined => {
    const entries = area[name].flatMap((record) => {
      const key = catalogue.keyOf(record);
      const draft = all.get(key);
      return draft ? [[key, shorten(draft)]] : [];
    });
    return entries.length ? Object.fromEntries(entries) : undefined;
  };
  const { header } = area;
  const heading = (text = ''): string | undefined =>
    (header && new Entry(context, header.at, 'header').line(text)) || undefined;
  const helps = area.helps
    .flatMap((help) => convertHelp(new Entry(context, help.at, 'help'), help))
    .map((help) => ({ ...help, role: help.role === 'player' ? undefined : help.role }));
  return {
    zone: catalogue.zoneOf(area.file),
    name: heading(header?.name),
    credits: heading(header?.credits),
    rooms: section('rooms', drafts.rooms, shortRoom),
    mobs: section('mobs', drafts.mobs, shortMob),
    objects: section('objects', drafts.objects, shortObject),
    helps: helps.length ? helps : undefined,
  };
}
