import type { Expression, StringLiteral } from 'luaparse';
import { errorAt, type Problem, warningAt } from '../../../content/problem.js';
import { keyOf } from '../../../content/schema/fields.js';
import type { Param } from '../../../scripting/api/params.js';
import { THIS_ZONE } from '../../../scripting/api/places.js';
import { BUILT_IN_OBJECTS } from '../../../world/built-in-objects.js';
import { type ApiCall, apiCallsIn, literalsOf } from '../lua/calls.js';
import { accessOf, isOpenEnded } from '../lua/parse.js';
import { declaredType, isHandle, METHODS } from '../lua/types.js';
import type { Subject } from './rule.js';

const KEY = keyOf('room');
const USE_ZONE = `use the \`zone\` of an area file, or "${THIS_ZONE}"`;
const ADD_ACTOR = 'give the trigger an `actor`, or put it on a mob';

function usage({ declared }: ApiCall): string {
  const names = declared.params.map(({ name, optional }) => (optional ? `[${name}]` : name));
  const receiver = METHODS.has(declared) ? `${names.shift()}:` : '';
  return `write ${receiver}${declared.name}(${[...names, ...(declared.variadic ? ['...'] : [])].join(', ')})`;
}

function* checkCount(call: ApiCall, { at }: Subject): Generator<Problem> {
  const { declared, name, args, receivers } = call;
  const isOpen = args.length > receivers && isOpenEnded(args.at(-1));
  const given = args.length - receivers;
  const least = declared.params.findLastIndex(({ optional }) => !optional) + 1 - receivers;
  const most = declared.variadic ? Infinity : declared.params.length - receivers;
  if ((isOpen || given >= least) && given - Number(isOpen) <= most) return;
  const [bound, limit] = given < least ? ['at least ', least] : ['at most ', most];
  const wanted = `${least === most ? '' : bound}${limit} argument${limit === 1 ? '' : 's'}`;
  yield warningAt(at(name), `${declared.name} takes ${wanted}, but is given ${given}`, usage(call));
}

function* checkKey(
  { refers = [], orName, special }: Param<unknown>,
  literal: StringLiteral,
  subject: Subject,
): Generator<Problem> {
  const { keys, survey, knowsAllKeys, at } = subject;
  const key = literal.value.toLowerCase();
  const [kind] = refers;
  if (!kind || special?.includes(key) || (!knowsAllKeys && refers.some((each) => each !== 'prog'))) return;
  if (refers.some((each) => keys.placeOf(each, key) || (each === 'object' && Object.hasOwn(BUILT_IN_OBJECTS, key))))
    return;
  const isName = kind === 'prog' ? !key || key.includes('::') : !KEY.safeParse(key).success || survey.keywords.has(key);
  if (orName && isName) return;
  if (kind !== 'zone') yield keys.unknown({ kind, key, ...at(literal) });
  else if (key !== THIS_ZONE)
    yield errorAt(at(literal), `unknown zone "${key}"`, subject.spell(key, () => keys.all('zone').keys()) ?? USE_ZONE);
}

function* checkWord(
  { name, type, words }: Param<unknown>,
  literal: StringLiteral,
  { at, spell }: Subject,
): Generator<Problem> {
  // A parameter that takes text in a second way is not limited to its words.
  if (!words || type.split('string').length > 2) return;
  const loosely = (word: string): string => word.toLowerCase().replaceAll(/[ _]/g, '-');
  if (words.some((word) => loosely(word) === loosely(literal.value))) return;
  const advice = spell(literal.value, () => words) ?? `use one of: ${words.join(', ')}`;
  yield errorAt(at(literal), `unknown ${name} "${literal.value}"`, advice);
}

function* checkArgument(
  call: ApiCall,
  param: Param<unknown>,
  argument: Expression,
  subject: Subject,
): Generator<Problem> {
  if (argument.type === 'StringLiteral' && isHandle(declaredType(param.type))) {
    const message = `the argument "${param.name}" of ${call.declared.name} must be ${param.type}, not text`;
    yield warningAt(subject.at(argument), message, usage(call));
  }
  for (const literal of literalsOf(argument, subject.types)) {
    yield* checkKey(param, literal, subject);
    if (!param.refers) yield* checkWord(param, literal, subject);
  }
}

/** Calls of declared functions: how many arguments they have, and what their literals name. */
export function* checkCalls(subject: Subject): Generator<Problem> {
  for (const call of apiCallsIn(subject.types)) {
    const miscount = [...checkCount(call, subject)];
    yield* miscount;
    for (const [position, param] of call.declared.params.entries()) {
      const argument = call.args[position];
      if (!argument) break;
      // With one left out, the others are in the wrong places, which needs no second warning.
      for (const problem of checkArgument(call, param, argument, subject))
        if (!miscount.length || problem.severity === 'error') yield problem;
    }
  }
}

/** In Lua 0 is true, so a function that answers 1 or 0 passes any test that does not compare it. */
export function* checkNumericAnswers({ types, at }: Subject): Generator<Problem> {
  const answers = new Map<unknown, ApiCall>(
    [...apiCallsIn(types)].flatMap((call) => (call.declared.returns === '0|1' ? [[call.name, call] as const] : [])),
  );
  for (const node of answers.size ? types.script.nodes : []) {
    const tested =
      'condition' in node
        ? [node.condition]
        : node.type === 'LogicalExpression'
          ? [node.left, node.right]
          : node.type === 'UnaryExpression' && node.operator === 'not'
            ? [node.argument]
            : [];
    for (const call of tested.flatMap((each) => (each.type === 'CallExpression' && answers.get(each.base)) || [])) {
      const { name } = call.declared;
      yield warningAt(at(call.name), `${name} returns 1 or 0, and in Lua 0 is true`, `write ${name}(...) == 1`);
    }
  }
}

/** Uses of `self`, and of functions that need it, in a prog that has no actor and never asks whether it has. */
export function* checkActor({ types, whyNoActor, at }: Subject): Generator<Problem> {
  if (!whyNoActor || types.script.tested.has('self')) return;
  for (const { declared, name } of apiCallsIn(types)) {
    if (declared.actor)
      yield warningAt(at(name), `${declared.name} needs an actor (self), and ${whyNoActor}`, ADD_ACTOR);
  }
  for (const node of types.script.nodes) {
    const base = accessOf(node)?.base;
    if (base && types.builtInName(base) === 'self')
      yield warningAt(at(base), `self is the actor, and ${whyNoActor}`, ADD_ACTOR);
  }
}
