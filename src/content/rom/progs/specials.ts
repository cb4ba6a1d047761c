/** ROM's specials, as the progs in `specials/`. */
import { readFileSync } from 'node:fs';
import type { TriggerType } from '../../../world/trigger-types.js';
import type { MobDraft } from '../convert/mob.js';

/** The same folder from `src/` and from `dist/`. */
const FOLDER = new URL('../../../../src/content/rom/specials/', import.meta.url);
const NAMED_PROG = /"(rom-[a-z-]*[a-z])"/g;

interface Special {
  /** `prog` is the special's own unless given. */
  triggers: { type: TriggerType; chance?: number; prog?: string }[];
  gang?: string;
  /** ROM's wakes by itself, but `random` fires only for a mob in its default position. */
  startsStanding?: boolean;
}

/** ROM runs a special every 4 seconds, which is every other round here. */
const ROUND = { type: 'fight', chance: 50 } as const;
const PULSE = { type: 'random' } as const;
const FIGHTS: Special = { triggers: [ROUND] };
const IDLES: Special = { triggers: [PULSE] };

/** In ROM's order, which settles abbreviations. */
export const SPECIALS: Record<string, Special> = {
  breath_any: FIGHTS,
  breath_acid: FIGHTS,
  breath_fire: FIGHTS,
  breath_frost: FIGHTS,
  breath_gas: FIGHTS,
  breath_lightning: FIGHTS,
  cast_adept: { triggers: [{ ...PULSE, chance: 22 }] },
  cast_cleric: FIGHTS,
  cast_judge: FIGHTS,
  cast_mage: FIGHTS,
  cast_undead: FIGHTS,
  executioner: IDLES,
  fido: IDLES,
  guard: IDLES,
  janitor: IDLES,
  mayor: { triggers: [PULSE, { ...ROUND, prog: 'rom-cast-mage' }], startsStanding: true },
  poison: FIGHTS,
  thief: IDLES,
  nasty: { triggers: [PULSE, ROUND] },
  troll_member: { ...IDLES, gang: 'trolls' },
  ogre_member: { ...IDLES, gang: 'ogres' },
  patrolman: { ...IDLES, gang: 'patrol' },
};

/** Gives the mob the special's triggers, after its own, and returns the ids of their progs. */
export function attachSpecial(mob: MobDraft, name: string): string[] {
  const { triggers = [], gang, startsStanding } = SPECIALS[name] ?? {};
  if (gang) mob.tags = { gang };
  if (startsStanding) Object.assign(mob, { position: 'standing', defaultPosition: undefined });
  return triggers.map(({ type, chance, prog = `rom-${name.replace('_', '-')}` }) => {
    mob.triggers ??= [];
    // One trigger of a type fires, so behind one that always does, the special would never run.
    const certain = mob.triggers.find((each) => each.type === type && !each.phrase);
    if (certain) {
      const special = chance ? `if math.random(100) <= ${chance} then call("${prog}") end` : `call("${prog}")`;
      Object.assign(certain, { prog: undefined, lua: `${special}\nif exists(self) then call("${certain.prog}") end` });
    } else mob.triggers.push({ type, phrase: chance ? `${chance}` : undefined, prog });
    return prog;
  });
}

/** The Lua of these progs and of those that they call, by id. */
export function readSpecialProgs(ids: Iterable<string>): Map<string, string> {
  const wanted = new Set(ids);
  const texts = new Map<string, string>();
  for (const id of wanted) {
    const text = readFileSync(new URL(`${id}.lua`, FOLDER), 'utf8');
    texts.set(id, text);
    for (const [, called = ''] of text.matchAll(NAMED_PROG)) wanted.add(called);
  }
  return texts;
}
