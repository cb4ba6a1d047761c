import { interrupt } from '../../../game/activity.js';
import { disengage } from '../../../game/combat/fight.js';
import { endMind } from '../../../game/creatures/minds.js';
import { breakOff } from '../../../game/dialogs/dialog.js';
import { setEventMark } from '../../../game/marks.js';
import { capitalise, stripColour } from '../../../text/colour.js';
import { Mob } from '../../../world/mob.js';
import { Refusal } from '../../../world/refusal.js';
import { present } from '../../call.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { integer, mobTemplate, optional, type Param, shortText, WRONG } from '../params.js';
import { npcIfAny } from '../places.js';

/** Yellow, orange, green and purple. */
const MARK_COLOURS = ['@Y', '@x208', '@G', '@M'];
const MARKS = ['', '!', '?'];

/** As `npc`, for mobs alone. A key with no mob in the game reads as `undefined`. */
export const mobIfAny = (name = 'npc'): Param<Mob | undefined> => ({
  ...npcIfAny(name),
  type: 'CH|string',
  read(call, index) {
    const found = npcIfAny(name).read(call, index);
    if (found === WRONG || found === undefined || found instanceof Mob) return found;
    throw new Refusal(`${name} must be a mob, not ${found.label}`);
  },
});

/** Left out, it is the actor. */
const ownMob: Param<Mob | undefined> = {
  ...mobIfAny(),
  optional: true,
  read(call, index) {
    if (call.services.lua.c._lua_gettop(call.L) >= index) return mobIfAny().read(call, index);
    const { self } = call;
    if (!(self instanceof Mob)) throw new Refusal(`name a mob, since the actor is ${self.label}`);
    return present(self);
  },
};

export function rename(mob: Mob, name: string): void {
  const keywords = `${stripColour(name)} ${mob.template.def.keywords}`;
  mob.alter({ name, keywords, long: `${capitalise(name)} is here.` });
}

function setDisabled(mob: Mob, disabled: boolean): void {
  if (disabled && mob.master) throw new Refusal(`${mob.label} is a pet, and cannot be disabled`);
  mob.disabled = disabled;
  mob.world.rules.animate(mob);
  if (!disabled) return;
  disengage(mob);
  interrupt(mob);
  breakOff(mob);
  endMind(mob);
}

const switching = (name: string, disabled: boolean, help: string): LuaFunction =>
  luaFunction({
    name,
    params: [ownMob],
    returns: 'boolean',
    acts: true,
    help: `${help} False if no such mob is in the game.`,
    run(_, mob) {
      if (mob) setDisabled(mob, disabled);
      return !!mob;
    },
  });

export const NPCS: Family = {
  title: 'Hiding, renaming and marking mobs',
  functions: [
    switching(
      'disablenpc',
      true,
      'Takes a mob, or the actor, out of play until `enablenpc` or a restart. Nobody can see or touch it, no reset replaces it, its `ai` stops, and only its timers, world events and shop triggers fire.',
    ),
    switching('enablenpc', false, 'Brings a disabled mob back into play, with no message.'),
    luaFunction({
      name: 'setnpcdisplay',
      params: [mobIfAny(), shortText('name'), optional(mobTemplate('like'))],
      returns: 'integer',
      acts: true,
      help: 'Renames a mob. With `like`, it takes the description of that kind of mob too. An empty `name` means the name of `like`, or else its own again. Returns 0, or 1 if no such mob is in the game.',
      run(_, mob, name, like) {
        if (!mob) return 1;
        const { def } = like ?? mob.template;
        if (like || !name) mob.alter({ name: def.name, keywords: def.keywords, long: def.long, desc: def.desc });
        if (name) rename(mob, name);
        return 0;
      },
    }),
    luaFunction({
      name: 'showevent',
      params: [integer('state', 0, MARKS.length - 1), optional(integer('colour', 0, MARK_COLOURS.length - 1)), ownMob],
      acts: true,
      help: 'Marks the actor, or `npc`, as `ch` alone sees it until they log out: 1 is `(!)`, 2 is `(?)` and 0 is no mark. `colour` is 0 yellow, 1 orange, 2 green or 3 purple.',
      run(call, state, colour = 0, mob) {
        const { player } = call;
        if (mob) setEventMark(player, mob, state ? `${MARK_COLOURS[colour]}(${MARKS[state]})@n ` : '');
      },
    }),
  ],
};
