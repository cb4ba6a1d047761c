import type { HelpPage } from '../../game/commands/help.js';
import { HANDLE_TYPES, type HandleType } from '../../scripting/api/catalogue.js';
import { literal } from '../../text/literal.js';
import { TRIGGERS } from '../../world/trigger-types.js';
import {
  ALL_CALLABLES,
  type Callable,
  CONTEXT_FIELDS,
  explain,
  fieldsOf,
  GLOBAL_GROUPS,
  holderName,
  membersOf,
  signatureOf,
} from './lua-api.js';
import { describeHolders, describeResult } from './triggers.js';

const labelled = (label: string, text: string): string => `@W${label}:@n ${literal(text)}`;
const list = (label: string, names: string[]): string[] => (names.length ? [labelled(label, names.join(', '))] : []);
const nameOf = ({ name }: { name: string }): string => name;
const callName = ({ prefix, declared }: Callable): string => prefix + declared.name;

function entry(topics: string[], kind: string, heading: string, help: string, more: string[] = []): HelpPage {
  const text = [labelled(kind, heading), literal(help), ...more].join('\n');
  return { keywords: topics.join(' '), role: 'builder', unlisted: true, text };
}

function handleEntries(type: HandleType): HelpPage[] {
  const [fields, holder] = [fieldsOf(type), holderName(type)];
  return [
    entry([type.name], 'Lua handle', type.name, type.help, [
      ...list('Properties', fields.map(nameOf)),
      ...list('Functions', membersOf(type).map(callName)),
      ...list('And all those of', type.parent ? [type.parent.name] : []),
    ]),
    ...fields.map(({ name, type: valueType, help }) =>
      entry([name, `${holder}.${name}`], 'Lua property', `${holder}.${name}: ${valueType}`, help),
    ),
  ];
}

const LUA_INDEX = [
  ...GLOBAL_GROUPS.flatMap(({ title, callables, constants }) =>
    list(title, [...callables.map(callName), ...constants.map(nameOf)]),
  ),
  ...list('Context', CONTEXT_FIELDS.map(nameOf)),
  ...list('Handles', HANDLE_TYPES.map(nameOf)),
  'Type `help NAME` for one of these, or `help triggers` for what starts a prog.',
];

const TRIGGER_INDEX = [...list('Triggers', Object.keys(TRIGGERS)), 'Type `help NAME` for one of these.'];

/** In-game help for builders, on all that progs can use. */
export const REFERENCE_HELP: HelpPage[] = [
  { keywords: 'lua progs functions', role: 'builder', text: LUA_INDEX.join('\n') },
  { keywords: 'triggers', role: 'builder', text: TRIGGER_INDEX.join('\n') },
  ...ALL_CALLABLES.map((each) => entry([each.declared.name, callName(each)], 'Lua', signatureOf(each), explain(each))),
  ...GLOBAL_GROUPS.flatMap((group) => group.constants).map(({ name, help }) =>
    entry([name], 'Lua constant', name, help),
  ),
  ...CONTEXT_FIELDS.map(({ name, type, help }) => entry([name], 'Lua global', `${name}: ${type}`, help)),
  ...HANDLE_TYPES.flatMap(handleEntries),
  ...Object.entries(TRIGGERS).map(([name, trigger]) =>
    entry([name], 'Trigger', name, `${trigger.help} ${describeResult(trigger)}`, [
      labelled('On (with its phrase)', describeHolders(trigger)),
    ]),
  ),
];
