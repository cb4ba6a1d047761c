import { capitalise } from '../../text/colour.js';
import type { World } from '../../world/world.js';
import type { HelpPage } from '../commands/help.js';
import { type Ability, allAbilities } from './proficiency.js';

const TARGETS: Partial<Record<Ability['def']['target'], string>> = {
  enemy: ' [ENEMY]',
  friend: ' [FRIEND]',
  anyone: ' [PERSON]',
  object: ' OBJECT',
};

function describeAbility({ kind, name, def }: Ability): string {
  const usage = def.passive
    ? 'works by itself'
    : `${kind === 'spell' ? 'cast ' : ''}${def.verb ?? name}${TARGETS[def.target] ?? ''}`;
  const classes = Object.entries(def.classes).map(([each, level]) => `${each} at level ${level}`);
  const costs = [
    def.mana && `${def.mana} mana`,
    def.moves && `${def.moves} moves`,
    def.time && `takes ${def.time} seconds`,
    def.cooldown && `once in ${def.cooldown} seconds`,
    def.peaceful && 'not in a fight',
  ].filter(Boolean);
  return [
    `@W${capitalise(name)}@n (${kind}): ${usage}`,
    def.desc,
    `Classes: ${classes.join(', ') || 'none; only monsters and objects have it'}.`,
    classes.length && costs.length && `Cost: ${costs.join(', ')}.`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function abilityPages(world: World): HelpPage[] {
  return [...allAbilities(world, 'spell'), ...allAbilities(world, 'skill')].map((ability) => ({
    keywords: `"${ability.name}"`,
    role: 'player',
    unlisted: true,
    text: describeAbility(ability),
  }));
}
