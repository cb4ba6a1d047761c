import { Refusal } from '../../../world/refusal.js';
import { ZONE_FLAGS, type ZoneFlag } from '../../../world/vocabulary.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { integer, shortText, toggle, word } from '../params.js';
import { zone } from '../places.js';

const MOST_WALLS = 100;

/** Hercules counts anticlockwise from north. */
const STEPS = [
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
  [1, 1],
] as const;

const MAP_FLAGS: Record<string, { value: ZoneFlag; help: string }> = {
  mf_pvp: {
    value: 'arena',
    help: 'Every room is an `arena`: players can fight unless it is `safe`, and lose nothing.',
  },
  mf_noreturn: { value: 'norecall', help: 'Every room is `norecall`: neither `recall` nor magic leads out.' },
  mf_noteleport: { value: 'noteleport', help: 'Nobody leaves a room by magic. `recall` still works.' },
  mf_nowarpto: { value: 'nowarpto', help: 'Nobody arrives by magic.' },
  mf_nopenalty: { value: 'nopenalty', help: 'Players who die keep what they have.' },
  mf_noexp: { value: 'noexp', help: 'Kills give no experience.' },
  mf_noskill: { value: 'noskill', help: 'Players cannot cast spells or use skills.' },
  mf_nodrop: {
    value: 'nodrop',
    help: 'Players cannot drop objects or gold, or put objects in a container that they do not carry.',
  },
  mf_notrade: { value: 'notrade', help: 'Players cannot give each other objects or gold.' },
};

const flag = word('flag', ZONE_FLAGS);

const flagging = (name: string, change: 'add' | 'delete', help: string): LuaFunction =>
  luaFunction({
    name,
    params: [zone(), flag],
    acts: true,
    help,
    run: (_, within, which) => void within.flags[change](which),
  });

export const MAPS: Family = {
  title: 'Zone flags and walls',
  constants: MAP_FLAGS,
  functions: [
    flagging(
      'setmapflag',
      'add',
      "Gives a zone an `mf_` flag until a restart. An instance's copy starts with its zone's flags and walls, and has its own from then on.",
    ),
    flagging('removemapflag', 'delete', 'Undoes `setmapflag`. Rooms keep the flags that their area gives them.'),
    luaFunction({
      name: 'getmapflag',
      params: [zone(), flag],
      returns: 'boolean',
      help: 'Whether `setmapflag` has given the zone that flag.',
      run: (_, within, which) => within.flags.has(which),
    }),
    luaFunction({
      name: 'setwall',
      params: [
        zone(),
        integer('x'),
        integer('z'),
        integer('size', 1),
        integer('direction', 0, STEPS.length - 1),
        toggle('seethrough'),
        shortText('name'),
      ],
      returns: 'boolean',
      acts: true,
      help: `Closes a line of \`size\` rooms from those \`coords\` until \`delwall\` or a restart. \`direction\` is 0 north, 1 northwest, 2 west and so on. Whoever is in them can leave. \`scan\` stops there unless \`seethrough\`. False if the zone has a wall of that name; it can have ${MOST_WALLS}.`,
      run(_, { walls }, x, z, length, direction, seeThrough, name) {
        if (walls.has(name)) return false;
        if (walls.size >= MOST_WALLS) throw new Refusal(`a zone can have ${MOST_WALLS} walls at most`);
        walls.set(name, { from: [x, z], step: STEPS[direction] ?? STEPS[0], length, seeThrough });
        return true;
      },
    }),
    luaFunction({
      name: 'delwall',
      params: [shortText('name')],
      returns: 'boolean',
      acts: true,
      help: 'Removes the walls of that name, and returns whether there were any. In an instance, its copy of a zone stands for the zone.',
      run(call, name) {
        const keys = [...call.world.zones.keys()];
        call.run.spend(keys.length);
        return keys.filter((key) => call.zoneWithKey(key)?.walls.delete(name)).length > 0;
      },
    }),
  ],
};
