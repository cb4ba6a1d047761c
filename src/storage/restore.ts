/** Records as entities. */
import { Account } from '../world/account.js';
import { Character } from '../world/character.js';
import { type Holder, Item } from '../world/item.js';
import { Mob } from '../world/mob.js';
import type { Affect } from '../world/modifiers.js';
import { Player } from '../world/player.js';
import type { Room } from '../world/room.js';
import type { Tags } from '../world/tags.js';
import type { World } from '../world/world.js';
import {
  type Document,
  type ItemRecord,
  type MobRecord,
  pathOf,
  type RoomRecord,
  type TagRecords,
  UnreadableDocument,
} from './records.js';

export function restoreTags(tags: Tags, records: TagRecords): void {
  for (const [key, value] of records ?? []) tags.set(key, value);
}

function restoreItems(holder: Holder, records: ItemRecord[] = []): void {
  for (const record of records) {
    const item = new Item(holder.world.itemTemplateOrStandIn(record.key, record.name, !!record.items), holder);
    item.worn = holder instanceof Character ? record.worn : undefined;
    item.touched ||= !!record.touched;
    if (record.altered) item.alter(record.altered);
    if (record.tags) restoreTags(item.tags, record.tags);
    item.slices = record.slices;
    restoreItems(item, record.items);
    holder.world.rules.animate(item);
  }
}

function restoreAffects(ch: Character, records: Document<'character'>['affects'] = []): void {
  for (const { left, ...affect } of records) ch.world.rules.addAffect(ch, affect as unknown as Affect, left);
}

/** Absent if no area defines it now. */
export function restoreMob(room: Room, record: MobRecord): Mob | undefined {
  const template = room.world.mobTemplates.get(record.key);
  if (!template?.defined) return undefined;
  const mob = new Mob(template, room, room.world.rooms.get(record.home ?? ''));
  mob.sex = record.sex;
  mob.gold = record.gold;
  mob.touched = !!record.touched;
  if (record.altered) mob.alter(record.altered);
  if (record.tags) restoreTags(mob.tags, record.tags);
  mob.slices = record.slices;
  restoreItems(mob, record.items);
  restoreAffects(mob, record.affects);
  room.world.rules.animate(mob);
  return mob;
}

/** Returns the mobs that could not be restored. */
export function restoreRoom(room: Room, record: RoomRecord): MobRecord[] {
  if (record.tags) restoreTags(room.tags, record.tags);
  room.slices = record.slices;
  restoreItems(room, record.items);
  return (record.mobs ?? []).filter((mob) => !restoreMob(room, mob));
}

export function restoreAccount(world: World, document: Document<'account'>): Account {
  const account = new Account(world, document.name, document.passwordHash, document.characters);
  restoreTags(account.tags, document.tags);
  return account;
}

/** Throws `UnreadableDocument`, and then leaves nobody in the world: half of a character would be saved over the whole. */
export function restorePlayer(account: Account, document: Document<'character'>): Player {
  try {
    return buildPlayer(account, document);
  } catch (error) {
    account.world.players.get(document.name.toLowerCase())?.extract();
    throw new UnreadableDocument(pathOf('character', document.name), `is damaged: ${(error as Error).message}`);
  }
}

function buildPlayer(account: Account, document: Document<'character'>): Player {
  const {
    format: _format,
    account: _account,
    name,
    room,
    tags,
    items,
    hp,
    mana,
    moves,
    affects = [],
    pet,
    ...fields
  } = document;
  const { world } = account;
  const saved = world.instances.returning.get(name.toLowerCase()) ?? world.rooms.get(room ?? '');
  const isOpen = saved && (!saved.isTemplate || (fields.role ?? 'player') !== 'player');
  const player = new Player(name, account, isOpen ? saved : world.startRoom);
  Object.assign(player, fields);
  if (hp) player.hp.restore(hp.max, hp.now);
  if (mana) player.mana.restore(mana.max, mana.now);
  if (moves) player.moves.restore(moves.max, moves.now);
  restoreAffects(player, affects);
  player.pet = pet && restoreMob(player.room, pet);
  if (player.pet) player.pet.master = player.pet.leader = player;
  else player.absentPet = pet;
  restoreTags(player.tags, tags);
  restoreItems(player, items);
  player.modifiersChanged();
  world.rules.animate(player);
  return player;
}
