import { performSocial } from '../../game/community/socials.js';
import { findPersonHere } from '../../game/targets.js';
import { plain } from '../../text/literal.js';
import { hint } from '../../text/suggest.js';
import type { Character } from '../../world/character.js';
import type { Sections } from '../../world/definitions.js';
import { Refusal } from '../../world/refusal.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { optional, type Param, text, WRONG, who } from './params.js';
import { findPeople } from './search.js';

/** The whole name of something in the library. */
function entry<S extends 'socials' | 'channels' | 'boards'>(section: S): Param<[string, Sections[S][string]]> {
  const kind = section.slice(0, -1);
  return {
    ...text(kind),
    read(call, index) {
      const given = text(kind).read(call, index);
      if (given === WRONG) return WRONG;
      const [name, known] = [plain(given).toLowerCase(), call.world.library.all(section)];
      const def = known.get(name);
      if (!def) throw new Refusal(`there is no ${kind} "${name}"${hint(name, known.keys())}`);
      return [name, def];
    },
  };
}

function socialTarget(call: Call, target: Character | string): Character | 'missing' {
  const { self } = call;
  if (typeof target !== 'string') return target.room === self.room ? target : 'missing';
  const [other] = findPeople(call, target, { scope: 'room', options: 0, accepts: (ch) => ch !== self });
  return other ?? findPersonHere(self, target) ?? 'missing';
}

export const COMMUNITY: Family = {
  title: 'Socials, channels, notes and clans',
  functions: [
    luaFunction({
      name: 'social',
      params: [entry('socials'), optional(who('target'))],
      actor: true,
      acts: true,
      help: 'The actor performs a social, alone or at someone in the room. In a command, `*smile` always means the social.',
      run: (call, [, social], target) =>
        performSocial(call.self, social, target ? socialTarget(call, target) : undefined),
    }),
  ],
};
