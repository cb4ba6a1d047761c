/** Sphere's triggers. They come before the engine acts, and can change or stop what it is about to do. */
import type { PhraseKind, TriggerDeclaration } from './trigger-types.js';

const deciding = (on: TriggerDeclaration['on'], help: string): TriggerDeclaration => ({ on, result: 'decides', help });
const onCharacter = (help: string, phrase: PhraseKind = 'percent'): TriggerDeclaration =>
  deciding({ mob: phrase, player: phrase }, help);
const onMob = (help: string, phrase: PhraseKind = 'percent'): TriggerDeclaration => deciding({ mob: phrase }, help);
const onObject = (help: string): TriggerDeclaration => deciding({ object: 'percent' }, help);
const onAbility = (help: string): TriggerDeclaration => deciding({ spell: 'percent', skill: 'percent' }, help);
const before = (form: string): TriggerDeclaration =>
  onCharacter(`As ${form}, on its user and before it. \`ARGS\` is its name.`, 'name');

const WEAPON = '`ch` is the victim and `ARGO` the weapon.';
const BOUNCES = '1 leaves it where it was, or where the prog has put it.';

/** Those about two characters. Each is heard first by the other one, as `char` and its name. */
const BETWEEN_CHARACTERS = {
  gethit: onCharacter(
    'It is about to be hurt, by anything; `ch` is the attacker, if there is one. `ARGN1` is the damage before defences and `ARGN2` its `FOCUS_` number or -1; both are read back. 1 prevents it.',
  ),
  hittry: onCharacter(
    `It is about to strike a blow. ${WEAPON} \`ACTDIFF\` is the percent chance of a miss. 1 withholds the blow.`,
  ),
  hitmiss: onCharacter(
    `Its blow has missed, or been dodged or parried. ${WEAPON} Setting \`ACTDIFF\` to 0 or more makes it hit, and 1 makes the miss silent.`,
  ),
  hit: onCharacter(
    `Its blow lands. ${WEAPON} \`ARGN1\` is the damage, and is read back. 1 cancels it, with no \`gethit\`.`,
  ),
  spelleffect: onCharacter(
    "A spell is about to fall on it, from `ch`. As a spell's `effect`, and before it. `ARGS` is the spell's name.",
    'name',
  ),
  personalspace: onMob(
    'A player is about to leave by an exit that it `bars`, or by any if it bars none. `ARGN1` is the moves that pushing past costs, and is read back. 1 stops them at no cost, and 0 lets them by with no message.',
    'direction',
  ),
  npclookatchar: onMob(
    'Every 3 seconds that it is idle, for each character that it can see. 1 overlooks `ch` and the rest, and 0 `ch` alone. An aggressive mob attacks none that it overlooks.',
  ),
  npcactfight: onMob(
    'Before each round against `ch`. `ARGN1` is the distance, 0; above that it strikes no blow. `ARGN2` is its motivation; below 0 it tries to flee. 1 passes the round, and 0 leaves out its `tactics`.',
  ),
  npcactfollow: onMob(
    'Its leader `ch` has walked off, or 3 seconds have passed, or it is about to flee from `ch`. `ARGN1` is 1 for fleeing, `ARGN2` the steps that it may be from `ch`, and `ARGN3` 1 to keep just that far; all are read back. 1 stops following, and 0 stays put this time.',
  ),
};

/** Those about an object. Each is heard first by `ch`, as `item` and its name. */
const ABOUT_OBJECTS = {
  create: deciding(
    { object: 'percent', mob: 'percent' },
    'It has just been made, by a reset, a shop, a reward or a prog, and not loaded from a save. `ch` is whoever has the object, or the `ch` of a `NEWITEM`.',
  ),
  dclick: onObject('Someone has typed `use` on it. For `use X on Y`, `ARGO` is Y. 1 prevents its usual use.'),
  equip: onObject(
    'It is about to be worn, held or wielded; 1 prevents it. It also fires, unheeded, on a mob that is loaded wearing it.',
  ),
  unequip: onObject(
    'It is about to be taken off; 1 prevents it. It also fires, unheeded, when its wearer leaves a corpse.',
  ),
  step: onObject(
    'It is on the floor. `ARGN1` is 0 when `ch` is about to walk in, which 1 prevents; and 1 every 4 seconds that they stay.',
  ),
  dropon_item: onObject(`It is about to be put in or on \`ARGO\`, container or not. ${BOUNCES}`),
  dropon_self: onObject(`The object \`ARGO\` is about to be put in or on it. ${BOUNCES}`),
  dropon_char: onObject(`It is about to be given to \`ch.TARG\`. \`ARGO\` is the object itself. ${BOUNCES}`),
  dropon_ground: onObject(`It is about to be dropped. ${BOUNCES}`),
};

const SPELL = 'A spell has its number in `ARGN1`, and in `ARGO` the object that casts it, or the caster.';

const OTHERS = {
  select: deciding(
    { spell: 'percent' },
    `Before it is begun, with \`ARGN3\` 1, and again when its time is up, with 0. ${SPELL} \`ARGN2\` is the mana; the two are read back. 1 forbids it, and 0 allows it with no further test.`,
  ),
  start: onAbility(
    `It is about to be begun. ${SPELL} \`ARGN2\` is the difficulty and \`ARGN3\` the time in tenths of a second; all are read back, but a skill cannot change its number. 1 stops it at no cost.`,
  ),
  success: onAbility(
    `The roll has succeeded; \`ACT\` is the target. ${SPELL} \`ARGN2\` is the level of its effect, and is read back. 1 spoils it.`,
  ),
  effect: onAbility(
    `It is about to take effect. \`ch\` is its user, \`I\` its target (also \`self\` or \`obj\`) and \`ARGS\` what was typed after it. ${SPELL} \`ARGN2\` is its level; the two are read back. 1 prevents the effect, and so does 0 if it is \`scripted\`.`,
  ),
  fail: onAbility(
    `The roll has failed, and \`ACTDIFF\` is negative. ${SPELL} For a spell, 1 saves the mana and the message, and 0 the message. For a skill, 1 forgoes the chance to improve.`,
  ),
  abort: onAbility(
    'It has been interrupted, or can no longer be done. Nothing is spent or learnt. 1 saves the message.',
  ),
  gain: deciding(
    { skill: 'percent' },
    'Its user may improve. `ARGN1` is its number, `ARGN2` the percent chance and `ARGN3` the cap; the last two are read back. 1 prevents it.',
  ),
  spellselect: before("a spell's `select`"),
  spellcast: before("a spell's `start`"),
  spellsuccess: before("a spell's `success`"),
  spellfail: before("a spell's `fail`"),
  skillstart: before("a skill's `start`"),
  skillsuccess: before("a skill's `success`"),
  skillfail: before("a skill's `fail`"),
  skillabort: before("a skill's `abort`"),
  skillgain: before("a skill's `gain`"),
  userskills: deciding(
    { player: 'percent' },
    'The player is about to be shown their skills, with `ARGN1` -1, or told that the skill with that number has improved. 1 shows nothing.',
  ),
  npclookatitem: onMob(
    'Every few seconds that it is idle, for each object `ARGO` on the floor. 1 overlooks it and the rest, and 0 it alone. A scavenger takes none that it overlooks.',
  ),
  resourcetest: deciding(
    { resource: 'percent' },
    '`ch` is trying a room where nothing has been found yet, and has the skill and the tool for this. 1 leaves it out of the choice.',
  ),
  resourcefound: deciding(
    { resource: 'percent' },
    'It has been chosen. `ARGO` is the unseen deposit, whose `AMOUNT` can be set. 1 leaves the room barren until it regrows; `ARGO:REMOVE()` lets it be tried again at once.',
  ),
};

function mirrored<const P extends string, K extends string>(
  prefix: P,
  originals: Record<K, TriggerDeclaration>,
): Record<K | `${P}${K}`, TriggerDeclaration> {
  const entries = Object.entries<TriggerDeclaration>(originals).flatMap(([type, declared]) => [
    [type, { ...declared, mirror: prefix + type }],
    [prefix + type, onCharacter(`As \`${type}\`, on its \`ch\` and before it. \`ACT\` is what \`${type}\` is on.`)],
  ]);
  return Object.fromEntries(entries);
}

export const SPHERE_TRIGGERS = {
  ...mirrored('char', BETWEEN_CHARACTERS),
  ...mirrored('item', ABOUT_OBJECTS),
  ...OTHERS,
};
