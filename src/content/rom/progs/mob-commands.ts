/** The commands that follow the word `mob`. */
import { SPELLS } from '../tables/spells.js';
import { byPrefix } from '../tables/words.js';
import { quote } from '../warnings.js';
import { translateCommand, translateForced } from './commands.js';
import { giveUp, isNumber, type Line, numberIn } from './line.js';
import { block, luaString, render, type Statement } from './lua.js';
import { destination, guarded, person, place, thing } from './targets.js';

const PULSE_SECONDS = 4;

const plainly = (...body: string[]): Statement => ({ body });
const isAll = (word: string): boolean => word.toLowerCase() === 'all';

/** ROM gives a message a capital, wherever its first letter comes from. */
function message(line: Line, beforeOptions = ''): string {
  const text = line.text(line.rest || giveUp('it lacks a message'), '$$');
  return /^"(@[^@])*[^@"a-z]/.test(text) ? text : `${text}${beforeOptions}, LP_CAPS`;
}

/** The list is made first, so what is done to one may remove the next. */
function forEach(search: string, guards: string[], body: string[]): string[] {
  return [
    ...block(`for _, each in ipairs(findchars(${search})) do`, render({ guards: ['exists(each)', ...guards], body })),
  ];
}

function cast(line: Line): Statement {
  const given = line.need('a spell');
  const { spells } = line.scope.rules;
  const name = byPrefix([...SPELLS, ...spells.keys()], given) ?? '';
  const { target } = spells.get(name) ?? giveUp(`there is no spell ${quote(name || given)}`);
  const at = (victim: string): string => `cast(${luaString(name)}${victim && `, ${victim}`})`;
  if (target === 'enemy' || target === 'object') {
    const found = target === 'enemy' ? person(line) : thing(line);
    const isOther = found.name === 'item' || (found.name === 'ch' && line.scope.forPlayers);
    return guarded([found], at(found.name), ...(isOther ? [] : [`${found.name} ~= ${line.actor}`]));
  }
  const word = target === 'self' || target === 'enemies' || target === 'group' ? '' : line.word();
  return plainly(at(word && `nearby(${line.target(word)})`));
}

function damage(line: Line): Statement {
  const word = line.need('a target');
  const amounts = [line.number('the least damage'), line.number('the most damage')];
  const [least = 0, most = 0] = amounts.map((amount) => Math.max(0, amount));
  const amount = most > least ? `math.random(${least}, ${most})` : least;
  const hurt = (victim: string): string => `${line.rest ? 'damage' : line.use('wound')}(${victim}, ${amount})`;
  if (isAll(word)) return plainly(...forEach('"all", LP_SEEALL', [], [hurt('each')]));
  const victim = person(line, word);
  return guarded([victim], hurt(victim.name));
}

function junk(line: Line): Statement {
  const word = line.need('an object');
  const name = word.replace(/^all\./i, '');
  const wanted = isNumber(name) ? line.key('object', numberIn(name)) : line.text(name);
  return plainly(`destroy(${line.actor}, ${wanted}${name !== word || isAll(word) ? '' : ', LP_ONEONLY'})`);
}

/** The level is read and not used: ROM gives it to old-format objects alone. */
function oload(line: Line): Statement {
  const key = line.key('object', line.number('the vnum'));
  if (line.rest) line.number('the level');
  const location = byPrefix(['room', 'wear'], line.word().slice(0, 1));
  return plainly(`oload(${key}${location ? `, 0, "${location}"` : ''})`);
}

function purge(line: Line): Statement {
  if (!line.rest) return plainly('purgemob("all", LP_SEEALL)', 'purgeobj("all", LP_ROOMONLY + LP_SEEALL)');
  const target = line.target(line.word());
  return plainly(target === line.actor ? `banish(${target})` : `banish(nearby(${target}) or objnearby(${target}))`);
}

function at(line: Line): Statement {
  const there = place(line);
  const head = `${line.use('at')}(${there.name}, ${line.actor}, function()`;
  return guarded([there], block(head, render(translateCommand(line, 'inner')), 'end)'));
}

function transfer(line: Line): Statement {
  const word = line.need('a target');
  const to = destination(line);
  if (isAll(word)) return guarded([to], `transfer("all", ${to.name}, LP_PLRONLY)`);
  const victim = person(line, word, 'anywhere');
  return guarded([victim, to], `transfer(${victim.name}, ${to.name})`);
}

function force(line: Line): Statement {
  const [word, { actor }] = [line.need('a target'), line];
  if (isAll(word)) return plainly(...forEach('"all"', [`each.level < ${actor}.level`], translateForced(line, 'each')));
  const victim = person(line, word);
  const isOther = victim.name === 'ch' && line.scope.forPlayers;
  return guarded([victim], translateForced(line, victim.name), ...(isOther ? [] : [`${victim.name} ~= ${actor}`]));
}

function call(line: Line): Statement {
  const id = line.key('prog', line.number('the vnum'));
  const given = ['nearby', 'objnearby', 'objnearby'].map((finder) => {
    const word = line.word();
    return !word || word.toLowerCase() === 'null' ? 'nil' : `${finder}(${line.target(word)})`;
  });
  while (given.at(-1) === 'nil') given.pop();
  return plainly(`romcall(${[id, ...given].join(', ')})`);
}

/** In ROM's order, which settles abbreviations. */
const MOB_COMMANDS: Record<string, (line: Line) => Statement> = {
  asound: (line) => plainly(`echoaround(${message(line)})`),
  gecho(line) {
    const text = line.text(line.rest || giveUp('it lacks a message'));
    return plainly(...forEach('"all", LP_WORLD + LP_PLRONLY + LP_SEEALL', [], [`send(each, ${text})`]));
  },
  zecho: (line) => plainly(`zecho(${message(line)})`),
  kill(line) {
    const victim = person(line);
    const isPlayer = victim.name === 'ch' && line.scope.forPlayers ? [] : [`isplayer(${victim.name})`];
    return guarded([victim], `kill(${victim.name})`, ...isPlayer, `not ${line.actor}.fighting`);
  },
  assist(line) {
    const friend = person(line);
    const foe = `${friend.name}.fighting`;
    return guarded([friend], `kill(${foe}, LP_SEEALL + LP_NOERR)`, foe, `not ${line.actor}.fighting`);
  },
  junk,
  echo: (line) => plainly(`echo(${message(line, ', nil')})`),
  echoaround(line) {
    const victim = person(line);
    const text = message(line).replace(/(, LP_CAPS)?$/, (options) => `, ${victim.name}${options}`);
    return { ...guarded([victim], `echo(${text})`), onlyShows: true };
  },
  echoat(line) {
    const victim = person(line);
    return { ...guarded([victim], `echoat(${victim.name}, ${message(line)})`), onlyShows: true };
  },
  mload: (line) => plainly(`mload(${line.key('mob', line.number('the vnum'))})`),
  oload,
  purge,
  goto(line) {
    const there = place(line);
    return guarded([there], `rgoto(${there.name})`);
  },
  at,
  transfer,
  gtransfer(line) {
    const [victim, to] = [person(line), destination(line)];
    return guarded([victim, to], `transfer(${victim.name}, ${to.name}, LP_GROUP)`);
  },
  otransfer(line) {
    const [item, to] = [thing(line), place(line)];
    return guarded([item, to], `moveobj(${item.name}, ${to.name})`);
  },
  force,
  gforce(line) {
    const [victim, { actor }] = [person(line), line];
    const loop = forEach(`${victim.name}, LP_GROUP`, [], translateForced(line, 'each'));
    return guarded([victim], loop, `${victim.name} ~= ${actor}`);
  },
  vforce(line) {
    const search = `${line.key('mob', line.number('the vnum'))}, LP_WORLD + LP_ALLMOBS + LP_SEEALL`;
    return plainly(...forEach(search, [`each ~= ${line.actor}`, 'not each.fighting'], translateForced(line, 'each')));
  },
  cast,
  damage,
  remember: (line) =>
    plainly(
      `${line.use('who')} = anywhere(${line.target(line.need('a target'))})`,
      'if who then remember(who) else forget() end',
    ),
  forget: () => plainly('forget()'),
  delay(line) {
    const pulses = line.number('the delay');
    return plainly(pulses > 0 ? `adddelay(${pulses * PULSE_SECONDS})` : 'cancel()');
  },
  cancel: () => plainly('cancel()'),
  call,
  flee: () => plainly('slipaway()'),
  remove(line) {
    const victim = person(line);
    if (isAll(line.rest)) return guarded([victim], `${line.use('strip')}(${victim.name})`);
    return guarded([victim], `destroy(${victim.name}, ${line.key('object', line.number('the vnum'))})`);
  },
};

export function translateMobCommand(line: Line): Statement {
  const given = line.need('a command');
  const translate = MOB_COMMANDS[byPrefix(Object.keys(MOB_COMMANDS), given) ?? ''];
  return translate ? translate(line) : giveUp(`unknown mob command ${quote(given)}`);
}
