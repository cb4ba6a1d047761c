// The generated world: a ring of zones, each a grid of 10 by 10 rooms. The same size always gives the same files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { Random } from '../../dist/world/random.js';
import { capital, proseFrom } from './prose.mjs';

const SIDE = 10;
export const ZONE_ROOMS = SIDE * SIDE;
const MOBS_A_ROOM = 10_000 / 35_000;
const ZONE_OBJECTS = 15;
/** A prime, so that logins visit every room before any room twice. */
const LOGIN_STRIDE = 7919;

export const SETTINGS = { name: 'Benchmark', start: 'z0-0', passwordCost: 10 };

export const greetProg = (object) => `if ch.level < 10 and not carries(ch, "${object}") then
  send(ch, "Hi " .. ch.name .. "! Welcome to " .. room.name)
end
`;

const RANDOM_PROG = `if math.random(3) == 1 then
  say("Fine weather for the " .. mud.season .. ", here at " .. room.name .. ".")
else
  echo(self.name .. " looks about.")
end
`;

const scatterProg = (rooms) => `TEMPVAR.logins = (TEMPVAR.logins or 0) + 1
local place = TEMPVAR.logins * ${LOGIN_STRIDE} % ${rooms}
warp("z" .. place // ${ZONE_ROOMS} .. "-" .. place % ${ZONE_ROOMS})
`;

const keyed = (zone, length, make) => Object.fromEntries(Array.from({ length }, (_, n) => [`${zone}-${n}`, make(n)]));

/** The ends of each row lead into the neighbouring zones. */
function exitsOf(n, zone, west, east) {
  const column = n % SIDE;
  return {
    ...(n >= SIDE && { north: `${zone}-${n - SIDE}` }),
    east: column < SIDE - 1 ? `${zone}-${n + 1}` : `${east}-${n - column}`,
    ...(n < ZONE_ROOMS - SIDE && { south: `${zone}-${n + SIDE}` }),
    west: column > 0 ? `${zone}-${n - 1}` : `${west}-${n + SIDE - 1}`,
  };
}

/** An area file's content. `index` seeds it. Of the world's mobs, a third have progs and a third wander. */
export function generateZone(zone, index, { west = zone, east = zone } = {}) {
  const random = new Random(index + 1);
  const prose = proseFrom(random);
  const [firstMob, endMob] = [index, index + 1].map((zones) => Math.round(zones * ZONE_ROOMS * MOBS_A_ROOM));
  const described = (name) => ({ name, long: `${capital(name)} is here.`, desc: prose.paragraph(2) });
  const triggers = [
    { type: 'greet', prog: `${zone}-greet` },
    { type: 'random', phrase: 10, prog: `${zone}-idle` },
  ];
  const rooms = keyed(zone, ZONE_ROOMS, (n) => ({
    name: prose.place(),
    desc: prose.paragraph(random.pick([2, 3, 4])),
    sector: random.pick(['inside', 'city']),
    exits: exitsOf(n, zone, west, east),
  }));
  const mobs = keyed(zone, endMob - firstMob, (n) => ({
    ...described(prose.person()),
    level: 1 + (n % 20),
    ...[{ triggers }, { flags: ['wander'] }, {}][(firstMob + n) % 3],
  }));
  const objects = keyed(zone, ZONE_OBJECTS, (n) => ({ ...described(prose.thing()), type: 'treasure', value: 5 * n }));
  for (const [field, definitions] of Object.entries({ mobs, objects }))
    for (const key of Object.keys(definitions)) {
      const room = random.pick(Object.values(rooms));
      room[field] = [...(room[field] ?? []), key];
    }
  return { zone, name: prose.place(), rooms, mobs, objects };
}

export function* generateZones(rooms) {
  const count = rooms / ZONE_ROOMS;
  for (let index = 0; index < count; index++)
    yield generateZone(`z${index}`, index, {
      west: `z${(index + count - 1) % count}`,
      east: `z${(index + 1) % count}`,
    });
}

/** Maps paths to text, or to what is to be written as YAML. */
export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    const text =
      typeof content === 'string'
        ? content
        : stringify(content, { aliasDuplicateObjects: false, blockQuote: 'literal' });
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), text);
  }
  return dir;
}

export function writeZone(dir, area) {
  writeFiles(dir, {
    [`areas/${area.zone}.yaml`]: area,
    [`progs/${area.zone}/${area.zone}-greet.lua`]: greetProg(`${area.zone}-0`),
    [`progs/${area.zone}/${area.zone}-idle.lua`]: RANDOM_PROG,
  });
}

/** `rooms` is a multiple of `ZONE_ROOMS`. */
export function writeWorld(dir, rooms) {
  for (const area of generateZones(rooms))
    writeZone(dir, area.zone === 'z0' ? { ...area, triggers: [{ type: 'login', prog: 'z0-scatter' }] } : area);
  return writeFiles(dir, { 'mudlark.yaml': SETTINGS, 'progs/z0/z0-scatter.lua': scatterProg(rooms) });
}
