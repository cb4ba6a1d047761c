import type { Script } from './lua/script.js';

/**
 * For the progs of one group, tells whether a global may be assigned by any but the one that asks. A prog that has no
 * script could not be parsed, and may assign any name that `mayBeUnread` accepts.
 */
export function sharedGlobals(
  scripts: (Script | undefined)[],
  mayBeUnread: (name: string) => boolean,
): (asker: Script, name: string) => boolean {
  const assigners = new Map<string, number>();
  for (const script of scripts) {
    for (const { name, values } of script?.globals.values() ?? [])
      if (values.length) assigners.set(name, (assigners.get(name) ?? 0) + 1);
  }
  const hasUnread = scripts.includes(undefined);
  return (asker, name) =>
    (assigners.get(name) ?? 0) > (asker.globals.get(name)?.values.length ? 1 : 0) || (hasUnread && mayBeUnread(name));
}
