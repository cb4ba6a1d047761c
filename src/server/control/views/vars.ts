import { ControlError } from '../../../protocol/control.js';
import { hint } from '../../../text/suggest.js';
import { describeValue, floatValue, integerValue, numberOf, type Tags, type TagValue } from '../../../world/tags.js';
import type { World } from '../../../world/world.js';
import { controlCommand, done, one, rest, type Word } from '../declare.js';
import { idOf, nameOf } from '../finders.js';
import { oneLine } from '../harmless.js';
import { commit } from '../server-commands.js';
import { field, fields, valueText } from './sections.js';
import { actionsOf, column, linkTo, type Offer, view } from './view.js';

const TEMPORARY = 'temp:';
const LONGEST_EDITED = 1000;

interface Variable {
  scope: 'VAR' | 'TEMPVAR';
  store: Tags;
  key: string;
}

const valueOfVar = ({ store, key }: Variable): TagValue | undefined => store.get(key);
const idOfVar = ({ scope, key }: Variable): string =>
  scope === 'VAR' ? idOf(key).replace(/^(temp):/i, '$1%3a') : TEMPORARY + idOf(key);

function variables({ vars, tempVars }: World): Variable[] {
  const of = (scope: Variable['scope'], store: Tags): Variable[] =>
    store.entries().map(([key]) => ({ scope, store, key }));
  return of('VAR', vars).concat(of('TEMPVAR', tempVars));
}

const variable: Word<Variable> = {
  name: 'KEY',
  help: `A VAR's, or \`${TEMPORARY}\` and a TEMPVAR's.`,
  choices: ({ world }) => variables(world).map(idOfVar),
  read: (word, { world }) =>
    word.toLowerCase().startsWith(TEMPORARY)
      ? { scope: 'TEMPVAR', store: world.tempVars, key: nameOf(word.slice(TEMPORARY.length)) }
      : { scope: 'VAR', store: world.vars, key: nameOf(word) },
};

function existing(found: Variable): TagValue {
  const value = valueOfVar(found);
  if (value !== undefined) return value;
  const keys = found.store.entries().map(([key]) => key);
  throw new ControlError('failed', `there is no ${found.scope} "${found.key}"${hint(found.key, keys)}`);
}

function readValue(typed: string): TagValue {
  if (typed === 'true' || typed === 'false') return typed === 'true';
  if (/^-?(0|[1-9]\d{0,17})$/.test(typed)) return integerValue(BigInt(typed));
  if (/^-?\d+\.\d+$/.test(typed)) return floatValue(Number(typed));
  if (typed.startsWith('{'))
    throw new ControlError(
      'usage',
      'for a table, use `eval VAR.key = {...}`; for text that starts with {, put it in quotes',
    );
  return /^(['"])(.*)\1$/.exec(typed)?.[2] ?? typed;
}

const setvar = controlCommand({
  name: 'setvar',
  help: 'Sets a VAR or a TEMPVAR.',
  destructive: true,
  args: [
    one(variable),
    rest({ name: 'VALUE', help: 'A number, `true`, `false` or text. In quotes it is text.', read: readValue }),
  ],
  async run({ engine }, target, value) {
    const before = valueOfVar(target);
    target.store.set(target.key, value);
    const change = `${target.scope}.${target.key} is ${value === '' ? 'deleted' : valueText(value)}`;
    await commit(engine, change);
    return done(`${change}${before === undefined ? '' : `, and was ${valueText(before)}`}.`, { id: idOfVar(target) });
  },
});

const delvar = controlCommand({
  name: 'delvar',
  help: 'Deletes a VAR or a TEMPVAR.',
  destructive: true,
  args: [one(variable)],
  async run({ engine }, target) {
    const before = existing(target);
    target.store.set(target.key, undefined);
    const change = `${target.scope}.${target.key} is deleted`;
    await commit(engine, change);
    return done(`${change}, and was ${valueText(before)}.`, { id: idOfVar(target) });
  },
});

function typeOf(value: TagValue | undefined): string {
  if (numberOf(value) !== undefined) return 'number';
  return typeof value === 'object' ? 'table' : typeof value;
}

function offers(target: Variable): Offer[] {
  const [words, value = ''] = [idOfVar(target), valueOfVar(target)];
  const written = describeValue(value, true);
  // What could not be typed back as it is must not be offered as if it could.
  const isTypable = typeOf(value) !== 'table' && written.length <= LONGEST_EDITED && oneLine(written) === written;
  return [
    {
      key: 'e',
      label: 'Edit',
      command: setvar,
      words,
      prompt: { text: target.key, initial: isTypable ? written : '' },
    },
    { key: 'x', label: 'Delete', command: delvar, words },
  ];
}

export const VARS = view<Variable>({
  name: 'vars',
  help: 'Lists the VARs and TEMPVARs.',
  empty: 'No VAR is set.',
  items: ({ engine }) => variables(engine.world),
  isLive: (each) => valueOfVar(each) !== undefined,
  id: idOfVar,
  columns: [
    column('key', 'text', ({ key }) => key),
    column('scope', 'text', ({ scope }) => scope),
    column('type', 'text', (each) => typeOf(valueOfVar(each)), 'minor'),
    column('value', 'text', (each) => {
      const value = valueOfVar(each) ?? '';
      return typeof value === 'object' ? describeValue(value) : value;
    }),
  ],
  offers,
  link: (each) => linkTo('vars', idOfVar(each)),
  general: [{ key: 'a', label: 'Add', command: setvar, prompt: { text: 'Key, then value' } }],
  commands: [setvar, delvar],
  detail(context, id) {
    const target = variable.read(id, context.engine);
    const value = existing(target);
    const parts =
      typeof value === 'object' && 'table' in value
        ? value.table.map(([key, entry]) => field(describeValue(key), describeValue(entry, true)))
        : [field(typeOf(value), describeValue(value, true))];
    const actions = actionsOf(context, offers(target));
    return { title: `${target.scope}.${target.key}`, actions, sections: fields('Value', parts) };
  },
});
