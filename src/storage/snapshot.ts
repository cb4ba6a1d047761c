/** Entities as records. Whatever is empty is left out. */
import type { Account } from '../world/account.js';
import type { Character } from '../world/character.js';
import type { Entity } from '../world/entity.js';
import type { Item } from '../world/item.js';
import type { Mob } from '../world/mob.js';
import type { Player } from '../world/player.js';
import type { Pool } from '../world/pool.js';
import type { Room } from '../world/room.js';
import { type Document, FORMAT, type ItemRecord, type MobRecord, type RoomRecord, type TagRecords } from './records.js';

const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length ? list : undefined);

export const tagRecords = (entity: Entity): TagRecords => (entity.hasTags ? entity.tags.entries() : undefined);

const poolRecord = ({ now, base }: Pool): { now: number; max: number } => ({ now, max: base });

function affectRecords({ affects, world }: Character): MobRecord['affects'] {
  const now = world.clock.now();
  return unlessEmpty(
    affects.map(({ timer, ...affect }) => ({ ...affect, left: Math.max(0, (timer?.due ?? 0) - now) })),
  );
}

function itemRecord(item: Item): ItemRecord {
  return {
    key: item.key,
    name: item.template.def.name,
    worn: item.worn,
    touched: item.touched || undefined,
    altered: item.alterations?.fields,
    tags: tagRecords(item),
    slices: item.slices as ItemRecord['slices'],
    items: unlessEmpty(item.items.map(itemRecord)),
  };
}

export function mobRecord(mob: Mob): MobRecord {
  return {
    key: mob.key,
    home: mob.home?.copy ? undefined : mob.home?.key,
    sex: mob.sex,
    gold: mob.gold,
    touched: mob.touched || undefined,
    altered: mob.alterations?.fields,
    tags: tagRecords(mob),
    slices: mob.slices as MobRecord['slices'],
    items: unlessEmpty(mob.items.map(itemRecord)),
    affects: affectRecords(mob),
  };
}

/** Absent when resets would bring back all that is there. `dormant` are saved mobs that are not in the game. */
export function roomRecord(room: Room, dormant: MobRecord[] = []): RoomRecord | undefined {
  const tags = tagRecords(room);
  const items = unlessEmpty([...room.items.filter((item) => item.worthSaving), ...room.annexedItems].map(itemRecord));
  const mobs = unlessEmpty([...room.mobs.filter((mob) => mob.worthSaving).map(mobRecord), ...dormant]);
  const slices = room.slices as RoomRecord['slices'];
  return tags || slices || items || mobs ? { tags, slices, items, mobs } : undefined;
}

export function characterDocument(player: Player): Document<'character'> {
  const { name, role, level, experience, race, sex, align, gold, attributes, trains, practices, pet } = player;
  return {
    format: FORMAT,
    name,
    account: player.account.name,
    room: (player.room.copy?.exit ?? player.room).key,
    role,
    zones: unlessEmpty(player.zones),
    level,
    experience,
    race,
    sex,
    align,
    gold,
    class: player.class,
    attributes,
    trains,
    practices,
    hp: poolRecord(player.hp),
    mana: poolRecord(player.mana),
    moves: poolRecord(player.moves),
    affects: affectRecords(player),
    pet: pet ? mobRecord(pet) : (player.absentPet as MobRecord | undefined),
    slices: player.slices as MobRecord['slices'],
    tags: tagRecords(player),
    items: unlessEmpty(player.items.map(itemRecord)),
  };
}

export function accountDocument(account: Account): Document<'account'> {
  const { name, passwordHash, characters } = account;
  return { format: FORMAT, name, passwordHash, characters, tags: tagRecords(account) };
}
