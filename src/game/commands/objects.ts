import type { Character } from '../../world/character.js';
import type { Item } from '../../world/item.js';
import { freeSlot, remove, wear } from '../actions/equipment.js';
import { dropGold, giveGold } from '../actions/gold.js';
import { drop, give, put, take } from '../actions/items.js';
import { isStillIn } from '../actions/movement.js';
import { listEquipment, listItems } from '../descriptions.js';
import { refuse } from '../messages.js';
import { holdsThings, isShut } from '../openings.js';
import { leaveOnly, pile } from '../stacks.js';
import { findItemNear, findPersonHere, goldAmount, meansAll, quantityIn, selectItems, twoTargets } from '../targets.js';
import type { Command } from './command.js';

const group = 'Objects';
export const NOT_CARRIED = 'You do not have that.';

/** Acts on each item in turn, or on as much of a stack as `phrase` asks for. Those that a trigger has moved are passed over. */
export function forEachItem(
  ch: Character,
  items: Item[],
  ifNone: string,
  action: (item: Item) => void,
  phrase: string,
): void {
  const { room } = ch;
  const handled: Item[] = [];
  let wanted = quantityIn(phrase);
  if (!items.length) ch.send(ifNone);
  for (const [item, holder, worn] of items.map((each) => [each, each.holder, each.worn] as const)) {
    const isInPlace = item.ingame && item.location === room && item.holder === holder && item.worn === worn;
    if (!isStillIn(ch, room) || !isInPlace || wanted <= 0) continue;
    leaveOnly(item, wanted);
    wanted -= item.amount;
    handled.push(item);
    action(item);
  }
  for (const item of handled) pile(item);
}

function get(ch: Character, rest: string): void {
  const [phrase, from] = twoTargets(rest, ['from', 'in', 'out']);
  const container = from ? findItemNear(ch, from, holdsThings) : undefined;
  // `get brass key` names one thing, unless its last word is a container.
  const onFloor = container && holdsThings(container) ? [] : selectItems(ch, ch.room.items, rest);
  const takeable = (items: Item[]): Item[] => (meansAll(phrase) ? items.filter((item) => !item.is('notake')) : items);
  if (!rest) ch.send('Get what?');
  else if (onFloor.length || !container) {
    forEachItem(
      ch,
      takeable(onFloor),
      meansAll(rest) && !from ? 'There is nothing here to take.' : 'You do not see that here.',
      (item) => take(ch, item),
      rest,
    );
  } else if (!holdsThings(container)) refuse(ch, '$p is not a container.', { item: container });
  else if (isShut(container)) refuse(ch, '$p is closed.', { item: container });
  else {
    const inside = takeable(selectItems(ch, container.items, phrase));
    forEachItem(
      ch,
      inside,
      `You see nothing ${meansAll(phrase) ? '' : 'like that '}in there.`,
      (item) => take(ch, item),
      phrase,
    );
  }
}

function dropCommand(ch: Character, rest: string): void {
  const gold = goldAmount(rest);
  if (gold !== undefined) dropGold(ch, gold);
  else
    forEachItem(
      ch,
      selectItems(ch, ch.inventory, rest),
      rest ? NOT_CARRIED : 'Drop what?',
      (item) => drop(ch, item),
      rest,
    );
}

function putCommand(ch: Character, rest: string): void {
  const [phrase, into] = twoTargets(rest, ['in', 'into', 'on']);
  const container = findItemNear(ch, into, holdsThings);
  if (!container) {
    ch.send(into ? 'You do not see that container here.' : 'Put what in what?');
    return;
  }
  const items = selectItems(ch, ch.inventory, phrase).filter((item) => item !== container || !meansAll(phrase));
  forEachItem(
    ch,
    items,
    NOT_CARRIED,
    (item) => container.ingame && container.location === ch.room && put(ch, item, container),
    phrase,
  );
}

function giveCommand(ch: Character, rest: string): void {
  const [phrase, to] = twoTargets(rest, ['to']);
  const target = findPersonHere(ch, to);
  const gold = goldAmount(phrase);
  if (!target) ch.send(to ? 'They are not here.' : 'Give what to whom?');
  else if (gold !== undefined) giveGold(ch, gold, target);
  else
    forEachItem(
      ch,
      selectItems(ch, ch.inventory, phrase),
      NOT_CARRIED,
      (item) => isStillIn(target, ch.room) && give(ch, item, target),
      phrase,
    );
}

function wearCommand(ch: Character, rest: string): void {
  const items = selectItems(ch, ch.inventory, rest);
  if (meansAll(rest)) {
    const wearable = items.filter((item) => freeSlot(ch, item));
    forEachItem(ch, wearable, 'You have nothing more to put on.', (item) => freeSlot(ch, item) && wear(ch, item), rest);
  } else forEachItem(ch, items, rest ? NOT_CARRIED : 'Wear what?', (item) => wear(ch, item), rest);
}

const showList = (ch: Character, heading: string, lines: string[]): void =>
  ch.send(lines.length ? [`${heading}:`, ...lines].join('\n') : `${heading} nothing.`);

export const OBJECTS: Command[] = [
  {
    name: 'get',
    shortest: 'g',
    aliases: ['take'],
    usage: 'OBJECT [[from] CONTAINER]',
    group,
    help: 'Picks something up, or takes it out of a container.',
    run: get,
  },
  {
    name: 'drop',
    shortest: 'dr',
    usage: 'OBJECT | AMOUNT gold',
    group,
    help: 'Puts something down.',
    run: dropCommand,
  },
  {
    name: 'put',
    shortest: 'p',
    usage: 'OBJECT [in] CONTAINER',
    group,
    help: 'Puts something in a container.',
    run: putCommand,
  },
  {
    name: 'give',
    shortest: 'gi',
    usage: 'OBJECT [to] PERSON | AMOUNT gold [to] PERSON',
    group,
    help: 'Hands something over.',
    run: giveCommand,
  },
  {
    name: 'wear',
    shortest: 'wea',
    usage: 'OBJECT',
    group,
    help: 'Puts something on, in place of what was there.',
    run: wearCommand,
  },
  { name: 'wield', shortest: 'wi', usage: 'WEAPON', group, help: 'Takes up a weapon.', run: wearCommand },
  { name: 'hold', shortest: 'ho', usage: 'OBJECT', group, help: 'Holds something, such as a light.', run: wearCommand },
  {
    name: 'remove',
    shortest: 'rem',
    usage: 'OBJECT',
    group,
    help: 'Takes something off.',
    run: (ch, rest) =>
      forEachItem(
        ch,
        selectItems(ch, ch.equipment, rest),
        rest ? 'You are not using that.' : 'Remove what?',
        (item) => remove(ch, item),
        rest,
      ),
  },
  {
    name: 'inventory',
    position: 'sleeping',
    shortest: 'i',
    group,
    help: 'Lists what you carry.',
    run: (ch) => showList(ch, 'You are carrying', listItems(ch, ch.inventory)),
  },
  {
    name: 'equipment',
    position: 'sleeping',
    shortest: 'eq',
    group,
    help: 'Lists what you wear and hold.',
    run: (ch) => showList(ch, 'You are using', listEquipment(ch, ch)),
  },
];
