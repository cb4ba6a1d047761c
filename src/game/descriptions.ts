import { capitalise, closeColour } from '../text/colour.js';
import type { Character } from '../world/character.js';
import type { Item } from '../world/item.js';
import { Mob } from '../world/mob.js';
import { Player } from '../world/player.js';
import type { Exit, Room } from '../world/room.js';
import { WEAR_SLOTS } from '../world/vocabulary.js';
import { queueSign } from './battlegrounds/queue.js';
import { arrivesBriefly } from './community/config.js';
import { itemMarks, personMarks } from './marks.js';
import { nameFor } from './messages.js';
import { doorName, holdsThings, isShut } from './openings.js';
import { SLOTS } from './slots.js';
import { canSee, canSeeIn, canSeeItem } from './visibility.js';

/** Equal lines become one with a count, so that a heap of things stays readable. */
function counted(ch: Character, items: readonly Item[], lineOf: (ch: Character, item: Item) => string): string[] {
  const counts = new Map<string, number>();
  for (const item of items) {
    if (!canSeeItem(ch, item)) continue;
    const line = lineOf(ch, item);
    counts.set(line, (counts.get(line) ?? 0) + item.amount);
  }
  return [...counts].map(([line, count]) => (count > 1 ? `  (${count}) ${line}` : `  ${line}`));
}

const itemName = (ch: Character, item: Item): string => itemMarks(ch, item) + closeColour(item.name);
const itemLine = (ch: Character, item: Item): string => itemMarks(ch, item) + closeColour(item.def.long);

export function listItems(ch: Character, items: readonly Item[]): string[] {
  return counted(ch, items, itemName);
}

export function listEquipment(ch: Character, wearer: Character): string[] {
  return WEAR_SLOTS.flatMap((slot) => wearer.wearing(slot)).map(
    (item) =>
      `  ${`<${SLOTS[item.worn ?? 'hold'].label}>`.padEnd(22)}${canSeeItem(ch, item) ? itemName(ch, item) : 'something'}`,
  );
}

function presence(ch: Character, other: Character): string {
  const marks = personMarks(ch, other);
  if (other.opponent)
    return `${marks}${capitalise(closeColour(other.name))} is here, fighting ${other.opponent === ch ? 'you' : nameFor(ch, other.opponent)}.`;
  if (other instanceof Mob && other.position === other.def.position)
    return marks + closeColour(other.def.long) + queueSign(other);
  const linkdead = other instanceof Player && !other.link ? '(Linkdead) ' : '';
  const doing = other.position === 'standing' ? '' : `${other.position} `;
  return `${linkdead}${marks}${capitalise(closeColour(other.name))} is ${doing}here.`;
}

export function obviousExits(room: Room): Exit[] {
  return room.exits.filter((exit) => exit.to && !exit.def.flags.includes('hidden'));
}

/** Name, description and exits come first and in this form, because clients' mappers read each lower-case word as an exit. */
export function describeRoom(ch: Character): string {
  const { room } = ch;
  const lines: string[] = [];
  if (canSeeIn(ch, room)) {
    const exits = obviousExits(room).map(({ direction, state }) => (state === 'open' ? direction : `(${direction})`));
    lines.push(`@C${room.name}@n`);
    if (room.def.desc && !arrivesBriefly(ch)) lines.push(closeColour(room.def.desc));
    lines.push(`@g[Exits: ${exits.join(' ') || 'None'}]@n`);
  } else lines.push(ch.affected('blind') ? 'You cannot see a thing.' : 'It is pitch black.');
  const people = room.people.filter((other) => other !== ch && canSee(ch, other)).map((other) => presence(ch, other));
  return lines.concat(counted(ch, room.items, itemLine), people).join('\n');
}

export function condition({ hp: { percent } }: Character): string {
  if (percent >= 100) return 'is unhurt';
  if (percent >= 50) return percent >= 75 ? 'has a few scratches' : 'is wounded';
  return percent >= 20 ? 'is badly wounded' : 'is close to death';
}

export function describePerson(ch: Character, other: Character): string {
  const desc = other instanceof Mob ? closeColour(other.def.desc) : '';
  const name = closeColour(other.name);
  const equipment = listEquipment(ch, other);
  return [
    desc || `You see nothing special about ${name}.`,
    ...(other.hp.isFull ? [] : [`${capitalise(name)} ${condition(other)}.`]),
    ...(equipment.length ? [`${capitalise(name)} is using:`, ...equipment] : []),
  ].join('\n');
}

export function describeContents(ch: Character, container: Item): string {
  const name = capitalise(closeColour(container.name));
  const { type, uses, liquid = 'water' } = container.def;
  if (type === 'drink' || type === 'fountain') {
    const amount = uses === undefined ? '' : `${uses} ${uses === 1 ? 'mouthful' : 'mouthfuls'} of `;
    return uses === 0 ? `${name} is empty.` : `${name} holds ${amount}${liquid}.`;
  }
  if (!holdsThings(container)) return `${name} is not a container.`;
  if (isShut(container)) return `${name} is closed.`;
  const lines = listItems(ch, container.items);
  return lines.length
    ? [container.is('surface') ? `On ${closeColour(container.name)}:` : `${name} holds:`, ...lines].join('\n')
    : `${name} is empty.`;
}

export function describeExit(exit: Exit | undefined): string {
  const door = exit?.def.door ? `The ${doorName(exit)} is ${exit.state}.` : '';
  return [closeColour(exit?.def.desc ?? ''), door].filter(Boolean).join('\n') || 'You see nothing special there.';
}
