import { wear } from '../../game/actions/equipment.js';
import { give } from '../../game/actions/items.js';
import { announceCreation } from '../../game/creation.js';
import { gainExperience } from '../../game/progress.js';
import { Item } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import { Refusal } from '../../world/refusal.js';
import { present } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import {
  character,
  either,
  integer,
  item,
  itemTemplate,
  keyOrName,
  mobTemplate,
  optional,
  player,
  room,
  who,
  word,
} from './params.js';
import { findPeople, itemTest } from './search.js';

export const LOADING: Family = {
  title: 'Loading and giving',
  functions: [
    luaFunction({
      name: 'mload',
      params: [mobTemplate(), optional(room())],
      returns: 'CH',
      acts: true,
      help: "Loads a mob into the room, or else the prog's room.",
      run(call, template, place = call.here) {
        call.countLoad(template.live.size, place.mobs.length);
        const mob = new Mob(template, place);
        call.world.events.emit('spawn', mob);
        return mob;
      },
    }),
    luaFunction({
      name: 'oload',
      params: [
        itemTemplate(),
        optional(integer('level', 0, 1000)),
        optional(word('location', ['room', 'wear', 'inventory'])),
        optional(character('target')),
      ],
      returns: 'OBJ',
      acts: true,
      help: 'Loads an object onto `target` or the actor, or into the room if there is neither or it cannot be taken. `location` is `"room"` or `"wear"`; level 0 keeps its own.',
      run(call, template, level, location, target = call.actor) {
        const bearer = location === 'room' || template.def.flags.includes('notake') ? undefined : target;
        const holder = bearer ?? target?.room ?? call.here;
        call.countLoad(template.live.size, holder.items.length);
        const loaded = new Item(template, holder);
        if (level) loaded.alter({ level });
        announceCreation([loaded]);
        if (bearer && location === 'wear' && loaded.ingame && loaded.holder === bearer) wear(bearer, loaded);
        return loaded;
      },
    }),
    luaFunction({
      name: 'give',
      params: [either(item(), keyOrName(['object'], 'obj')), optional(who('to'))],
      returns: 'boolean',
      actor: true,
      acts: true,
      help: 'The actor hands an object that it has to `to`, or else to `ch`.',
      run(call, what, to = call.frame.ch) {
        const { self } = call;
        const gift =
          typeof what === 'string' ? [...self.inventory, ...self.equipment].find(itemTest(call, what)) : what;
        if (!gift || gift.carrier !== self)
          throw new Refusal(`${self.name} does not have ${typeof what === 'string' ? `"${what}"` : what.name}`);
        const [target] = to ? findPeople(call, to, { scope: 'room', options: LP.SEEALL }) : [];
        if (!target) throw new Refusal(to ? `found no "${to}" here` : 'there is nobody to give it to');
        return give(self, gift, present(target));
      },
    }),
    luaFunction({
      name: 'giveexp',
      params: [player(), integer('amount', 0, 1e9)],
      acts: true,
      help: 'Gives a player experience.',
      run(call, ch, amount) {
        call.audit(`giveexp ${amount} to ${ch.label}`);
        gainExperience(ch, amount);
      },
    }),
  ],
};
