import { Character } from '../../world/character.js';
import { Item } from '../../world/item.js';
import { argn } from '../../world/triggers.js';
import type { Harm } from '../../world/vocabulary.js';
import { interrupt } from '../activity.js';
import { addAffect, cure, removeAffect } from '../affects.js';
import { hurt } from '../combat/damage.js';
import { disengage, provoke, whyNotAttack } from '../combat/fight.js';
import { familyOf, isImmune, saves } from '../combat/harm.js';
import { areAllies, groupHere, leaderOf, principalOf } from '../groups.js';
import { actTo, actToRoom, refuse, render } from '../messages.js';
import type { Ability } from './proficiency.js';
import { affectsOfGroup } from './readiness.js';
import { chosenSpell, consult } from './stages.js';

/** One use of a spell or a skill. */
export interface Use {
  user: Character;
  ability: Ability;
  level: number;
  /** The potion, scroll, wand or staff that it comes from. */
  source?: Item;
  /** What was typed after its name. */
  text?: string;
}

export const isHostile = ({ def }: Ability): boolean => def.target === 'enemy' || def.target === 'enemies';

function strength({ user, ability: { def }, level }: Use, dice: string): number {
  return Math.max(0, user.world.random.roll(dice) + Math.floor(def.perLevel * Math.min(level, def.maxLevel ?? level)));
}

function announce({ user, ability: { def } }: Use, target: Character | Item): void {
  const scene = target instanceof Item ? { actor: user, item: target } : { actor: user, target };
  const subject = target instanceof Item ? user : target;
  // A sleeper misses what goes on around them, but not what is done to them.
  if (def.toTarget && subject.position === 'sleeping') subject.send(render(subject, def.toTarget, scene));
  else if (def.toTarget) actTo([subject], def.toTarget, scene);
  if (def.toRoom)
    actTo(
      user.room.people.filter((reader) => reader !== subject),
      def.toRoom,
      scene,
    );
}

/** Leaves its `affect` on the target, for as long as it usually lasts unless told. */
export function giveAffect(target: Character, { name, def }: Ability, level: number, lasts?: number): void {
  if (!def.affect) return;
  const rivals = def.group ? affectsOfGroup(target, def.group) : [];
  if (rivals.some(({ tier }) => tier > def.tier)) return;
  for (const { affect } of rivals) removeAffect(target, affect, { quietly: true });
  const { seconds, secondsPerLevel, changesSex, ...affect } = def.affect;
  const formerSex = changesSex ? (target.affects.find((old) => old.formerSex)?.formerSex ?? target.sex) : undefined;
  if (formerSex) target.sex = formerSex === 'female' ? 'male' : 'female';
  if (affect.affects.includes('asleep') || affect.affects.includes('calm')) disengage(target);
  const milliseconds = (lasts ?? seconds + secondsPerLevel * level) * 1000;
  addAffect(target, { ...affect, name, level, focus: def.focus, formerSex }, milliseconds);
  if (affect.affects.includes('asleep')) interrupt(target);
}

const MOST_CHARMED = 2;

function canCharm(user: Character, target: Character): boolean {
  const thralls = user.room.mobs.filter((mob) => mob.affected('charmed') && mob.leader === user);
  const isFree = (ch: Character): boolean => principalOf(ch) === ch;
  return target.kind === 'mob' && target !== user && isFree(user) && isFree(target) && thralls.length < MOST_CHARMED;
}

function enthral(user: Character, target: Character): void {
  // Nobody may end up following themselves, by however long a line.
  for (let ahead = leaderOf(user); ahead; ahead = leaderOf(ahead)) if (ahead === target) user.leader = undefined;
  disengage(target);
  target.leader = user;
}

function affectCharacter(use: Use, target: Character): void {
  const { user, ability, level } = use;
  const { def, name } = ability;
  const charms = !!def.affect?.affects.includes('charmed');
  const harm: Harm = charms ? 'charm' : def.focus;
  const hostile = isHostile(ability);
  const isProof = (hostile && isImmune(target, harm, familyOf(def.focus))) || (charms && !canCharm(user, target));
  const saved = isProof || (def.save && target !== user && saves(target, level, harm));
  // Sleep, calm and charm would be undone by the fight that they started.
  const subdues = !saved && (charms || !!def.affect?.affects.some((flag) => flag === 'asleep' || flag === 'calm'));
  const cured = def.cures.filter((each) => cure(target, each.toLowerCase())).length;
  if (def.heal) target.hp.now += strength(use, def.heal);
  if (def.refresh) target.moves.now += strength(use, def.refresh);
  if (def.affect && !saved) {
    if (charms) enthral(user, target);
    giveAffect(target, ability, level);
  }
  target.changed();
  const isOnlyCure = def.cures.length > 0 && !def.heal && !def.refresh && !def.affect && !def.damage;
  if (isOnlyCure && !cured) refuse(user, 'Nothing seems to happen.');
  else if (!saved) announce(use, target);
  else if (!def.damage) refuse(user, target === user ? 'You are unaffected.' : '$N is unaffected.', { target });
  if (def.damage) {
    const amount = Math.floor(strength(use, def.damage) / (saved ? 2 : 1));
    hurt(target, { attacker: user, amount, focus: def.focus, noun: def.attack ?? name });
  } else if (hostile && !subdues) provoke(user, target);
}

/** Its effect on one target, with no cost and no roll. */
export function takeEffect(given: Use, target: Character | Item): void {
  if (!given.user.ingame || !target.ingame) return;
  const verdict = consult(given, 'effect', [given.level], target);
  if (verdict.outcome === 'stop' || (verdict.outcome === 'zero' && given.ability.def.scripted)) return;
  const ability = chosenSpell(given.user, given.ability, verdict);
  const use = { ...given, ability, level: argn(verdict, 2, 0, 1_000_000) };
  if (target instanceof Character) affectCharacter(use, target);
  else announce(use, target);
}

/** Whom an `enemies` spell strikes: a wild mob's strikes players, and a player's spares those not yet in the fight. */
export function foesOf(user: Character, room = user.room): Character[] {
  const isWild = (ch: Character): boolean => principalOf(ch).kind === 'mob';
  const isInFight = (other: Character): boolean => other.opponent === user || user.opponent === other;
  return room.people.filter(
    (other) =>
      !areAllies(user, other) && !whyNotAttack(user, other) && (isInFight(other) || isWild(other) !== isWild(user)),
  );
}

/** Its effect on the target, or on all whom it reaches. */
export function release(use: Use, target: Character | Item): void {
  const { user, ability } = use;
  const reach = ability.def.target;
  const room = reach === 'enemies' && user.aim?.ingame && !user.aim.is('safe') ? user.aim : user.room;
  if (reach === 'enemies') user.aim = undefined;
  const targets = reach === 'enemies' ? foesOf(user, room) : reach === 'group' ? groupHere(user) : [target];
  if (!targets.length) actToRoom(room, 'Nothing seems to happen.', {});
  for (const each of targets) if (each === target || each.location === room) takeEffect(use, each);
}
