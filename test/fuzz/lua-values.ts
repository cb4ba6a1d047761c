/** Lua expressions to pass as arguments. The capitals are handles, which `lua-api.test.ts` sets. */
import fc from 'fast-check';
import { AFFECT_FLAGS, ITEM_FLAGS } from '../../src/world/vocabulary.js';
import { AREA } from './fair.js';
import { one } from './runs.js';

const words = (text: string) => text.trim().split(/\s+/);
const quoted = (texts: readonly string[]) => one(...texts.map((text) => JSON.stringify(text)));
const mostly = (usual, odd) => fc.oneof({ arbitrary: usual, weight: 4 }, odd);

const ODD_NUMBERS = words(`-1 -0.0 0.5 1e-320 255 65536 1e6 1e9 -1e9 1e12 2147483648 4294967296 9007199254740991
  -9007199254740991 math.maxinteger math.mininteger 1e308 -1e308 1/0 -1/0 0/0`);
const number = fc.oneof(one('0', '1', '1', '2', '3', '10', '100'), one('1', '2', '60'), one(...ODD_NUMBERS));

const ODD_TEXTS = [
  ...words(String.raw`"" "\0" "\xff\xc3" "\27[2J\r\n" "@" "$n$N$p$" "%" "%s%d%9999s" "(" "[" "../x" "*" "::" "0.x" "all."
    "__proto__" "constructor" "toString" "İ" "1e999" "-1" ("x"):rep(5000) ("a\32"):rep(20000) ("9"):rep(400)`),
  '" "',
];
const bytes = fc.uint8Array().map((all) => `"${[...all].map((byte) => `\\${byte}`).join('')}"`);
const oddText = mostly(one(...ODD_TEXTS), bytes);

const KEYS = {
  room: Object.keys(AREA.rooms),
  mob: [...Object.keys(AREA.mobs), 'guard', 'ann', 'bob', 'all'],
  object: [...Object.keys(AREA.objects), 'sword', 'all'],
  prog: ['idle', 'broken', 'vanish'],
  zone: ['y'],
  goal: ['chores'],
  event: ['::x', 'y-guard::x', 'idle'],
  spawn: ['den'],
  package: ['pack'],
};
const BY_NAME = {
  affect: [...AFFECT_FLAGS, 'armor'],
  flag: ITEM_FLAGS,
  command: ['get all', 'drop all', 'north', 'kill guard', 'kill ann', 'wear all', 'flee', 'recall', 'up', 'quit'],
  spell: ['armor', 'teleport', 'fireball', 'charm person', 'summon', 'gate', 'sleep', 'earthquake', 'create food'],
  ability: ['kick', 'armor', 'fireball'],
  name: ['x', 'y-crypt', 'y-bout', 'armor', 'kick', 'ann', 'lucky', '+lucky', 'a.txt'],
  key: ['x', 'y-crypt', 'y-bout'],
  task: ['sweep', 'cull'],
  social: ['smile'],
  channel: ['gossip'],
  board: ['general'],
  class: ['mage'],
  liquid: ['water'],
  sum: ['1+1', '2@64', '1/0'],
  clan: ['gulls'],
  file: ['a.txt'],
};
const ANY_WORD = [...Object.values({ ...KEYS, ...BY_NAME, affect: [], flag: [] }).flat(), 'gulls', 'elf', '1+1'];

const TABLES = words(`{} {1,2,3} {"a","b"} {x=1} {P1,M1,O1} {{},{{}}} {[1.5]=0/0,[true]=1} {1,nil,3} {1,"a",{}}
  CYCLE DEEP LONG TRAP {name="a",url="b"} {__proto__={x=1}} {[P1]=GONE_MOB}`);
const FUNCTIONS = ['function() end', 'function() return true end', 'function() wait(1) end', 'error', 'go'];

export const PRELUDE = `CYCLE = {} CYCLE[1], CYCLE.x = CYCLE, CYCLE
DEEP = {} for i = 1, 300 do DEEP = {DEEP} end
LONG = {} for i = 1, 2000 do LONG[i] = i end
TRAP = setmetatable({}, {__index = function(t) return t end, __len = function() return 1 << 40 end, __tostring = error})`;

export const HANDLES = {
  CH: mostly(one('P1', 'P2', 'M1', 'M2', '(self or M1)', '(ch or P1)'), one('GONE_MOB')),
  OBJ: mostly(one('O1', 'O2'), one('GONE_OBJ')),
  ROOM: one('R1', 'R2'),
  ZONE: one('Z'),
  ACCOUNT: one('A'),
  PARTY: one('G'),
  INSTANCE: one('INST'),
  EXIT: one('R1.north', 'R1.east', 'R2.south', 'DOOR'),
  MUD: one('mud'),
  SERVER: one('SERV'),
  FILE: one('FILE'),
  FILEMODE: one('FILE.MODE'),
};
const { CH, OBJ, ROOM, ZONE, ACCOUNT, PARTY, INSTANCE } = HANDLES;
HANDLES.ENTITY = fc.oneof(CH, CH, OBJ, OBJ, ROOM, ZONE, ACCOUNT, PARTY, INSTANCE);

const BY_TYPE = {
  ...HANDLES,
  number,
  integer: number,
  boolean: one('true', 'false'),
  table: one(...TABLES),
  'string[]': one(...TABLES),
  function: one(...FUNCTIONS),
};

export const anyValue = fc.oneof(
  ...Object.values({ ...BY_TYPE, MUD: one('nil'), SERVER: one('TAG', 'VAR', 'coroutine.create(print)') }),
  oddText,
  quoted(ANY_WORD),
);

export const furtherValues = fc.oneof(
  one([]),
  fc.tuple(quoted(KEYS.object), number),
  fc.array(fc.oneof(number, quoted(ANY_WORD), anyValue), { maxLength: 4 }),
);

/** States that some functions need. */
export const OPENINGS = [
  [],
  ['FILE.MODE.CREATE = 1 FILE.OPEN("a.txt") FILE.WRITELINE("é")', 'htput(htnew(), "x", 1)', 'initnpctimer()'],
  ['waitingroom("Wait", 2)', 'force(P1, "queue join")', 'bg_join_team(bg_create_team("y-pit"), P1)'],
  ['force(M1, "kill " .. P1.name)', 'force(P1, "wear all")', 'force(P1, "put all bag")'],
  ['createInstance("y-bout")', 'addInstancePlayer(P1)', 'opentask(P1, "chores", "cull")'],
];

function textFor({ name, words: accepted, refers, special = [] }) {
  const likely = accepted ?? refers?.flatMap((kind) => KEYS[kind] ?? ANY_WORD) ?? BY_NAME[name] ?? ANY_WORD;
  return mostly(quoted([...likely, ...special]), oddText);
}

/** A value of the declared type, if not always a sensible one. */
export function valueFor(param) {
  const choices = param.type.replace('?', '').split('|');
  const typed = fc.oneof(
    ...choices.map((type) => {
      if (type === 'string') return textFor(param);
      return BY_TYPE[type] ?? (/^(\d|"|false|nil)/.test(type) ? one(type) : anyValue);
    }),
  );
  return param.optional ? fc.oneof(typed, one('nil')) : typed;
}
