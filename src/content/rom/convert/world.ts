import { attachSpecial, SPECIALS } from '../progs/specials.js';
import type { Numbered, RomArea } from '../read/records.js';
import { type Context, Entry } from './entry.js';
import { convertHelp } from './help.js';
import { convertMob, convertShop, type MobDraft } from './mob.js';
import { convertObject } from './object.js';
import { valuesAskedFor, valueTags } from './object-tags.js';
import { openPetShops } from './pet-shops.js';
import { type Drafts, Resets } from './resets.js';
import { convertRoom } from './room.js';
import { shortMob, shortObject, shortRoom } from './short-forms.js';
import { convertSocials } from './socials.js';

/** ROM refills its school quickly, so that new players need not wait for something to fight. */
const SCHOOL_VNUM = 3700;
const SCHOOL_RESET_SECONDS = 180;

function define(context: Context, area: RomArea, drafts: Drafts, askedValues: number[]): void {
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
  each('object', area.objects, drafts.objects, (entry, object) => ({
    ...convertObject(entry, object),
    tags: valueTags(object, askedValues),
  }));
}

function openShops(context: Context, area: RomArea, { mobs }: Drafts): void {
  for (const shop of area.shops) {
    const entry = new Entry(context, shop.at, 'shop');
    const keeper = mobs.get(entry.key('mob', shop.vnum, 'left out') ?? '');
    if (keeper?.shop) entry.warn(`this replaces an earlier shop of mob ${shop.vnum}`);
    if (keeper) keeper.shop = convertShop(entry, shop);
  }
}

/** Returns the ids of the progs that the specials need. */
export function attachSpecials(context: Context, areas: RomArea[], { mobs }: Drafts): string[] {
  const chosen = new Map<MobDraft, string>();
  for (const { at, vnum, name } of areas.flatMap((area) => area.specials)) {
    const entry = new Entry(context, at, 'special');
    const mob = mobs.get(entry.key('mob', vnum, 'left out') ?? '');
    const special = mob && entry.word(name.replace(/^spec_/i, ''), Object.keys(SPECIALS), 'special');
    if (!mob || !special) continue;
    const earlier = chosen.get(mob);
    if (earlier && earlier !== special) entry.warn(`${special} replaces ${earlier} on mob ${vnum}`);
    chosen.set(mob, special);
  }
  return [...chosen].flatMap(([mob, special]) => attachSpecial(mob, special));
}

/** All files are converted together, since shops, specials and resets may name what another file defines. */
export function draftWorld(context: Context, areas: RomArea[]): Drafts {
  const drafts: Drafts = { rooms: new Map(), mobs: new Map(), objects: new Map() };
  const askedValues = valuesAskedFor(areas);
  for (const area of areas) define(context, area, drafts, askedValues);
  for (const area of areas) openShops(context, area, drafts);
  new Resets(context, drafts).apply(areas.map((area) => area.resets));
  openPetShops(context, areas, drafts);
  return drafts;
}

/** The data of one area file. */
export function draftZone(context: Context, area: RomArea, drafts: Drafts, socialNames: Set<string>): object {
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
  const socials = convertSocials(context, area, socialNames);
  return {
    zone: catalogue.zoneOf(area.file),
    name: heading(header?.name),
    credits: heading(header?.credits),
    reset: area.rooms.some(({ vnum }) => vnum === SCHOOL_VNUM) ? SCHOOL_RESET_SECONDS : undefined,
    rooms: section('rooms', drafts.rooms, shortRoom),
    mobs: section('mobs', drafts.mobs, shortMob),
    objects: section('objects', drafts.objects, shortObject),
    socials: Object.keys(socials).length ? socials : undefined,
    helps: helps.length ? helps : undefined,
  };
}
