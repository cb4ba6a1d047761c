import { ControlError } from '../../../protocol/control.js';
import type { Entity } from '../../../world/entity.js';
import type { World } from '../../../world/world.js';
import { ENTITY_TABLE, entitySections } from './entities.js';
import { view } from './view.js';

const KINDS: Entity['kind'][] = ['zone', 'room', 'mob', 'object'];

/** By its id, or the first with that key. */
function find(world: World, word: string): Entity {
  const key = word.toLowerCase();
  const [copy] = [...(world.mobTemplates.get(key)?.live ?? []), ...(world.itemTemplates.get(key)?.live ?? [])];
  const entity = world.entities.get(Number(word)) ?? world.zones.get(key) ?? world.rooms.get(key) ?? copy;
  if (entity) return entity;
  throw new ControlError('failed', `nothing in the game has the id or key "${word}"`);
}

export const WORLD = view<Entity>({
  ...ENTITY_TABLE,
  name: 'world',
  help: 'Lists the zones, rooms, mobs and objects in the game, with their triggers and tags. Try `world kind=mob`.',
  prefixed: true,
  empty: 'The world is empty.',
  items({ engine }) {
    const byKind = new Map(KINDS.map((kind): [string, Entity[]] => [kind, []]));
    for (const entity of engine.world.entities.values()) byKind.get(entity.kind)?.push(entity);
    return ([] as Entity[]).concat(...byKind.values());
  },
  isLive: ({ ingame }) => ingame,
  detail(context, id) {
    const entity = find(context.engine.world, id);
    return { title: entity.label, actions: [], sections: entitySections(context, entity) };
  },
});
