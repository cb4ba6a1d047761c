import { readFileSync } from 'node:fs';
import { areaSchema } from '../../content/schema/area.js';
import { settingsSchema } from '../../content/schema/settings.js';
import { outlineOf } from '../../content/yaml/outline.js';
import { HANDLE_TYPES } from '../../scripting/api/catalogue.js';
import { LIMITS } from '../../scripting/sandbox/limits.js';
import { TRIGGERS } from '../../world/trigger-types.js';
import { COMMANDS } from '../commands.js';
import { fieldTables } from './field-tables.js';
import {
  type Callable,
  CONTEXT_FIELDS,
  explain,
  type Field,
  fieldsOf,
  GLOBAL_GROUPS,
  membersOf,
  signatureOf,
} from './lua-api.js';
import { code, page, table } from './markdown.js';
import { describeHolders, describeResult } from './triggers.js';

const LIMITS_SOURCE = new URL('../../../src/scripting/sandbox/limits.ts', import.meta.url);

function functionTable(callables: Callable[]): string {
  const rows = callables.map((each) => [code(signatureOf(each)), explain(each)]);
  return table(['Function', 'Does'], rows);
}

function fieldTable(heading: string, fields: Field[]): string {
  const rows = fields.map(({ name, type, help }) => [code(name), code(type), help]);
  return table([heading, 'Type', 'Meaning'], rows);
}

function functionsPage(): string {
  return page('Lua functions', [
    '`?` marks an argument that may be left out, or a result that may be `nil`. Types in capitals are handles, whose own\n' +
      'functions are with their [properties](properties.md).',
    ...GLOBAL_GROUPS.flatMap(({ title, callables, constants }) => [
      `## ${title}`,
      functionTable(callables),
      table(
        ['Constant', 'Value', 'Meaning'],
        constants.map(({ name, value, help }) => [code(name), code(JSON.stringify(value)), help]),
      ),
    ]),
  ]);
}

function propertiesPage(): string {
  return page('Context and properties', [
    '## Context',
    'The globals that a run starts with. A `SCOPE` is a store, read and written like a table: `ch.TAG.visits = 1`.',
    fieldTable('Global', CONTEXT_FIELDS),
    ...HANDLE_TYPES.flatMap((type) => [
      `## ${type.name}`,
      type.help + (type.parent ? ` It has all of [${type.parent.name}](#${type.parent.name.toLowerCase()}) too.` : ''),
      fieldTable('Property', fieldsOf(type)),
      functionTable(membersOf(type)),
    ]),
  ]);
}

function triggersPage(): string {
  const rows = Object.entries(TRIGGERS).map(([name, each]) => [
    code(name),
    each.help,
    describeHolders(each),
    describeResult(each),
  ]);
  return page('Triggers', [
    'A trigger without a phrase always fires. [Area files](areas.md#trigger) has the fields for attaching one.',
    table(['Type', 'Fires when', 'On (with its phrase)', 'Result'], rows),
  ]);
}

function commandsPage(): string {
  const groups = new Set(COMMANDS.all.map(({ group }) => group));
  const rowsOf = (group: string): string[][] =>
    COMMANDS.all
      .filter((command) => command.group === group)
      .map(({ name, usage, shortest, aliases = [], role, help }) => [
        code(usage ? `${name} ${usage}` : name),
        [...(shortest ? [shortest] : []), ...aliases].map(code).join(' '),
        role && role !== 'player' ? `${help} It needs the ${role} role.` : help,
      ]);
  return page('Commands', [
    'A command can be cut down as far as its short form.',
    ...[...groups].flatMap((group) => [`## ${group}`, table(['Command', 'Also', 'Does'], rowsOf(group))]),
  ]);
}

/** Limits are plain numbers, so their meanings come from the comments on them. */
function limitsPage(): string {
  const source = readFileSync(LIMITS_SOURCE, 'utf8');
  const commented = source.matchAll(/\/\*\*(.*?)\*\/\s*(?:export const )?(\w+)/gs);
  const meanings = new Map([...commented].map(([, text = '', name]) => [name, text.replace(/\n *\*? */g, ' ').trim()]));
  const rows = Object.entries(LIMITS).map(([name, value]) => [
    code(name),
    value.toLocaleString('en'),
    meanings.get(name) ?? '',
  ]);
  return page('Limits on progs', [meanings.get('LIMITS') ?? '', table(['Limit', 'Value', 'Meaning'], rows)]);
}

/** The text of each file of `docs/reference/`. */
export function referencePages(): Record<string, string> {
  return {
    'areas.md': page('Area files', [
      'Each file of `areas/` holds one area. Field names, keys and fixed words may be in any letter case, and a single\n' +
        'value will do for a list.',
      ...fieldTables(outlineOf(areaSchema)),
    ]),
    'commands.md': commandsPage(),
    'functions.md': functionsPage(),
    'limits.md': limitsPage(),
    'properties.md': propertiesPage(),
    'settings.md': page('mudlark.yaml', fieldTables(outlineOf(settingsSchema))),
    'triggers.md': triggersPage(),
  };
}
