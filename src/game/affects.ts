import type { Character } from '../world/character.js';
import type { Affect } from '../world/modifiers.js';
import type { AffectFlag } from '../world/vocabulary.js';
import { animate } from './pulses.js';

/** An affect that does nothing yet. */
export function plainAffect(name: string): Affect {
  return { name, level: 0, stats: {}, affects: [], immune: [], resist: [], vulnerable: [] };
}

/** Replaces any affect of the same name. */
export function addAffect(ch: Character, given: Affect, milliseconds: number): void {
  const affect = { ...given };
  for (const old of ch.affects) if (old.name === affect.name) old.timer?.end();
  ch.affects = [...ch.affects.filter((old) => old.name !== affect.name), affect];
  affect.timer = ch.world.scheduler.after(milliseconds, ch, `affect ${affect.name}`, () => removeAffect(ch, affect));
  ch.modifiersChanged();
  if (affect.affects.includes('asleep')) ch.position = 'sleeping';
  animate(ch);
}

export function removeAffect(ch: Character, affect: Affect, { quietly = false } = {}): void {
  affect.timer?.end();
  ch.affects = ch.affects.filter((other) => other !== affect);
  ch.sex = affect.formerSex ?? ch.sex;
  ch.modifiersChanged();
  if (!quietly) ch.send(affect.ends ?? `The ${affect.name} wears off.`);
  if (affect.affects.includes('charmed') && ch.kind === 'mob') ch.leader = undefined;
  animate(ch);
}

/** Removes the affects with this name or this flag, and says whether there were any. */
export function cure(ch: Character, nameOrFlag: string): boolean {
  const found = ch.affects.filter(
    (affect) => affect.name === nameOrFlag || affect.affects.includes(nameOrFlag as AffectFlag),
  );
  for (const affect of found) removeAffect(ch, affect);
  return found.length > 0;
}
