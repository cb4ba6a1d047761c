/** The lines of a MOBprogram that a player could also type. */
import { COMMANDS, SYNONYMS } from '../tables/prog-words.js';
import { byPrefix } from '../tables/words.js';
import { quote } from '../warnings.js';
import { giveUp, type Line } from './line.js';
import { block, luaString, render, type Statement } from './lua.js';
import { translateMobCommand } from './mob-commands.js';
import { guarded, person } from './targets.js';

const DEEPEST_COMMAND = 4;

/** Takes the first word, and spells it out as this game knows it. */
function readVerb(line: Line): { verb: string; isSocial?: boolean } {
  const [whole = '', given = ''] = /^([',.;/]|\S*)\s*/.exec(line.rest) ?? [];
  line.rest = line.rest.slice(whole.length);
  const { commands, socials } = line.scope.rules;
  const word = given.toLowerCase() || giveUp('it lacks a command');
  const name = byPrefix(COMMANDS, word);
  const social = name ? undefined : (socials.find((each) => each === word) ?? byPrefix(socials, word));
  if (social) return { verb: social, isSocial: true };
  const known = name ?? word;
  const verb = Object.hasOwn(SYNONYMS, known) ? (SYNONYMS[known] as string) : known;
  if (verb === 'mob' || commands.has(verb)) return { verb };
  return socials.includes(verb) ? { verb, isSocial: true } : giveUp(`there is no command or social ${quote(given)}`);
}

function descend(line: Line): void {
  if (++line.depth > DEEPEST_COMMAND) giveUp(`commands nest more than ${DEEPEST_COMMAND} deep`);
}

export function translateCommand(line: Line, level: 'outer' | 'inner' = 'outer'): Statement {
  if (level === 'inner') descend(line);
  const { verb, isSocial } = readVerb(line);
  if (verb === 'mob') return translateMobCommand(line);
  if ((verb === 'say' || verb === 'emote') && line.rest) return { body: [`${verb}(${line.text(line.rest)})`] };
  if (!isSocial) return { body: [`attempt(${line.text(`${verb} ${line.rest}`)})`] };
  if (!line.rest) return { body: [`social(${luaString(verb)})`] };
  const target = person(line);
  return guarded([target], `social(${luaString(verb)}, ${target.name})`);
}

/** The rest of the line, as done by `who`. */
export function translateForced(line: Line, who: string): string[] {
  descend(line);
  const { verb } = readVerb(line);
  if (verb !== 'mob') return [`attempt(${line.text(`${verb} ${line.rest}`)}, ${who})`];
  line.actor = 'mob';
  return block(`${line.use('as')}(${who}, function(mob)`, render(translateMobCommand(line)), 'end)');
}
