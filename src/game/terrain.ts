/** What a room, and the things on its floor, do to those who come in. */
import type { Character } from '../world/character.js';
import type { Entity } from '../world/entity.js';
import { Item } from '../world/item.js';
import { Mob } from '../world/mob.js';
import { type Exit, Room } from '../world/room.js';
import { fire } from '../world/triggers.js';
import type { ItemFlag } from '../world/vocabulary.js';
import { hurt } from './combat/damage.js';

const FIRE_DICE = '2d4';

const lying = (room: Room, flag: ItemFlag): Item | undefined => room.items.find((item) => item.is(flag));

/** Why the ground keeps a character out, if it does. A `platform` bridges water and whatever blocks. */
export function barrier(ch: Character, exit: Exit, to: Room): string | undefined {
  const isBridged = !!lying(to, 'platform');
  if (to.is('blocked') && !isBridged) return 'You cannot go that way: it is blocked.';
  if (ch.affected('flying')) return undefined;
  const block = isBridged || ch.affected('pass-door') ? undefined : lying(to, 'blocking');
  if (block) return `You cannot go that way: ${block.name} is in the way.`;
  const canClimb = (): boolean => [ch, ch.room, to].some(({ items }) => items.some((item) => item.is('climbable')));
  if (exit.def.flags.includes('climb') && !canClimb()) return 'You cannot go that way without something to climb.';
  if (ch.kind !== 'player') return undefined;
  if (to.def.sector === 'air') return 'You cannot go that way without flying.';
  const isDeep = !isBridged && (to.def.sector === 'water' || !!lying(to, 'water'));
  const floats = (): boolean => ch.affected('swimming') || ch.items.some((item) => item.def.type === 'boat');
  return isDeep && !floats() ? 'You cannot go that way without a boat.' : undefined;
}

/** False if the `step` trigger of something on the floor keeps the character out, or has moved them. */
export function mayStepInto(ch: Character, to: Room): boolean {
  const { room } = ch;
  const hearsAll = ch.triggers.has('itemstep');
  for (const item of to.items.filter((each) => hearsAll || each.triggers.has('step'))) {
    if (item.holder === to && fire(item, 'step', { ch, obj: item, numbers: [0] }) === 'stop') return false;
    if (!ch.ingame || ch.room !== room || !to.ingame) return false;
  }
  return true;
}

function burn(ch: Character, source: Item | Room): void {
  // A mob lives in whatever its resets put it in.
  if (ch.affected('flying') || (ch instanceof Mob && ch.home === ch.room)) return;
  const amount = ch.world.random.roll((source instanceof Item && source.def.damage) || FIRE_DICE);
  hurt(ch, {
    amount,
    focus: 'fire',
    tell: (lost) => `You are burned by ${source instanceof Item ? source.name : 'the flames'}. [${lost}]`,
  });
}

export function feelHeat(ch: Character): void {
  const { room } = ch;
  const source = room.is('fire') ? room : lying(room, 'fire');
  if (source) burn(ch, source);
}

export const isUnderfoot = (entity: Entity): boolean =>
  entity instanceof Item
    ? entity.holder.kind === 'room' && (entity.is('fire') || entity.triggers.has('step'))
    : entity instanceof Room && entity.is('fire');

/** What it does, every few seconds, to those who stay. */
export function actUnderfoot(source: Item | Room): void {
  const room = source.location;
  for (const ch of room.people) {
    if (ch.room !== room || !source.ingame) continue;
    if (source instanceof Item) fire(source, 'step', { ch, obj: source, numbers: [1] });
    if (ch.ingame && ch.room === room && source.is('fire')) burn(ch, source);
  }
}
