import { expandActCodes, type Subject } from '../text/act-codes.js';
import { capitalise, closeColour, stripColour } from '../text/colour.js';
import type { Character } from '../world/character.js';
import type { Item } from '../world/item.js';
import type { Room } from '../world/room.js';
import { fire } from '../world/triggers.js';
import { canSee, canSeeItem } from './visibility.js';

/** Who and what a message is about: `$n`, `$N`, `$p`, `$P` and `$t`. */
export interface Scene {
  actor?: Character;
  target?: Character;
  item?: Item;
  otherItem?: Item;
  text?: string;
  /** Leaves the first letter as it is. */
  uncapitalised?: boolean;
}

export function nameFor(reader: Character, other: Character): string {
  return canSee(reader, other) ? closeColour(other.name) : 'someone';
}

export function render(reader: Character, template: string, scene: Scene): string {
  const person = (who?: Character): Subject | undefined => who && { name: nameFor(reader, who), sex: who.sex };
  // The actor knows what they have just handled, even in the dark.
  const thing = (item?: Item): Subject | undefined =>
    item && (reader === scene.actor || canSeeItem(reader, item))
      ? { name: closeColour(item.name) + (item.amount > 1 ? ` (${item.amount})` : '') }
      : undefined;
  const text = expandActCodes(template, {
    actor: person(scene.actor),
    target: person(scene.target),
    item: thing(scene.item),
    otherItem: thing(scene.otherItem),
    text: scene.text,
  });
  return scene.uncapitalised ? text : capitalise(text);
}

/** All that `render` asks about a reader, as bits. */
function viewOf(reader: Character, { actor, target, item, otherItem }: Scene): number {
  return (
    Number(reader === actor) |
    (actor && canSee(reader, actor) ? 2 : 0) |
    (target && canSee(reader, target) ? 4 : 0) |
    (item && canSeeItem(reader, item) ? 8 : 0) |
    (otherItem && canSeeItem(reader, otherItem) ? 16 : 0)
  );
}

/**
 * Shows a message to each reader as they see it. Mobs' `act` triggers fire once every player has it, and their progs
 * can change anything: finish changing the world before calling this, or check it again afterwards.
 */
export function actTo(readers: readonly Character[], template: string, scene: Scene): void {
  const awake = readers.filter((reader) => reader.position !== 'sleeping' || reader === scene.actor);
  // Onlookers differ only in what they can see, so a crowd shares a few renderings.
  const renderings: (string | undefined)[] = [];
  for (const reader of awake) {
    if (reader.kind !== 'player') continue;
    const view = viewOf(reader, scene);
    renderings[view] ??= render(reader, template, scene);
    reader.send(renderings[view]);
  }
  for (const reader of awake) {
    if (reader === scene.actor || !reader.triggers.has('act')) continue;
    const item = scene.item?.ingame ? scene.item : undefined;
    fire(reader, 'act', {
      ch: scene.actor,
      obj: item,
      other: [scene.target, scene.otherItem].find((each) => each?.ingame),
      text: stripColour(render(reader, template, scene)),
    });
  }
}

/** To everyone in the room but the actor and the target. */
export function actToRoom(room: Room, template: string, scene: Scene): void {
  actTo(
    room.people.filter((reader) => reader !== scene.actor && reader !== scene.target),
    template,
    scene,
  );
}

/** One deed, as the actor, the onlookers and the target each read it. */
export function act(scene: Scene & { actor: Character }, toActor: string, toRoom?: string, toTarget?: string): void {
  const { actor, target } = scene;
  const { room } = actor;
  actTo([actor], toActor, scene);
  if (toRoom) actToRoom(room, toRoom, scene);
  if (toTarget && target && target !== actor) actTo([target], toTarget, scene);
}

/** Tells the actor why not. Actions return this, since they answer whether they happened. */
export function refuse(actor: Character, template: string, scene: Scene = {}): false {
  actTo([actor], template, { ...scene, actor });
  return false;
}
