import type { Instance } from '../../../world/instance.js';
import { type Properties, readable } from '../declare.js';

export const INSTANCE_PROPERTIES: Properties<Instance> = {
  entry: readable('ROOM?', 'Where players come in.', (instance) => instance.entry),
  exit: readable('ROOM', 'Where they go when it ends.', (instance) => instance.exit),
  rooms: readable('ROOM[]', 'Its rooms.', (instance) => [...instance.rooms.values()]),
  players: readable('CH[]', 'The players in its rooms.', (instance) => instance.playersInside),
  members: readable('CH[]', 'The registered players.', (instance) => [...instance.members]),
  shared: readable('boolean', 'Whether it has the real rooms.', (instance) => instance.def.shared),
};
