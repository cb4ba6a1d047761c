import { VirtualClock } from '../../../world/clock.js';
import type { World } from '../../../world/world.js';
import { type LuaFunction, luaFunction, type Properties, readable } from '../declare.js';

/** The game hours from one rising of each moon to the next. */
const MOONS = { whitemoon: 65, blackmoon: 50, greymoon: 30 };
const DAY_MS = 86_400_000;

export const MUD_PROPERTIES: Properties<World> = {
  name: readable('string', "The world's name.", (world) => world.settings.name),
  hour: readable('integer', 'The game hour, 0 to 23.', (world) => world.calendar.hour),
  season: readable('string', '`spring`, `summer`, `autumn` or `winter`.', (world) => world.calendar.season),
  year: readable('integer', 'The game year, from 1.', (world) => world.calendar.year),
  night: readable('boolean', 'Whether the sun is down.', (world) => world.calendar.isNight),
};

function reading(name: string, returns: string, help: string, get: (world: World) => number | boolean): LuaFunction {
  return luaFunction({ name, params: [], returns, help, run: (call) => get(call.world) });
}

const realDate = (world: World): Date => new Date(world.clock.now());

function dayOfYear(date: Date): number {
  return (Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) - Date.UTC(date.getFullYear(), 0, 0)) / DAY_MS;
}

export const MUD_FUNCTIONS: LuaFunction[] = [
  reading('time', 'integer', 'The game hour, 0 to 23.', (world) => world.calendar.hour),
  reading('day', 'integer', 'The game day of the season, from 1.', (world) => world.calendar.day),
  reading('explorable', 'integer', 'How many rooms there are.', (world) => world.rooms.size),
  ...Object.entries(MOONS).map(([name, period]) =>
    reading(name, 'boolean', 'Whether that moon is up.', (world) => world.calendar.moonIsUp(period)),
  ),
  reading('threemoons', 'boolean', 'Whether all three moons are up.', (world) =>
    Object.values(MOONS).every((period) => world.calendar.moonIsUp(period)),
  ),
  reading('livemode', 'boolean', 'False under a virtual clock.', (world) => !(world.clock instanceof VirtualClock)),
  reading('realminutes', 'integer', "The minute on the server's clock.", (world) => realDate(world).getMinutes()),
  reading('realhour', 'integer', "The hour on the server's clock.", (world) => realDate(world).getHours()),
  reading('realday', 'integer', 'The real day of the week, from 0 for Sunday.', (world) => realDate(world).getDay()),
  reading('dayofyear', 'integer', 'The real day of the year, from 1.', (world) => dayOfYear(realDate(world))),
];
