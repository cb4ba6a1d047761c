import type { Entity } from '../../world/entity.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { integerValue, numberOf, Tags, type TagValue } from '../../world/tags.js';
import type { World } from '../../world/world.js';
import type { Call } from '../call.js';
import type { Locals } from '../run.js';

/** A name under which progs reach a store. */
export interface Scope {
  name: string;
  help: string;
  /** It is a field of an entity; bare, it means the default object's. */
  onEntity: boolean;
  readOnly?: boolean;
  /** What a missing key reads as. */
  missing?: 0;
  store(call: Call, entity: Entity): Tags;
  /** Where reads look, if not in the store alone. */
  read?(entity: Entity, key: string): TagValue | undefined;
  /** What is stored for a value that is written. */
  filter?(value: TagValue | undefined): TagValue | undefined;
}

export function ctagsOf(entity: Entity): Tags {
  if (!(entity instanceof Player)) throw new Refusal(`only an online player has CTAGs, and this is ${entity.label}`);
  return entity.ctags;
}

const constants = new WeakMap<object, Tags>();

function constantsOf({ library }: World): Tags {
  const defined = library.all('defnames');
  const known = constants.get(defined);
  if (known) return known;
  const tags = new Tags(undefined, Number.POSITIVE_INFINITY);
  for (const [name, value] of defined) tags.set(name, value);
  constants.set(defined, tags);
  return tags;
}

function withZeroForm(scope: Scope): Scope[] {
  const help = `As \`${scope.name}\`, but a missing key is 0${scope.readOnly ? '' : ', and writing 0 deletes'}.`;
  return [
    scope,
    {
      ...scope,
      name: `${scope.name}0`,
      help,
      missing: 0,
      filter: (value) => (numberOf(value) === 0 ? undefined : value),
    },
  ];
}

function local(name: keyof Locals, help: string, filter?: Scope['filter']): Scope {
  const store = ({ frame: { locals } }: Call): Tags => {
    locals[name] ??= new Tags();
    return locals[name];
  };
  return { name, help, onEntity: false, missing: 0, store, filter };
}

function withoutFraction(value: TagValue | undefined): TagValue | undefined {
  const number = numberOf(value);
  const isInteger = typeof value === 'object' && 'int' in value;
  return number === undefined || isInteger || !(Math.abs(number) < 2 ** 63)
    ? value
    : integerValue(BigInt(Math.trunc(number)));
}

export const SCOPES: Scope[] = [
  ...withZeroForm({
    name: 'TAG',
    help: "Saved with its holder. Reads fall back to the definition's `tags`.",
    onEntity: true,
    store: (_, entity) => entity.tags,
    read: (entity, key) => entity.tag(key),
  }),
  ...withZeroForm({
    name: 'CTAG',
    help: 'On an online player, until logout.',
    onEntity: true,
    store: (_, entity) => ctagsOf(entity),
  }),
  {
    name: 'TEMPTAG',
    help: 'On its holder, until the holder leaves the game or the world restarts.',
    onEntity: true,
    store: (_, entity) => entity.tempTags,
  },
  ...withZeroForm({
    name: 'VAR',
    help: 'Shared by all progs, and saved with the world.',
    onEntity: false,
    store: (call) => call.world.vars,
  }),
  {
    name: 'TEMPVAR',
    help: 'Shared by all progs, until the world restarts.',
    onEntity: false,
    store: (call) => call.world.tempVars,
  },
  ...withZeroForm({
    name: 'DEF',
    help: "The constants under `defnames` in the world's area files. They cannot be changed.",
    onEntity: false,
    readOnly: true,
    store: ({ world }) => constantsOf(world),
  }),
  local('LOCAL', 'For one trigger or called prog. It cuts fractions off, and a missing key is 0.', withoutFraction),
  local('FLOAT', 'As `LOCAL`, but it keeps fractions.'),
];
