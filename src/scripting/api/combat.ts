import { hurt } from '../../game/combat/damage.js';
import { disengage, provoke } from '../../game/combat/fight.js';
import { attack } from '../../game/combat/round.js';
import { strike } from '../../game/combat/strike.js';
import { isActive } from '../../game/community/player-flags.js';
import { adoptPet } from '../../game/groups.js';
import type { Character } from '../../world/character.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { FOCUSES } from '../../world/vocabulary.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import { character, integer, optional, options, player, who, word } from './params.js';
import { findPeople, forEachTarget, requirePeople } from './search.js';

const points = (name: string) => integer(name, 0, 1e9);

function kill(call: Call, target: Character | string, flags: number): void {
  const { self } = call;
  const [victim] = requirePeople(call, target, { scope: 'room', options: flags, accepts: (ch) => ch !== self });
  if (
    !victim ||
    victim === self ||
    victim.dying ||
    self.dying ||
    (flags & LP.ACTIVEONLY && victim instanceof Player && !isActive(victim))
  )
    return;
  if (victim.room !== self.room) {
    if (!(flags & LP.NOERR)) throw new Refusal(`${victim.name} is not in the actor's room`);
  } else if (flags & LP.ONEONLY) strike(self, victim);
  else if (self.opponent === victim) provoke(self, victim);
  else attack(self, victim);
}

export const COMBAT: Family = {
  title: 'Fighting and pets',
  functions: [
    luaFunction({
      name: 'kill',
      params: [who(), options],
      actor: true,
      acts: true,
      help: 'The actor attacks someone in its room, even a safe one. LP_ONEONLY makes it one blow. Also takes LP_SEEALL, LP_ACTIVEONLY and LP_NOERR.',
      run: kill,
    }),
    luaFunction({
      name: 'killsee',
      params: [who()],
      actor: true,
      acts: true,
      help: 'The same as `kill` with LP_SEEALL.',
      run: (call, target) => kill(call, target, LP.SEEALL),
    }),
    luaFunction({
      name: 'damage',
      params: [who(), points('least'), optional(points('most')), options, optional(word('focus', FOCUSES))],
      acts: true,
      help: 'Hurts characters, with no message and no fight. It can kill. Defences count only if a focus is given. Takes LP_SEEALL, LP_PLRONLY, LP_MOBONLY, LP_ACTIVEONLY and LP_GROUP.',
      run(call, target, least, most = least, flags, focus) {
        if (most < least) throw new Refusal('most is less than least');
        const attacker = call.actor;
        forEachTarget(
          call,
          findPeople(call, target, { scope: 'room', options: typeof target === 'string' ? flags : flags | LP.SEEALL }),
          (victim) =>
            hurt(victim, {
              attacker: attacker === victim ? undefined : attacker,
              amount: call.world.random.between(least, most),
              focus,
              peaceful: true,
            }),
        );
      },
    }),
    luaFunction({
      name: 'peace',
      params: [optional(character())],
      acts: true,
      help: 'Takes `ch`, or else the actor, out of any fight.',
      run: (call, ch = call.self) => disengage(ch),
    }),
    luaFunction({
      name: 'getpet',
      params: [character()],
      returns: 'CH?',
      help: "A player's pet.",
      run: (_, ch) => (ch instanceof Player ? ch.pet : undefined),
    }),
    luaFunction({
      name: 'addpet',
      params: [player(), character('pet')],
      acts: true,
      help: 'Makes a mob the pet of a player who has none. It follows, fights for them, and is saved with them.',
      run(_, master, pet) {
        if (!(pet instanceof Mob)) throw new Refusal('a pet must be a mob');
        adoptPet(master, pet);
      },
    }),
  ],
};
