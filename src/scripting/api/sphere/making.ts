/** Making, placing and removing things by Sphere's verbs. */
import { bounce } from '../../../game/actions/items.js';
import { relocate } from '../../../game/actions/movement.js';
import { announceCreation } from '../../../game/creation.js';
import { copyItem, copyMob, isThing, withContents } from '../../../game/stacks.js';
import { Character } from '../../../world/character.js';
import type { Entity } from '../../../world/entity.js';
import { findByUid } from '../../../world/identity.js';
import { Item, type ItemTemplate } from '../../../world/item.js';
import { Mob, type MobTemplate } from '../../../world/mob.js';
import { Refusal } from '../../../world/refusal.js';
import type { Room } from '../../../world/room.js';
import { type Call, present } from '../../call.js';
import { type LuaFunction, luaFunction } from '../declare.js';
import {
  character,
  either,
  entity,
  integer,
  itemTemplate,
  mobTemplate,
  number,
  optional,
  type Param,
  text,
} from '../params.js';
import { isInRectangle } from '../places.js';
import { purge } from '../purging.js';

/** A handle or a UID. */
export const handleOrUid = (name: string): Param<Entity | number> => either(entity(name), integer(name, 0));

export function resolve({ world }: Call, given: Entity | number): Entity {
  const found = typeof given === 'number' ? findByUid(world, given) : given;
  if (!found) throw new Refusal(`nothing in the game has the UID ${given}`);
  return found;
}

function newItem(call: Call, template: ItemTemplate, room: Room): Item {
  call.countLoad(template.live.size, room.items.length);
  const made = new Item(template, room);
  announceCreation([made], call.frame.ch);
  return made;
}

function newMob(call: Call, template: MobTemplate, room: Room): Mob {
  call.countLoad(template.live.size, room.mobs.length);
  const made = new Mob(template, room);
  call.world.events.emit('spawn', made);
  return made;
}

function newDuplicate(call: Call, given: Entity | number, room: Room): Item | Mob {
  const original = resolve(call, given);
  if (!isThing(original)) throw new Refusal(`only mobs and objects can be copied, not ${original.label}`);
  const crowd = (original instanceof Mob ? room.mobs : room.items).length;
  for (const each of withContents(original)) call.countLoad(each.template.live.size, crowd);
  return original instanceof Mob ? copyMob(original, room) : copyItem(original, room);
}

/** One verb as a function of `SERV`, and as a method of characters. */
function making<T>(
  name: string,
  param: Param<T>,
  returns: string,
  what: string,
  make: (call: Call, given: T, room: Room) => Entity,
) {
  const common = { name, returns, acts: true };
  const run = (call: Call, given: T, room: Room): Entity => {
    call.run.made = make(call, given, room);
    return call.run.made;
  };
  return {
    onServer: luaFunction({
      ...common,
      params: [param],
      help: `Makes ${what} in the prog's room, and makes it \`NEW\`.`,
      run: (call, given) => run(call, given as T, call.here),
    }),
    onCharacter: luaFunction({
      ...common,
      params: [character(), param],
      help: `Makes ${what} in its room, and makes that both \`NEW\` and its \`ACT\`.`,
      run(call, ch, given) {
        ch.act = run(call, given as T, ch.room);
        return ch.act;
      },
    }),
  };
}

const VERBS = [
  making('NEWITEM', itemTemplate(), 'OBJ', 'an object on the floor', newItem),
  making('NEWNPC', mobTemplate(), 'CH', 'a mob', newMob),
  making(
    'NEWDUPE',
    handleOrUid('original'),
    'CH|OBJ',
    'a copy of a mob or an object, with its TAGs and all that it holds,',
    newDuplicate,
  ),
];

export const SERVER_MAKING: LuaFunction[] = [
  ...VERBS.map(({ onServer }) => onServer),
  luaFunction({
    name: 'UID',
    params: [integer('uid', 0)],
    returns: 'CH|OBJ|ROOM|nil',
    help: 'Whatever has that UID, if it is in the game.',
    run: ({ world }, uid) => findByUid(world, uid),
  }),
];

export function place(thing: Entity, room: Room): void {
  if (thing instanceof Item) thing.moveTo(room);
  else if (thing instanceof Character) relocate(thing, room);
  else throw new Refusal(`${thing.label} cannot be moved`);
}

export const CHARACTER_VERBS: LuaFunction[] = [
  ...VERBS.map(({ onCharacter }) => onCharacter),
  luaFunction({
    name: 'SYSMESSAGE',
    params: [character(), text()],
    acts: true,
    help: 'Shows it a line.',
    run: (_, ch, line) => ch.send(line),
  }),
];

export const ENTITY_VERBS: LuaFunction[] = [
  luaFunction({
    name: 'BOUNCE',
    params: [entity(), optional(handleOrUid('other'))],
    acts: true,
    help: 'Puts the object in the pack of the character given, or of `ch`; on a character, it takes the object. Money goes to the purse, and what cannot be carried to the floor.',
    run(call, first, given) {
      const pair = [first, given === undefined ? call.frame.ch : resolve(call, given)];
      const [item, ch] = [pair.find((each) => each instanceof Item), pair.find((each) => each instanceof Character)];
      if (!item || !ch) throw new Refusal('it needs an object, and a character to give it to');
      bounce(item, present(ch));
    },
  }),
  luaFunction({
    name: 'REMOVE',
    params: [entity()],
    acts: true,
    help: 'Purges the mob or object.',
    run(_, thing) {
      if (!isThing(thing)) throw new Refusal(`only mobs and objects can be removed, not ${thing.label}`);
      purge(thing);
    },
  }),
  luaFunction({
    name: 'MOVE',
    params: [entity(), number('dx'), number('dz')],
    returns: 'boolean',
    acts: true,
    help: "Puts the character or object in the room of its zone whose `coords` are that far from its own room's. False if there is none.",
    run(call, thing, dx, dz) {
      const { zone, def } = thing.location ?? call.here;
      const [x = 0, z = 0] = def.coords ?? [];
      call.run.spend(zone.rooms.size);
      const to =
        def.coords &&
        [...zone.rooms].find((each) => !each.isTemplate && isInRectangle(each, x + dx, z + dz, x + dx, z + dz));
      if (to) place(thing, to);
      return !!to;
    },
  }),
];
