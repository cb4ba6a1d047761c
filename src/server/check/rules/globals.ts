import { errorAt, type Problem, warningAt } from '../../../content/problem.js';
import { FUNCTIONS, isBuiltIn, VALUES } from '../lua/types.js';
import type { Subject } from './rule.js';

export const WITHHELD = 'progs run in a sandbox that leaves it out';

/** Globals that are read or called, and that nothing defines. */
export function* checkGlobals({ types, vm, knowsAllGlobals, at, spell }: Subject): Generator<Problem> {
  if (!knowsAllGlobals) return;
  const { script } = types;
  const candidates = (isCalled: boolean): string[] => [
    ...script.localNames,
    ...[...script.globals.values()].flatMap(({ name, values }) => (values.length ? name : [])),
    ...(isCalled ? [] : VALUES),
    ...FUNCTIONS.keys(),
    ...vm.library.keys(),
  ];
  for (const node of script.variables.keys()) {
    const name = types.builtInName(node);
    if (!name || script.assigned.has(node) || isBuiltIn(name, vm)) continue;
    // A prog that asks whether a function exists before calling it does not fail.
    const isCalled = script.called.has(node) && !script.tested.has(name);
    const advice = vm.withheld.has(name)
      ? WITHHELD
      : script.localNames.has(name)
        ? `the local "${name}" is not visible here; declare it earlier, or in an outer block`
        : spell(name, () => candidates(isCalled));
    yield isCalled
      ? errorAt(at(node), `unknown function "${name}"`, advice ?? 'define it, or look its name up in the reference')
      : warningAt(at(node), `unknown global "${name}"`, advice ?? 'it is always nil; if it is text, put it in quotes');
  }
}
