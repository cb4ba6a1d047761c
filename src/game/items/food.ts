/** Nobody goes hungry or thirsty: food and drink are a help, never a chore. */
import { GAME_HOUR_MS } from '../../world/calendar.js';
import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import type { Affect } from '../../world/modifiers.js';
import { takeEffect } from '../abilities/effects.js';
import { findAbility } from '../abilities/proficiency.js';
import { itemAllows } from '../actions/items.js';
import { addAffect, plainAffect } from '../affects.js';
import { act, refuse } from '../messages.js';
import { consume, digest, readySpells, spend } from './magic.js';

const FED: Affect = { ...plainAffect('well fed'), affects: ['regeneration'], ends: 'The good of your meal wears off.' };
const USUAL_MEAL_HOURS = 5;
const MOST_MEAL_HOURS = 60;

/** While it lasts, another drink restores nothing. */
const QUENCHED: Affect = { ...plainAffect('quenched'), ends: 'A drink would do you good again.' };
const QUENCHED_MS = 3 * GAME_HOUR_MS;
const DRINK_SHARE = 0.25;

export const holdsLiquid = ({ def }: Item): boolean => def.type === 'drink' || def.type === 'fountain';
export const liquidIn = ({ def }: Item): string => def.liquid ?? 'water';

function poison(ch: Character, item: Item): void {
  const ability = findAbility(ch.world, 'spell', 'poison');
  if (ability) takeEffect({ user: ch, ability, level: Math.max(1, item.def.level) }, ch);
}

function feed(ch: Character, item: Item): void {
  const lasts = Math.min(item.def.hours || USUAL_MEAL_HOURS, MOST_MEAL_HOURS) * GAME_HOUR_MS;
  const until = ch.affects.find(({ name }) => name === FED.name)?.timer?.due ?? 0;
  addAffect(ch, FED, Math.max(lasts, until - ch.world.clock.now()));
  ch.send('You feel well fed, and will heal faster for it.');
}

function quench(ch: Character): void {
  if (ch.affects.some(({ name }) => name === QUENCHED.name) || (ch.mana.isFull && ch.moves.isFull)) return;
  for (const pool of [ch.mana, ch.moves]) pool.now += Math.ceil(pool.max * DRINK_SHARE);
  addAffect(ch, QUENCHED, QUENCHED_MS);
  ch.send('It clears your head and eases your legs.');
}

function swallow(ch: Character, item: Item, trigger: 'eat' | 'drink', deed: string): boolean {
  const isMeal = item.def.type === 'food' || holdsLiquid(item);
  if (isMeal && ch.opponent) return refuse(ch, `You cannot ${trigger} in a fight.`);
  const spells = readySpells(ch, item);
  if (!spells || !itemAllows(item, trigger, ch) || item.def.uses === 0) return false;
  const effect = (): void => {
    act({ actor: ch, item, text: liquidIn(item) }, `You ${deed}.`, `$n ${deed.replace(' ', 's ')}.`);
    if (!ch.ingame) return;
    if (item.is('poisoned')) poison(ch, item);
    else if (isMeal) (trigger === 'eat' ? feed : quench)(ch, item);
    digest(ch, item, spells);
  };
  if (holdsLiquid(item)) {
    spend(item);
    effect();
  } else consume(item, effect);
  return true;
}

export const isEdible = ({ def }: Item): boolean => def.type === 'food' || def.type === 'pill';

export function eat(ch: Character, item: Item): boolean {
  return isEdible(item) ? swallow(ch, item, 'eat', 'eat $p') : refuse(ch, 'You cannot eat $p.', { item });
}

export function quaff(ch: Character, item: Item): boolean {
  if (item.def.type !== 'potion') return refuse(ch, 'You cannot quaff $p: it is not a potion.', { item });
  return item.holder === ch
    ? swallow(ch, item, 'drink', 'quaff $p')
    : refuse(ch, 'You must pick $p up first.', { item });
}

export function drink(ch: Character, item: Item): boolean {
  if (item.def.type === 'potion') return quaff(ch, item);
  if (!holdsLiquid(item)) return refuse(ch, 'You cannot drink from $p.', { item });
  return item.def.uses === 0 ? refuse(ch, '$p is empty.', { item }) : swallow(ch, item, 'drink', 'drink $t from $p');
}
