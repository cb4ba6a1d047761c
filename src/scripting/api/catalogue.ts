/** Everything that progs can name. The VM, `check`, help and the reference pages all read these tables. */

import { DIRECTIONS } from '../../world/directions.js';
import type { Entity } from '../../world/entity.js';
import { Refusal } from '../../world/refusal.js';
import type { Room } from '../../world/room.js';
import type { World } from '../../world/world.js';
import type { Call } from '../call.js';
import type { Frame } from '../run.js';
import { type Result, View } from '../values.js';
import { ATHENA } from './athena/families.js';
import { CALLING, RUN_METHOD } from './calling.js';
import { CLIENT } from './client.js';
import { COMBAT } from './combat.js';
import { COMMANDING } from './commanding.js';
import { COMMUNITY } from './community.js';
import { type Family, type LuaFunction, type Properties, readable } from './declare.js';
import { DIALOGS } from './dialogs.js';
import { FINDING } from './finding.js';
import { GOALS, QUEST_PROPERTIES } from './goals.js';
import { HELPERS } from './helpers/families.js';
import { INSTANCES } from './instances/families.js';
import { LOADING } from './loading.js';
import { MAGIC } from './magic.js';
import { MOVING } from './moving.js';
import { OPTION_CONSTANTS } from './options.js';
import { POWERS } from './powers.js';
import { CHARACTER_PROPERTIES } from './properties/character.js';
import { CLAN_ITEM_PROPERTIES, GUILD_PROPERTIES, MEMBER_PROPERTIES } from './properties/community.js';
import { ENTITY_PROPERTIES } from './properties/entity.js';
import { INSTANCE_PROPERTIES } from './properties/instance.js';
import { ITEM_PROPERTIES, LOCATION_CONSTANTS } from './properties/item.js';
import { MUD_FUNCTIONS, MUD_PROPERTIES } from './properties/mud.js';
import { EXIT_PROPERTIES, ROOM_PROPERTIES, ZONE_PROPERTIES } from './properties/room.js';
import { PARTY_PROPERTIES, SHEET_PROPERTIES } from './properties/sheet.js';
import { PURGING } from './purging.js';
import { HERCULES_QUESTS } from './quests.js';
import { ROM } from './rom.js';
import { SCOPES, type Scope } from './scopes.js';
import { SPEAKING } from './speaking.js';
import { SPHERE_CONTEXT } from './sphere/context.js';
import { EVENT_METHODS } from './sphere/events.js';
import { FILE_FUNCTIONS, FILE_MODES, FILE_PROPERTIES, RESET_MODES } from './sphere/file.js';
import { CAN_PROPERTY, TILEFLAGS_PROPERTY } from './sphere/flags.js';
import { CHARACTER_VERBS, ENTITY_VERBS, SERVER_MAKING } from './sphere/making.js';
import { SPHERE_CHARACTER, SPHERE_ENTITY, SPHERE_OBJECT } from './sphere/properties.js';
import { SKILLS } from './sphere/skills.js';
import { SERVER_FUNCTIONS, STORAGE, STORAGE_METHODS } from './storage.js';
import { TESTS } from './tests.js';
import { TIMERS } from './timers.js';
import { STOPWATCHES } from './timers-stopwatch.js';
import { WAITING } from './waiting.js';
import { WORLD_EVENTS } from './world-events.js';

export const FAMILIES: Family[] = [
  SPEAKING,
  TESTS,
  FINDING,
  LOADING,
  PURGING,
  MOVING,
  COMMANDING,
  COMBAT,
  POWERS,
  MAGIC,
  COMMUNITY,
  CLIENT,
  GOALS,
  HERCULES_QUESTS,
  WAITING,
  TIMERS,
  STOPWATCHES,
  WORLD_EVENTS,
  DIALOGS,
  ...ATHENA,
  ...INSTANCES,
  CALLING,
  STORAGE,
  SKILLS,
  ROM,
  ...HELPERS,
  { title: 'Constants', functions: [], constants: { ...OPTION_CONSTANTS, ...LOCATION_CONSTANTS } },
];

/** A kind of handle. */
export interface HandleType {
  name: string;
  help: string;
  parent?: HandleType;
  // biome-ignore lint/suspicious/noExplicitAny: each table is typed for its own holder where it is declared
  properties: Properties<any>;
  /** Called as `x:name()`. */
  methods?: LuaFunction[];
  /** Called as `x.name()`. */
  functions?: LuaFunction[];
}

/** What a view is of: a store, or something with properties that is found from the view's entity. */
export type ViewKind = { scope: Scope } | { type: HandleType; find(entity: Entity | undefined, world: World): unknown };

/** Position 0 stands for the entity itself. */
export const VIEW_KINDS: (ViewKind | undefined)[] = [undefined];

function viewOf(kind: ViewKind): (entity?: Entity) => View {
  const position = VIEW_KINDS.push(kind) - 1;
  return (entity) => new View(position, entity);
}

const scopeViews = SCOPES.map((scope) => ({ scope, view: viewOf({ scope }) }));

const ENTITY: HandleType = {
  name: 'ENTITY',
  help: 'What characters, objects, rooms, zones and accounts all have.',
  properties: {
    ...ENTITY_PROPERTIES,
    ...SPHERE_ENTITY,
    ...Object.fromEntries(
      scopeViews
        .filter(({ scope }) => scope.onEntity)
        .map(({ scope, view }) => [scope.name, readable('SCOPE', scope.help, view)]),
    ),
  },
  methods: [RUN_METHOD, ...STORAGE_METHODS, ...EVENT_METHODS, ...ENTITY_VERBS],
};

const EXIT: HandleType = {
  name: 'EXIT',
  help: 'A way out of a room, such as `room.north`.',
  properties: EXIT_PROPERTIES,
};

const exitProperties: Properties<Room> = Object.fromEntries(
  DIRECTIONS.map((direction) => {
    const view = viewOf({
      type: EXIT,
      find(room) {
        const exit = (room as Room).exit(direction);
        if (!exit) throw new Refusal('already extracted');
        return exit;
      },
    });
    return [
      direction,
      readable<Room>('EXIT?', 'The exit that way.', (room) => (room.exit(direction) ? view(room) : undefined)),
    ];
  }),
);

const CH: HandleType = {
  name: 'CH',
  help: 'A player or a mob.',
  parent: ENTITY,
  properties: {
    ...CHARACTER_PROPERTIES,
    ...SHEET_PROPERTIES,
    ...MEMBER_PROPERTIES,
    ...QUEST_PROPERTIES,
    ...SPHERE_CHARACTER,
  },
  methods: CHARACTER_VERBS,
};
const OBJ: HandleType = {
  name: 'OBJ',
  help: 'An object.',
  parent: ENTITY,
  properties: { ...ITEM_PROPERTIES, ...CLAN_ITEM_PROPERTIES, ...SPHERE_OBJECT, CAN: CAN_PROPERTY },
};
const ROOM: HandleType = {
  name: 'ROOM',
  help: 'A room.',
  parent: ENTITY,
  properties: { ...ROOM_PROPERTIES, ...GUILD_PROPERTIES, ...exitProperties, TILEFLAGS: TILEFLAGS_PROPERTY },
};
const ZONE: HandleType = { name: 'ZONE', help: 'A zone.', parent: ENTITY, properties: ZONE_PROPERTIES };
const ACCOUNT: HandleType = {
  name: 'ACCOUNT',
  help: "What all of one person's characters share.",
  parent: ENTITY,
  properties: {},
};
const MUD: HandleType = {
  name: 'MUD',
  help: 'The global `mud`.',
  properties: MUD_PROPERTIES,
  functions: MUD_FUNCTIONS,
};
const SERVER: HandleType = {
  name: 'SERVER',
  help: 'The global `SERV`.',
  properties: {},
  functions: [...SERVER_FUNCTIONS, ...SERVER_MAKING],
};
const FILEMODE: HandleType = {
  name: 'FILEMODE',
  help: '`FILE.MODE`: how the next file will be opened.',
  properties: FILE_MODES,
  functions: [RESET_MODES],
};
const modesView = viewOf({ type: FILEMODE, find: (_, world) => world })();
const FILE: HandleType = {
  name: 'FILE',
  help: 'The global `FILE`.',
  properties: { ...FILE_PROPERTIES, MODE: readable('FILEMODE', 'The modes.', () => modesView) },
  functions: FILE_FUNCTIONS,
};

const PARTY: HandleType = {
  name: 'PARTY',
  help: 'A group of players. It is not saved, nor are its TAGs.',
  parent: ENTITY,
  properties: PARTY_PROPERTIES,
};

const INSTANCE: HandleType = {
  name: 'INSTANCE',
  help: 'A live instance. It is not saved, nor are its TAGs.',
  parent: ENTITY,
  properties: INSTANCE_PROPERTIES,
};

export const HANDLE_TYPES: HandleType[] = [
  ENTITY,
  CH,
  OBJ,
  ROOM,
  EXIT,
  ZONE,
  ACCOUNT,
  PARTY,
  INSTANCE,
  MUD,
  SERVER,
  FILE,
  FILEMODE,
];
export const TYPE_OF_ENTITY: Record<Entity['kind'], HandleType> = {
  mob: CH,
  player: CH,
  object: OBJ,
  room: ROOM,
  zone: ZONE,
  account: ACCOUNT,
  party: PARTY,
  instance: INSTANCE,
};

export interface ContextName {
  type: string;
  help: string;
  get(frame: Frame, call: Call): Result;
  /** Reads the new value from stack position 3. Without it, assigning makes an ordinary global. */
  set?(call: Call): void;
}

function worldView(type: HandleType, help: string): ContextName {
  const view = viewOf({ type, find: (_, world) => world })();
  return { type: type.name, help, get: () => view };
}

/** The globals that depend on the run. */
export const CONTEXT: Record<string, ContextName> = {
  self: {
    type: 'CH',
    help: "The actor: the mob that the trigger is on, or the trigger's `actor`.",
    get: (frame) => frame.self,
  },
  ch: { type: 'CH', help: 'Who set the trigger off.', get: (frame) => frame.ch },
  SRC: { type: 'CH', help: 'The same as `ch`.', get: (frame) => frame.ch },
  room: { type: 'ROOM', help: 'Where the trigger fired.', get: (frame) => frame.room },
  obj: { type: 'OBJ', help: 'The object that the trigger is on or about.', get: (frame) => frame.obj },
  I: { type: 'CH|OBJ|ROOM|ZONE', help: 'The default object: what the trigger is on.', get: (frame) => frame.subject },
  instance: {
    type: 'INSTANCE',
    help: 'The current instance: the one that the run is in, or has made or chosen.',
    get: (_, call) => call.instance,
  },
  ARGS: { type: 'string', help: "The trigger's text.", get: (frame) => frame.text },
  ...SPHERE_CONTEXT,
  ARGO: { type: 'CH|OBJ', help: 'The other thing that the trigger is about.', get: (frame) => frame.other },
  mud: worldView(MUD, 'Time and other facts of the world.'),
  SERV: worldView(SERVER, "Sphere's server object."),
  FILE: worldView(FILE, "The run's own way to the files under `saves/files/`."),
  ...Object.fromEntries(
    scopeViews.map(({ scope, view }): [string, ContextName] => [
      scope.name,
      {
        type: 'SCOPE',
        help: `${scope.onEntity ? "The default object's. " : ''}${scope.help}`,
        get: (frame) => view(scope.onEntity ? frame.subject : undefined),
      },
    ]),
  ),
};
