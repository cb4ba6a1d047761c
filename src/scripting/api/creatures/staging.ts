/** Spawn points, locations and labels: how an instance's prog fills its rooms and hears what happens there. */
import { addHandler, type Label, notePackage } from '../../../game/instances/labels.js';
import { plain } from '../../../text/literal.js';
import { hint } from '../../../text/suggest.js';
import type { Entity } from '../../../world/entity.js';
import { Instance } from '../../../world/instance.js';
import { Mob, type MobTemplate } from '../../../world/mob.js';
import { Refusal } from '../../../world/refusal.js';
import type { Room } from '../../../world/room.js';
import type { SpawnDef } from '../../../world/spawn-definitions.js';
import type { Call } from '../../call.js';
import { TYPE } from '../../lua/native.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { either, integer, mobTemplate, number, optional, type Param, room, shortText, text, WRONG } from '../params.js';
import { isInRectangle } from '../places.js';
import { idOf, isInPlay, listOf, roomsOfStage, stageOf } from './params.js';

const MOST_LOCATIONS = 1000;
const MOST_LISTED = 1000;

const spawnPoint: Param<SpawnDef> = {
  ...text('point'),
  refers: ['spawn'],
  read(call, index) {
    const given = text().read(call, index);
    if (given === WRONG) return WRONG;
    const [name, known] = [plain(given).toLowerCase(), call.world.library.all('spawns')];
    const def = known.get(name);
    if (!def) throw new Refusal(`there is no spawn point "${name}"${hint(name, known.keys())}`);
    return def;
  },
};

const zero: Param<0> = {
  ...integer('key'),
  read: (call, index) => (number('key').read(call, index) === 0 ? 0 : WRONG),
};

function chooseKind({ world }: Call, point: SpawnDef): MobTemplate {
  const choices = world.library.get('packages', point.package ?? '')?.mobs ?? [];
  const template = world.mobTemplates.get(point.mob ?? world.random.weighted(choices)?.mob ?? '');
  if (!template?.defined) throw new Refusal('the spawn point has no `mob` or `package`; name a mob with spawn_at');
  return template;
}

function spawn(call: Call, point: SpawnDef, kind?: MobTemplate): number {
  const into = call.roomWithKey(point.room);
  if (!into) throw new Refusal(`room "${point.room}" exists only in copies of an instance, and none is current`);
  let gid = 0;
  for (let made = 0; made < point.count && into.ingame && !call.run.stopped; made++) {
    const template = kind ?? chooseKind(call, point);
    call.countLoad(template.live.size, into.mobs.length);
    const mob = new Mob(template, into);
    if (!kind && point.package) notePackage(mob, point.package);
    gid = mob.gid;
    call.world.events.emit('spawn', mob);
  }
  return gid;
}

const locations = new WeakMap<Entity, Map<string, (room: Room) => boolean>>();

function defineLocation(call: Call, name: string, holds: (room: Room) => boolean): void {
  const stage = stageOf(call);
  const known = locations.get(stage) ?? new Map();
  if (known.size >= MOST_LOCATIONS && !known.has(name.toLowerCase()))
    throw new Refusal(`${stage.label} has ${MOST_LOCATIONS} locations already`);
  locations.set(stage, known.set(name.toLowerCase(), holds));
}

const rectangle =
  (x1: number, z1: number, x2: number, z2: number) =>
  (each: Room): boolean =>
    isInRectangle(each, x1, z1, x2, z2);

function roomsAt(call: Call, name: string): Room[] {
  const known = locations.get(stageOf(call));
  const holds = known?.get(name.toLowerCase());
  if (holds) return roomsOfStage(call).filter(holds);
  throw new Refusal(`there is no location "${name}"${hint(name, known?.keys() ?? []) || '; define it with location'}`);
}

const callback: Param<number> = {
  name: 'fn',
  type: 'function',
  read: (call, index) => (call.services.lua.c._lua_type(call.L, index) === TYPE.function ? index : WRONG),
};

function label(name: Label, when: string): LuaFunction {
  const isKill = name === 'onKill';
  const key: Param<string> = { ...text('keys'), refers: isKill ? ['mob', 'package'] : ['object'] };
  return luaFunction({
    name,
    params: [either(key, listOf(key, MOST_LISTED)), callback],
    help: `In an instance's prog: calls \`fn\` ${when}. \`keys\` is one key or a list.`,
    run({ frame: { script }, world, L }, given, index) {
      const instance = script?.owner;
      if (!script || !(instance instanceof Instance)) throw new Refusal("only an instance's own prog can do this");
      const known = isKill ? [...world.library.all('packages').keys()] : [];
      const templates = isKill ? world.mobTemplates : world.itemTemplates;
      const keys = new Set([given].flat().map((each) => plain(each).toLowerCase()));
      for (const each of keys) {
        if (templates.has(each) || known.includes(each)) continue;
        const advice = hint(each, [...known, ...templates.keys()]);
        throw new Refusal(`there is no ${isKill ? 'mob or package' : 'object'} "${each}"${advice}`);
      }
      const body = script.keep(L, index);
      for (const each of keys) {
        addHandler(instance, name, each, (thing, ch) => {
          const event = thing instanceof Mob ? { ch, other: thing } : { ch, obj: thing };
          script.call(body, [thing.key, thing.gid, ch?.gid ?? 0], undefined, event, name);
        });
      }
    },
  });
}

const USED = "with the object's key, its `gid` and the user's `gid`. `obj` and `ch` are set";

export const STAGING: Family = {
  title: 'Spawn points, locations and labels',
  functions: [
    luaFunction({
      name: 'spawn',
      params: [spawnPoint],
      returns: 'integer',
      acts: true,
      help: "Has a spawn point load its mobs, and returns the last one's `gid`.",
      run: (call, point) => spawn(call, point),
    }),
    luaFunction({
      name: 'spawn_at',
      params: [spawnPoint, optional(either(zero, mobTemplate()))],
      returns: 'integer',
      acts: true,
      help: 'As `spawn`, with this kind of mob. With 0 the point chooses.',
      run: (call, point, kind) => spawn(call, point, kind || undefined),
    }),
    luaFunction({
      name: 'location',
      params: [
        shortText('name'),
        either(number('x1'), listOf(room(), MOST_LISTED)),
        optional(number('z1')),
        optional(number('x2')),
        optional(number('z2')),
      ],
      help: 'Names a rectangle over the `coords` of the rooms, edges included, or a list of rooms given in place of the numbers.',
      run(call, name, first, z1, x2, z2) {
        if (Array.isArray(first)) return defineLocation(call, name, (each) => first.includes(each));
        if (z1 === undefined || x2 === undefined || z2 === undefined)
          throw new Refusal('a rectangle needs four numbers: x1, z1, x2, z2');
        defineLocation(call, name, rectangle(first, z1, x2, z2));
      },
    }),
    luaFunction({
      name: 'location_br',
      params: [shortText('name'), number('x'), number('z'), number('radius')],
      help: 'Names the square that reaches `radius` each way from a point.',
      run: (call, name, x, z, radius) =>
        defineLocation(call, name, rectangle(x - radius, z - radius, x + radius, z + radius)),
    }),
    luaFunction({
      name: 'scan_npc_cid',
      params: [text('location')],
      returns: 'integer[]',
      help: 'The `gid`s of the living mobs in a location.',
      run: (call, name) => roomsAt(call, name).flatMap(({ mobs }) => mobs.filter(isInPlay).map(idOf)),
    }),
    label(
      'onKill',
      "when such a mob is killed, with its key, its `gid` and the killer's `gid`. `ARGO` and `ch` are set. A package's name may stand as a key, and its mobs then call that handler alone",
    ),
    label('onUse', `when someone begins to \`use\` such an object, ${USED}`),
    label('onUseHalt', `when that use is broken off, ${USED}`),
    label('onUseFinish', `when that use is completed, ${USED}`),
  ],
};
