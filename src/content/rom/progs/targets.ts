/** The arguments of commands. ROM skips a line whose target is not there, so each comes with a guard. */
import { isNumber, type Line, numberIn } from './line.js';
import type { Statement } from './lua.js';

export interface Found extends Required<Pick<Statement, 'setup' | 'guards'>> {
  /** How Lua names it once the guards have passed. */
  name: string;
}

const certain = (name: string): Found => ({ name, setup: [], guards: [] });

function lookedUp(line: Line, local: 'who' | 'item' | 'place', search: string): Found {
  // A command inside another must leave the outer one's target alone.
  const setup = line.depth ? `local ${local} = ${search}` : `${line.use(local)} = ${search}`;
  return { name: local, setup: [setup], guards: [local] };
}

export function person(line: Line, word = line.need('a target'), finder = 'nearby'): Found {
  const target = line.target(word);
  if (target === line.actor) return certain(target);
  if (target === 'ch' || target === 'someone' || target === 'self.target')
    return { name: target, setup: [], guards: [`${finder}(${target})`] };
  return lookedUp(line, 'who', `${finder}(${target})`);
}

export const thing = (line: Line, word = line.need('an object')): Found =>
  lookedUp(line, 'item', `objnearby(${line.target(word)})`);

export function place(line: Line, word = line.need('a place')): Found {
  if (isNumber(word)) return certain(line.key('room', numberIn(word)));
  return lookedUp(line, 'place', `roomof(${line.target(word)})`);
}

/** Where `transfer` leads: the mob's own room unless it says. */
export const destination = (line: Line): Found => (line.rest ? place(line) : certain(`${line.actor}.room`));

export function guarded(found: Found[], body: string | string[], ...guards: string[]): Statement {
  return {
    setup: found.flatMap((each) => each.setup),
    guards: [...found.flatMap((each) => each.guards), ...guards],
    body: [body].flat(),
  };
}
