import { ControlError } from '../../protocol/control.js';
import type { Prog } from '../../scripting/progs.js';
import type { Run } from '../../scripting/run.js';
import { hint } from '../../text/suggest.js';
import type { Engine } from '../engine.js';
import type { Word } from './declare.js';

/** A name as one word that survives being shown and typed. */
export const idOf = (name: string): string =>
  name.replace(/^--|[\s%'"\p{C}]/gu, (odd) => [...Buffer.from(odd)].map(percent).join(''));

const percent = (byte: number): string => `%${byte.toString(16).padStart(2, '0')}`;

export const nameOf = (id: string): string =>
  id.replace(/(%[\da-f]{2})+/gi, (codes) => Buffer.from(codes.replaceAll('%', ''), 'hex').toString());

/** The argument that names a row of `view` by its number. */
export function numbered<Item>(
  noun: string,
  view: string,
  all: (engine: Engine) => Iterable<Item>,
  numberOf: (item: Item) => number,
): Word<Item> {
  return {
    name: 'ID',
    help: `As \`${view}\` lists it.`,
    choices: (engine) => Array.from(all(engine), (item) => String(numberOf(item))),
    read(word, engine) {
      if (!/^\d+$/.test(word))
        throw new ControlError('usage', `"${word}" is no ${noun}'s id, which is a number from \`${view}\``);
      const wanted = Number(word);
      for (const item of all(engine)) if (numberOf(item) === wanted) return item;
      throw new ControlError('failed', `there is no ${noun} ${word}; it may have ended`);
    },
  };
}

export const waitingRun: Word<Run> = numbered(
  'waiting run',
  'runs',
  ({ scripting }) => scripting.waiting,
  ({ id }) => id,
);

const progIds = ({ scripting }: Engine): string[] => [...scripting.progs.all].map(({ source }) => idOf(source.id));

export const knownProg: Word<Prog> = {
  name: 'PROG',
  help: 'Its id, as `progs` lists it.',
  choices: progIds,
  read(word, engine) {
    const { progs } = engine.scripting;
    const prog = progs.find(nameOf(word)) ?? progs.find(nameOf(word).toLowerCase());
    if (prog) return prog;
    throw new ControlError('failed', `there is no prog "${word}"${hint(word, progIds(engine))}`);
  },
};
