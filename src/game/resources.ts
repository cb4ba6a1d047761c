/** Mining, fishing and gathering. What a room holds is an unseen object, so that it is saved and has a timer. */
import { DEPOSIT_KEY } from '../world/built-in-objects.js';
import type { Character } from '../world/character.js';
import { Item, type ItemTemplate } from '../world/item.js';
import type { ResourceDef } from '../world/resource-definitions.js';
import type { Room } from '../world/room.js';
import { Slice } from '../world/slice.js';
import { fireDefined } from '../world/triggers.js';
import { type Ability, findAbility, proficiency } from './abilities/proficiency.js';
import { bounce, handsAreFull } from './actions/items.js';
import { announceCreation } from './creation.js';
import { setItemTimer } from './item-timers.js';
import { act, refuse } from './messages.js';
import { LARGEST_STACK } from './stacks.js';

export interface Deposit {
  item: Item;
  resource: ResourceDef;
}

const HOLDS = new Slice('deposit', () => ({ skill: '', object: '' }));

function resourcesOf(room: Room, skill: string): ResourceDef[] {
  const allows = <T>(list: T[], value: T): boolean => !list.length || list.includes(value);
  return room.zone.def.resources.filter(
    (each) => each.skill === skill && allows(each.rooms, room.key) && allows(each.sectors, room.def.sector),
  );
}

export const gathersHere = (ch: Character, { kind, name, def }: Ability): boolean =>
  kind === 'skill' && (def.gathers || ch.room.zone.def.resources.some(({ skill }) => skill === name));

function lack(ch: Character, { tool, skill, minimum }: ResourceDef): string | undefined {
  const ability = findAbility(ch.world, 'skill', skill);
  if (tool && !ch.items.some(({ key }) => key === tool))
    return `You cannot do that without ${ch.world.itemTemplates.get(tool)?.def.name ?? 'a tool'}.`;
  if (ability && proficiency(ch, ability) >= minimum) return undefined;
  return `You cannot get at what is here until you are better at ${skill}.`;
}

export function whyNotHarvest(ch: Character, { item, resource }: Deposit): string | undefined {
  if (!item.ingame || item.holder !== ch.room || !item.amount) return 'There is nothing left here for now.';
  return lack(ch, resource) ?? (handsAreFull(ch) ? 'You cannot carry any more.' : undefined);
}

function discover(ch: Character, { name }: Ability, possible: ResourceDef[]): Deposit | undefined {
  const { room, world } = ch;
  const offered = possible.filter(
    (each) =>
      !lack(ch, each) && fireDefined(each, 'resource', 'resourcetest', ch, { ch, text: each.object }) !== 'stop',
  );
  const resource = world.random.weighted(offered);
  if (!resource || !room.ingame) {
    const reasons = possible.map((each) => lack(ch, each));
    return void refuse(ch, (reasons.every(Boolean) && reasons[0]) || `There is nothing here for ${name}.`);
  }
  const item = new Item(world.itemTemplates.get(DEPOSIT_KEY) as ItemTemplate, room);
  item.alter({ amount: Math.max(0, Math.min(LARGEST_STACK, world.random.roll(resource.amount))) });
  Object.assign(HOLDS.edit(item), { skill: name, object: resource.object });
  setItemTimer(item, resource.regrow);
  const outcome = fireDefined(resource, 'resource', 'resourcefound', ch, { ch, other: item, text: resource.object });
  if (!item.ingame) return void refuse(ch, 'You find nothing this time.');
  if (outcome === 'stop') item.alter({ amount: 0 });
  return { item, resource };
}

/** What the room holds for this skill, which is decided now if it has not been. Absent, with a message, if it cannot be had. */
export function prospect(ch: Character, ability: Ability): Deposit | undefined {
  const possible = resourcesOf(ch.room, ability.name);
  const [known] = ch.room.items.flatMap((item) => {
    const { skill, object } = HOLDS.of(item);
    const resource = possible.find((each) => each.skill === skill && each.object === object);
    return resource ? { item, resource } : [];
  });
  const deposit = known ?? discover(ch, ability, possible);
  const reason = deposit && whyNotHarvest(ch, deposit);
  return reason ? void refuse(ch, reason) : deposit;
}

export function harvest(ch: Character, deposit: Deposit): void {
  const template = ch.world.itemTemplates.get(deposit.resource.object);
  if (!template || !ch.ingame || whyNotHarvest(ch, deposit)) return;
  deposit.item.alter({ amount: deposit.item.amount - 1 });
  const item = new Item(template, ch);
  announceCreation([item]);
  if (item.ingame && item.holder === ch) bounce(item, ch, () => act({ actor: ch, item }, 'You get $p.', '$n gets $p.'));
}
