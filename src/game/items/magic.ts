/** Potions, pills, scrolls, wands and staves. */
import { hint } from '../../text/suggest.js';
import type { Character } from '../../world/character.js';
import type { Item, ItemTemplate } from '../../world/item.js';
import type { World } from '../../world/world.js';
import { chooseTarget, mayAim } from '../abilities/aiming.js';
import { objection, plan, start, succeed } from '../abilities/attempt.js';
import { foesOf, release, takeEffect } from '../abilities/effects.js';
import { type Ability, findAbility } from '../abilities/proficiency.js';
import { isStillIn } from '../actions/movement.js';
import { ROUND_MS } from '../combat/fight.js';
import { groupHere } from '../groups.js';
import { dissolve } from '../item-timers.js';
import { act, refuse } from '../messages.js';
import { leaveOnly } from '../stacks.js';

/** A spell of an object, and on whom it will fall. */
type Aimed = [spell: Ability, targets: (Character | Item)[], level?: number];

/** Those of its spells that exist. The others are logged. */
function knownSpells(world: World, { key, def }: Item | ItemTemplate): Ability[] {
  return def.spells.flatMap((name) => {
    const spell = findAbility(world, 'spell', name.toLowerCase());
    const remedy = (): string => hint(name, world.library.all('spells').keys()) || '; define it under `spells:`';
    if (!spell) world.log('error', `object ${key} names the unknown spell "${name}"${remedy()}`);
    return spell ?? [];
  });
}

export function reportUnknownSpells(world: World): void {
  for (const template of world.itemTemplates.values()) knownSpells(world, template);
}

/** Its spells, if it can be used now. If not, its user is told why, and nothing is spent. */
export function readySpells(ch: Character, item: Item): Ability[] | undefined {
  const { level, uses, spells: named } = item.def;
  const spells = knownSpells(ch.world, item);
  if (ch.kind === 'player' && ch.level < level) refuse(ch, `You cannot use $p before level ${level}.`, { item });
  else if (uses === 0) refuse(ch, '$p is spent.', { item });
  else if (named.length && !spells.length) refuse(ch, 'The magic in $p will not wake.', { item });
  else if (ch.opponent && ch.readyAt > ch.world.clock.now())
    refuse(ch, 'You cannot do that until you have your balance.');
  else return spells;
  return undefined;
}

/** Takes one use from something that remains when it is empty. */
export function spend(item: Item): void {
  const { uses } = item.def;
  if (!uses) return;
  leaveOnly(item, 1);
  item.alter({ uses: uses - 1 });
}

const levelOf = ({ def }: Item): number => def.spellLevel ?? Math.max(1, def.level);

/** Lets progs have their say on each spell, as when it is cast by hand, but with no time and no roll. */
function invoke(ch: Character, item: Item, aimed: Aimed[], text?: string): Aimed[] | undefined {
  const { holder } = item;
  const allowed: Aimed[] = [];
  for (const [ability, targets] of aimed) {
    const attempt = plan({ user: ch, ability, level: levelOf(item), source: item, text }, targets[0] ?? ch);
    const reason = objection(attempt, true) ?? (start(attempt, 0) ? objection(attempt, false) : '');
    if (reason !== undefined) return void (reason && refuse(ch, reason));
    if (succeed(attempt))
      allowed.push([attempt.ability, targets.length === 1 ? [attempt.target] : targets, attempt.level]);
  }
  return ch.ingame && item.ingame && item.holder === holder && item.def.uses !== 0 ? allowed : undefined;
}

function discharge(ch: Character, item: Item, aimed: Aimed[], text?: string): void {
  const { room } = ch;
  for (const [ability, targets, level = levelOf(item)] of aimed) {
    const isWide = ability.def.target === 'enemies' || ability.def.target === 'group';
    for (const target of targets) {
      if (isStillIn(ch, room) && target.location === room)
        (isWide ? release : takeEffect)({ user: ch, ability, level, source: item, text }, target);
    }
  }
  if (aimed.length && ch.opponent) ch.readyAt = ch.world.clock.now() + ROUND_MS;
}

/** Spends a use of something that is swallowed or read. If that is its last, it goes after `effect`, whose progs may look at it. */
export function consume(item: Item, effect: () => void): void {
  leaveOnly(item, 1);
  const left = (item.def.uses ?? 1) - 1;
  item.alter({ uses: left });
  effect();
  if (!left && item.ingame) dissolve(item);
}

/** The spells of something swallowed fall on the swallower, for good or ill. */
export function digest(ch: Character, item: Item, spells: Ability[]): void {
  const aimed = spells.map((spell): Aimed => [spell, spell.def.target === 'object' ? [] : [ch]]);
  discharge(ch, item, aimed);
}

/** Absent, with a message, unless every spell has a target that the rules allow. */
function aim(ch: Character, item: Item, phrase: string): Aimed[] | undefined {
  const spells = readySpells(ch, item);
  if (!spells) return undefined;
  const aimed: Aimed[] = [];
  for (const spell of spells) {
    const target = chooseTarget(ch, spell, phrase);
    if (!target || !mayAim(ch, spell, target)) return undefined;
    aimed.push([spell, [target]]);
  }
  return invoke(ch, item, aimed, phrase);
}

export function recite(ch: Character, item: Item, phrase: string): boolean {
  if (item.def.type !== 'scroll') return refuse(ch, 'You cannot recite $p.', { item });
  if (ch.affected('blind')) return refuse(ch, 'You cannot see to read.');
  const aimed = aim(ch, item, phrase);
  if (!aimed) return false;
  consume(item, () => {
    act({ actor: ch, item }, 'You recite $p.', '$n recites $p.');
    discharge(ch, item, aimed, phrase);
  });
  return true;
}

function wave(ch: Character, item: Item, verb: [string, string], aimed: Aimed[], phrase?: string): boolean {
  spend(item);
  act({ actor: ch, item }, `You ${verb[0]} $p.`, `$n ${verb[1]} $p.`);
  discharge(ch, item, aimed, phrase);
  if (item.def.uses === 0) act({ actor: ch, item }, '$p goes dull.');
  return true;
}

export function zap(ch: Character, wand: Item, phrase: string): boolean {
  const aimed = aim(ch, wand, phrase);
  return !!aimed && wave(ch, wand, ['point', 'points'], aimed, phrase);
}

/** A staff reaches the whole room: every foe with a hostile spell, and the whole group with a kind one. */
export function brandish(ch: Character, staff: Item): boolean {
  const aimed = readySpells(ch, staff)?.map((spell): Aimed => {
    const reach = spell.def.target;
    if (reach === 'enemy') return [spell, foesOf(ch)];
    return [spell, reach === 'friend' || reach === 'anyone' ? groupHere(ch) : reach === 'object' ? [] : [ch]];
  });
  if (!aimed) return false;
  if (aimed.length && aimed.every(([, targets]) => !targets.length))
    return refuse(ch, 'There is nothing here for $p to work on.', { item: staff });
  const allowed = invoke(ch, staff, aimed);
  return !!allowed && wave(ch, staff, ['brandish', 'brandishes'], allowed);
}
