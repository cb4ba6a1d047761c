import type { Character } from '../world/character.js';
import { Item } from '../world/item.js';
import type { Mob } from '../world/mob.js';
import { fire } from '../world/triggers.js';
import type { World } from '../world/world.js';
import { withContents } from './stacks.js';

/** Fires `create` on new things. Their progs can change anything, so call it once the world is in order. */
export function announceCreation(things: readonly (Item | Mob)[], madeFor?: Character): void {
  for (const thing of things) {
    if (!(thing instanceof Item)) fire(thing, 'create', {});
    else {
      fire(thing, 'create', { ch: thing.carrier ?? (madeFor?.ingame ? madeFor : undefined), obj: thing });
      if (thing.worn) fire(thing, 'equip', { ch: thing.carrier, obj: thing });
    }
  }
}

export function startCreation(world: World): void {
  world.events.on('spawn', (mob) => announceCreation(withContents(mob)));
}
