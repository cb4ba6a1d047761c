import type { Node } from 'luaparse';
import { errorAt, type Problem, warningAt } from '../../../content/problem.js';
import { accessOf } from '../lua/parse.js';
import { HANDLES, isHandle, membersNamed, soleName } from '../lua/types.js';
import { WITHHELD } from './globals.js';
import type { Subject } from './rule.js';

function handleProblem(
  { types, at, spell }: Subject,
  node: Node,
  key: Node,
  type: string[],
  name: string,
): Problem | undefined {
  const [isCalled, isAssigned] = [types.script.called.has(node), types.script.assigned.has(node)];
  const members = membersNamed(type, name);
  const holder = type.join(' or ');
  if (!members.length) {
    const near = spell(name, () => type.flatMap((each) => [...(HANDLES.get(each)?.keys() ?? [])]));
    const keepsTags = membersNamed(type, 'TAG').length > 0;
    const remedy =
      keepsTags && !isCalled
        ? `values of your own go in its TAG, as in .TAG.${name}`
        : 'look its name up in the reference';
    return (isCalled ? errorAt : warningAt)(
      at(key),
      `${holder} has no ${isCalled ? 'function' : 'property'} "${name}"`,
      near ?? remedy,
    );
  }
  if (isCalled && !members.some((member) => 'params' in member || /fun|any/.test(member.type)))
    return errorAt(at(key), `"${name}" is a property of ${holder}, not a function`, `write .${name} with no brackets`);
  if (isAssigned && !members.some((member) => 'set' in member && member.set))
    return warningAt(at(key), `the property "${name}" of ${holder} is read-only`, 'assigning to it stops the prog');
  return undefined;
}

function libraryProblem(
  { types, vm, at, spell }: Subject,
  node: Node,
  key: Node,
  library: string,
  name: string,
): Problem | undefined {
  const members = vm.library.get(library) ?? [];
  const path = `${library}.${name}`;
  if (types.script.assigned.has(node))
    return warningAt(at(key), `${path} is read-only, since all progs share ${library}`, 'use a local of your own');
  if (members.includes(name)) return undefined;
  const advice = vm.withheld.has(path)
    ? WITHHELD
    : (spell(name, () => members) ?? `${library} has ${members.join(', ')}`);
  return types.script.called.has(node)
    ? errorAt(at(key), `unknown function "${path}"`, advice)
    : warningAt(at(key), `unknown property "${path}"`, advice);
}

/** Fields of handles, of strings and of the standard tables. */
export function* checkMembers(subject: Subject): Generator<Problem> {
  const { types } = subject;
  for (const node of types.script.nodes) {
    const { base, key, name } = accessOf(node) ?? {};
    if (!base || !key || name === undefined) continue;
    const type = types.of(base);
    const library = type?.join() === 'string' ? 'string' : soleName(type, 'library');
    const problem = library
      ? libraryProblem(subject, node, key, library, name)
      : isHandle(type) && handleProblem(subject, node, key, type, name);
    if (problem) yield problem;
  }
}
