/** The catalogue as readers need it, for help, the reference pages and editor definitions alike. */
import { CONTEXT, FAMILIES, HANDLE_TYPES, type HandleType } from '../../scripting/api/catalogue.js';
import type { LuaFunction } from '../../scripting/api/declare.js';

export interface Callable {
  declared: LuaFunction;
  /** What comes before its name in a call, such as `x:` or `mud.`. */
  prefix: string;
  /** Those that the caller writes between the brackets. */
  params: LuaFunction['params'];
  isMethod: boolean;
}

export interface Field {
  name: string;
  type: string;
  help: string;
}

/** The global that is the only handle of its type, such as `SERV`; else the type's name in lower case. */
export function holderName({ name }: HandleType): string {
  const globals = Object.keys(CONTEXT).filter((global) => CONTEXT[global]?.type === name);
  return (globals.length === 1 && globals[0]) || (name === 'FILEMODE' ? 'FILE.MODE' : name.toLowerCase());
}

export function membersOf(type: HandleType): Callable[] {
  const methods = (type.methods ?? []).map((declared) => {
    const [receiver, ...params] = declared.params;
    return { declared, prefix: `${receiver?.name ?? 'x'}:`, params, isMethod: true };
  });
  return [...methods, ...(type.functions ?? []).map((declared) => callable(declared, `${holderName(type)}.`))];
}

function callable(declared: LuaFunction, prefix = ''): Callable {
  return { declared, prefix, params: declared.params, isMethod: false };
}

export function fieldsOf(type: HandleType): Field[] {
  return Object.entries(type.properties).map(([name, { type, help, set }]) => ({
    name,
    type,
    help: set ? `${help} It can be set.` : help,
  }));
}

export const GLOBAL_GROUPS = FAMILIES.map(({ title, functions, constants = {} }) => ({
  title,
  callables: functions.map((declared) => callable(declared)),
  constants: Object.entries(constants).map(([name, constant]) => ({ name, ...constant })),
}));

export const ALL_CALLABLES: Callable[] = [
  ...GLOBAL_GROUPS.flatMap((group) => group.callables),
  ...HANDLE_TYPES.flatMap(membersOf),
];

export const CONTEXT_FIELDS: Field[] = Object.entries(CONTEXT).map(([name, { type, help }]) => ({ name, type, help }));

export function signatureOf({ declared, prefix, params }: Callable): string {
  const written = params.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type}`);
  const list = [...written, ...(declared.variadic ? ['...'] : [])].join(', ');
  return `${prefix}${declared.name}(${list})${declared.returns ? ` -> ${declared.returns}` : ''}`;
}

/** Its help, and what its declaration says besides. */
export function explain({ declared: { help, actor }, params }: Callable): string {
  const notes = params.flatMap(({ name, words }) => (words ? `\`${name}\` is one of: ${words.join(', ')}.` : []));
  return [help, ...(actor ? ['It needs `self`.'] : []), ...notes].join(' ');
}
