/** ROM's if-checks. Each becomes Lua tests that must all hold. */
import { ACT_BITS, AFFECT_BITS, type FlagTable, HARM_BITS, TACTIC_BITS } from '../tables/flags.js';
import { ACT_NAMES, AFFECT_NAMES, CLASSES, HARM_NAMES, TACTIC_NAMES } from '../tables/prog-words.js';
import { RACES } from '../tables/races.js';
import { byPrefix, itemTypeOf, POSITION_NAMES } from '../tables/words.js';
import { quote } from '../warnings.js';
import { giveUp, isNumber, isObject, type Line, numberIn } from './line.js';
import { luaString } from './lua.js';

export type Check = (line: Line) => string[];
type Test = (x: string, line: Line) => string | string[];

const COMPARISONS = ['==', '!=', '>=', '<=', '>', '<'];
const GOOD = 350;

function comparison(line: Line): [operator: string, value: number] {
  const operator = line.need('a comparison');
  if (!COMPARISONS.includes(operator)) giveUp(`${quote(operator)} is none of ${COMPARISONS.join(' ')}`);
  return [operator.replace('!', '~'), numberIn(line.word())];
}

const compared = (value: string, line: Line): string => `${value} ${comparison(line).join(' ')}`;
const counting =
  (value: string): Check =>
  (line) => [compared(value, line)];

/** A check on a `$` code, which fails if there is no such character or object. */
const about =
  (kind: 'character' | 'object' | 'either', test: Test): Check =>
  (line) => {
    const word = line.need('a $ code');
    const x = line.handle(word.slice(0, 2)) ?? giveUp(`${quote(word)} is not a $ code that a check can ask about`);
    if (kind !== 'either' && isObject(x) !== (kind === 'object')) giveUp(`${word} is not the code of any ${kind}`);
    return [line.isSure(x) ? [] : `exists(${x})`, test(x, line)].flat();
  };
const who = (test: Test): Check => about('character', test);
const field = (name: string): Check => who((x, line) => compared(`${x}.${name}`, line));

function oneOf(line: Line, words: readonly string[], what: string): string {
  const given = line.need(`the ${what}`);
  return byPrefix(words, given) ?? giveUp(`unknown ${what} ${quote(given)}`);
}

function flag(line: Line, names: Record<string, string>, bits: FlagTable<string>): string {
  const name = oneOf(line, Object.keys(names), 'flag');
  return bits[names[name] ?? ''] ?? name;
}

function itemType(line: Line): string {
  const given = line.need('an item type');
  return luaString(itemTypeOf(given) ?? giveUp(`unknown item type ${quote(given)}`));
}

function byVnumOrName(
  line: Line,
  kind: 'mob' | 'object',
  byKey: (key: string) => string,
  byName: typeof byKey,
): string {
  const word = line.need('a vnum or a name');
  return isNumber(word) ? byKey(line.key(kind, numberIn(word))) : byName(line.text(word));
}

const seeking =
  (kind: 'mob' | 'object', byKey: (key: string) => string, finder: string): Check =>
  (line) => [byVnumOrName(line, kind, byKey, (name) => `${finder}(${name})`)];

/** Keys read better than vnums, where they say the same. */
function hasVnum(line: Line, kind: 'mob' | 'object' | 'room', x: string): string {
  const [operator, vnum] = comparison(line);
  const key = operator.endsWith('=') && !/[<>]/.test(operator) && line.entry.find(kind, vnum);
  return key ? `${x}.key ${operator} ${luaString(key)}` : `${line.use('vnum')}(${x}) ${operator} ${vnum}`;
}

function hasActFlag(x: string, line: Line): string | string[] {
  const name = flag(line, ACT_NAMES, ACT_BITS);
  const isMob = `not isplayer(${x})`;
  if (name === 'sentinel') return [isMob, `not mobflag(${x}, "wander")`];
  if (name === 'stay-area') return [isMob, `not mobflag(${x}, "roam")`];
  return name === 'npc' ? isMob : `mobflag(${x}, "${name}")`;
}

/** The import keeps ROM's values in tags. Charges are the one that changes in play. */
const objectValue = (index: number): Check =>
  about('object', (x, line) => {
    const kept = `${x}.TAG0.value${index}`;
    return compared(
      index === 2 ? `((${x}.typestr == "wand" or ${x}.typestr == "staff") and ${x}.uses or ${kept})` : kept,
      line,
    );
  });

export const CHECKS = new Map<string, Check>(
  Object.entries({
    rand: (line) => [`math.random(100) <= ${numberIn(line.need('a chance'))}`],
    mobhere: seeking('mob', (key) => `mobexists(${key}, self.room)`, 'nearby'),
    objhere: seeking('object', (key) => `objhere(${key})`, 'objnearby'),
    mobexists: seeking('mob', (key) => `mobexists(${key})`, 'anywhere'),
    objexists: seeking('object', (key) => `objingame(${key})`, 'objanywhere'),
    people: counting('#findchars("all")'),
    players: counting('#findchars("all", LP_PLRONLY)'),
    mobs: counting('#findchars("all", LP_MOBONLY)'),
    clones: counting('self.clones - 1'),
    order: counting('self.order - 1'),
    hour: counting('mud.hour'),
    ispc: who((x) => `isplayer(${x})`),
    isnpc: who((x) => `not isplayer(${x})`),
    isgood: who((x) => `${x}.align >= ${GOOD}`),
    isevil: who((x) => `${x}.align <= -${GOOD}`),
    isneutral: who((x) => `math.abs(${x}.align) < ${GOOD}`),
    isimmort: who((x) => `isstaff(${x})`),
    ischarm: who((x) => `(affected(${x}, "charmed") or ${x}.owner)`),
    isfollow: who((x) => [`${x}.following`, `${x}.following.room == ${x}.room`]),
    isactive: who((x) => `${x}.position ~= "sleeping"`),
    isdelay: who((x, line) => (x === 'self' ? 'hasdelay()' : `${line.use('as')}(${x}, hasdelay)`)),
    isvisible: about('either', (x) => (isObject(x) ? `seenname(${x}, "") ~= ""` : `canseechar(self, ${x})`)),
    hastarget: who((x) => [`${x}.target`, `${x}.target.room == ${x}.room`]),
    istarget: who((x) => `self.target == ${x}`),
    exists: about('either', (x, line) => (line.isSure(x) ? `exists(${x})` : [])),
    affected: who((x, line) => `affected(${x}, "${flag(line, AFFECT_NAMES, AFFECT_BITS)}")`),
    act: who(hasActFlag),
    off: who((x, line) => `hastactic(${x}, "${flag(line, TACTIC_NAMES, TACTIC_BITS)}")`),
    imm: who((x, line) => `immune(${x}, "${flag(line, HARM_NAMES, HARM_BITS)}")`),
    carries: who((x, line) =>
      byVnumOrName(
        line,
        'object',
        (key) => `carries(${x}, ${key}, LP_ALL)`,
        (name) => `carries(${x}, ${name})`,
      ),
    ),
    wears: who((x, line) => `wears(${x}, ${byVnumOrName(line, 'object', String, String)})`),
    has: who((x, line) => `hasobj(${x}, ${itemType(line)})`),
    uses: who((x, line) => `wearsobj(${x}, ${itemType(line)})`),
    name: about('either', (x, line) => `hasname(${x}, ${line.text(line.need('a name'))})`),
    pos: who((x, line) => `${x}.position == "${oneOf(line, POSITION_NAMES, 'position')}"`),
    clan: who((x, line) => `${x}.clan == ${luaString(line.need('a clan').toLowerCase())}`),
    race: who((x, line) => {
      const given = line.need('a race').toLowerCase();
      return `${x}.race == ${luaString(byPrefix(Object.keys(RACES), given) ?? given)}`;
    }),
    class: who((x, line) => {
      const given = line.need('a class').toLowerCase();
      return `hasclass(${x}, ${luaString(byPrefix(CLASSES, given) ?? given)})`;
    }),
    objtype: about('object', (x, line) => `${x}.typestr == ${itemType(line)}`),
    vnum: about('either', (x, line) => hasVnum(line, isObject(x) ? 'object' : 'mob', x)),
    hpcnt: field('hppct'),
    room: who((x, line) => hasVnum(line, 'room', `${x}.room`)),
    sex: field('sex'),
    level: field('level'),
    align: field('align'),
    money: field('gold'),
    ...Object.fromEntries([0, 1, 2, 3, 4].map((index) => [`objval${index}`, objectValue(index)])),
    grpsize: who((x, line) => compared(`#findchars(${x}, LP_GROUP + LP_SEEALL) - 1`, line)),
  } satisfies Record<string, Check>),
);
