import { crypt } from '../instances/support.js';
import { simulate, yardWorld } from '../support/world.js';

const FAR = { zone: 'far', rooms: { 'far-0': { name: 'Far Away', exits: { west: 'y-yard' } } } };

/** The yard at [0, 0] with the hall north of it, a crypt to copy, and a second zone. `go` runs Lua as the guard. */
export async function town({ triggers = [], guard = {}, progs = {}, zone = [], options = {} } = {}) {
  const area = crypt(
    {},
    {
      triggers: zone,
      rooms: {
        'y-yard': { coords: [0, 0], mobs: [{ mob: 'y-guard', inventory: ['y-bread'] }], exits: { east: 'far-0' } },
        'y-hall': { coords: [0, 1] },
      },
      mobs: { 'y-guard': { triggers, ...guard } },
      objects: { 'y-bread': { value: 4 }, 'y-sword': { value: 50 } },
    },
  );
  const game = await simulate(
    yardWorld(area, { crypt: '', ...progs }, { 'areas/far.yaml': JSON.stringify(FAR) }),
    options,
  );
  await game.bob('look');
  game.read();
  return { ...game, roomOf: (name: string) => game.world.players.get(name).room.key };
}

export const atStart = (lua: string) => ({ type: 'init', lua });
