import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import type { ItemType } from '../../world/vocabulary.js';
import type { Command } from '../commands/command.js';
import { forPlayers } from '../commands/learning.js';
import { forEachItem, NOT_CARRIED } from '../commands/objects.js';
import { findItemNear, firstWord, meansAll, selectItems, twoTargets } from '../targets.js';
import { compare } from './appraisal.js';
import { drink, eat, holdsLiquid, isEdible, quaff } from './food.js';
import { decant, pourOut } from './liquids.js';
import { brandish, recite, zap } from './magic.js';
import { OUTFIT_TOP_LEVEL, outfit } from './outfit.js';
import { enter } from './portals.js';
import { sacrifice, whyNotSacrifice } from './sacrifice.js';

type Test = (item: Item) => boolean;

const group = 'Using things';
const NOT_HERE = 'You do not see that here.';

const ofType =
  (type: ItemType): Test =>
  (item) =>
    item.def.type === type;

/** Of those that the phrase names, one that suits comes first. */
function findCarried(ch: Character, phrase: string, suits: Test = () => true): Item | undefined {
  const carried = meansAll(phrase) ? [] : [...ch.inventory, ...ch.equipment];
  return selectItems(ch, carried.filter(suits), phrase)[0] ?? selectItems(ch, carried, phrase)[0];
}

const withCarried =
  (question: string, suits: Test, action: (ch: Character, item: Item) => unknown) =>
  (ch: Character, rest: string): void => {
    const item = findCarried(ch, rest, suits);
    if (item) action(ch, item);
    else ch.send(rest ? NOT_CARRIED : question);
  };

const withHeld =
  (type: ItemType, action: (ch: Character, item: Item, rest: string) => unknown) =>
  (ch: Character, rest: string): void => {
    const item = ch.equipment.find(ofType(type));
    if (item) action(ch, item, rest);
    else ch.send(`You are not holding a ${type}.`);
  };

const fountainHere = (ch: Character): Item | undefined =>
  selectItems(ch, ch.room.items.filter(ofType('fountain')), 'all')[0];

function drinkCommand(ch: Character, rest: string): void {
  const phrase = rest.replace(/^from\s+/i, '');
  const item = phrase
    ? findItemNear(ch, phrase, holdsLiquid)
    : (fountainHere(ch) ?? ch.items.find((each) => holdsLiquid(each) && each.def.uses !== 0));
  if (item) drink(ch, item);
  else ch.send(phrase ? NOT_HERE : 'Drink what?');
}

/** Reads two objects, unless the whole line names one: `water skin` is not `water` and `skin`. */
function twoObjects(ch: Character, line: string, joiners: string[]): [string, string] {
  return findCarried(ch, line) ? [line, ''] : twoTargets(line, joiners);
}

function fill(ch: Character, rest: string): void {
  const [phrase, source] = twoObjects(ch, rest, ['from', 'at', 'with']);
  const item = findCarried(ch, phrase, holdsLiquid);
  const from = source ? findItemNear(ch, source, holdsLiquid) : fountainHere(ch);
  if (!item) ch.send(rest ? NOT_CARRIED : 'Fill what?');
  else if (from) decant(ch, from, item);
  else ch.send(source ? NOT_HERE : 'There is no fountain here.');
}

function pour(ch: Character, rest: string): void {
  const [phrase, into] = twoObjects(ch, rest.replace(/^out\s+|\s+out$/i, ''), ['in', 'into']);
  const item = findCarried(ch, phrase, holdsLiquid);
  const to = into ? findItemNear(ch, into, holdsLiquid) : undefined;
  if (!item) ch.send(rest ? NOT_CARRIED : 'Pour what?');
  else if (!into) pourOut(ch, item);
  else if (to) decant(ch, item, to);
  else ch.send(NOT_HERE);
}

function reciteCommand(ch: Character, rest: string): void {
  const [phrase, target] = findCarried(ch, rest) ? [rest, ''] : firstWord(rest);
  const scroll = findCarried(ch, phrase, ofType('scroll'));
  if (scroll) recite(ch, scroll, target.replace(/^(on|at)\s+/i, ''));
  else ch.send(rest ? NOT_CARRIED : 'Recite what?');
}

function enterCommand(ch: Character, rest: string): void {
  const isPortal = ofType('portal');
  const portal = rest ? findItemNear(ch, rest, isPortal) : selectItems(ch, ch.room.items.filter(isPortal), 'all')[0];
  if (portal) enter(ch, portal);
  else ch.send(rest ? NOT_HERE : 'Enter what?');
}

function sacrificeCommand(ch: Character, rest: string): void {
  const named = selectItems(ch, ch.room.items, rest);
  const items = meansAll(rest) ? named.filter((item) => !whyNotSacrifice(ch, item)) : named;
  const ifNone = rest ? 'You see nothing like that on the ground to sacrifice.' : 'Sacrifice what?';
  forEachItem(ch, items, ifNone, (item) => sacrifice(ch, item), rest);
}

function compareCommand(ch: Character, rest: string): void {
  const [first, second] = twoObjects(ch, rest, ['with', 'to', 'and']);
  const [item, other] = [findCarried(ch, first), findCarried(ch, second)];
  if (item && (other || !second)) compare(ch, item, other);
  else ch.send(rest ? NOT_CARRIED : 'Compare what?');
}

const standing = { group, position: 'standing' } as const;

export const USING: Command[] = [
  {
    name: 'eat',
    usage: 'FOOD|PILL',
    group,
    help: 'Eats something. A meal makes you heal faster for a while.',
    run: withCarried('Eat what?', isEdible, eat),
  },
  {
    name: 'drink',
    shortest: 'dri',
    usage: '[VESSEL|FOUNTAIN]',
    group,
    help: 'Drinks, which gives back some mana and moves every few minutes.',
    run: drinkCommand,
  },
  { name: 'fill', shortest: 'fil', usage: 'VESSEL [[from] SOURCE]', group, help: 'Fills a vessel.', run: fill },
  {
    name: 'pour',
    shortest: 'pou',
    usage: 'VESSEL [out | [into] VESSEL]',
    group,
    help: 'Empties a vessel onto the ground, or into another.',
    run: pour,
  },
  {
    name: 'quaff',
    shortest: 'qua',
    usage: 'POTION',
    group,
    help: 'Drinks a potion, even in a fight.',
    run: withCarried('Quaff what?', ofType('potion'), quaff),
  },
  {
    name: 'recite',
    shortest: 'reci',
    usage: 'SCROLL [TARGET]',
    group,
    help: 'Casts the spells of a scroll, which uses it up.',
    run: reciteCommand,
  },
  {
    ...standing,
    name: 'zap',
    shortest: 'z',
    usage: '[TARGET]',
    help: 'Spends a charge of the wand that you hold.',
    run: withHeld('wand', zap),
  },
  {
    ...standing,
    name: 'brandish',
    shortest: 'bra',
    help: 'Spends a charge of the staff that you hold, on all your foes or all your group.',
    run: withHeld('staff', brandish),
  },
  {
    ...standing,
    name: 'enter',
    shortest: 'ent',
    usage: '[PORTAL]',
    help: 'Steps through a portal.',
    run: enterCommand,
  },
  {
    name: 'sacrifice',
    shortest: 'sac',
    aliases: ['junk'],
    usage: 'OBJECT',
    group,
    help: 'Gives the gods a corpse, or something else on the ground, for a little gold.',
    run: sacrificeCommand,
  },
  {
    name: 'compare',
    shortest: 'comp',
    usage: 'OBJECT [[with] OBJECT]',
    group,
    help: 'Weighs a weapon or armor against another, or against what you are using.',
    run: compareCommand,
  },
  {
    name: 'outfit',
    shortest: 'outf',
    group,
    help: `Replaces the starting gear that you have lost, up to level ${OUTFIT_TOP_LEVEL}.`,
    run: forPlayers((player) => player.send(outfit(player))),
  },
];
