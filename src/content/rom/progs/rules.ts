import type { AbilityDef } from '../../../world/rule-definitions.js';
import { builtInRules } from '../../built-in-rules.js';
import type { RomArea } from '../read/records.js';

/** What an imported world will be able to do. */
export interface Rules {
  /** The words that a prog can give as commands, socials aside. */
  commands: ReadonlySet<string>;
  socials: string[];
  spells: Map<string, AbilityDef>;
}

export function rulesFor(areas: RomArea[], commands: string[]): Rules {
  const { zones } = builtInRules();
  const verbs = zones.flatMap((zone) => [...Object.keys(zone.skills), ...Object.keys(zone.channels)]);
  return {
    commands: new Set([...commands, ...verbs.flatMap((verb) => verb.split(' ', 1))]),
    socials: [
      ...areas.flatMap((area) => area.socials.map(({ name }) => name.toLowerCase())),
      ...zones.flatMap((zone) => Object.keys(zone.socials)),
    ],
    spells: new Map(zones.flatMap((zone) => Object.entries(zone.spells))),
  };
}
