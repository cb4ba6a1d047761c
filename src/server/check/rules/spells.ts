import { builtInRules } from '../../../content/built-in-rules.js';
import type { KeyIndex } from '../../../content/links.js';
import { type Problem, warningAt } from '../../../content/problem.js';
import type { Survey } from '../survey.js';
import { rationedSpeller } from './rule.js';

/** A warning, since the world loads without the spell. */
export function* unknownSpells(keys: KeyIndex, { spellUses, unread }: Survey): Generator<Problem> {
  const builtIn = builtInRules().zones.flatMap(({ spells }) => Object.keys(spells));
  const known = new Set([...builtIn, ...keys.all('spell').keys()]);
  const suggest = rationedSpeller();
  for (const { name, place } of spellUses) {
    const id = name.toLowerCase();
    if (known.has(id) || id.split(' ').every((word) => unread.has(word))) continue;
    yield warningAt(place, `unknown spell "${name}"`, suggest(id, () => known) ?? 'define it under `spells:`');
  }
}
