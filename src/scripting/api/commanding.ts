import { withoutControls } from '../../text/literal.js';
import type { Character } from '../../world/character.js';
import { Refusal } from '../../world/refusal.js';
import { Room } from '../../world/room.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { LP } from './options.js';
import { character, either, keyOrName, options, roomHandle, text, who } from './params.js';
import { findPeople, forEachTarget, scopeOf } from './search.js';

const LONGEST_COMMAND = 4096;

/** Runs a command with a prog's rights, whoever it is run as. */
function order(call: Call, ch: Character, line: string): void {
  if (line.length > LONGEST_COMMAND) throw new Refusal(`a command can have ${LONGEST_COMMAND} characters at most`);
  if (call.services.commands.run(ch, line.replace(/[\r\n]+/g, ' '), 'prog')) return;
  throw new Refusal(`"${withoutControls(line).trim().split(' ')[0]}" is not a command that a prog can give`);
}

function locate(call: Call, place: Room | Character | string, flags: number): Room | undefined {
  if (place instanceof Room) return place;
  if (typeof place !== 'string') return place.room;
  const room = flags & LP.MOBONLY ? undefined : call.roomWithKey(place);
  return room ?? findPeople(call, place, { scope: scopeOf(flags, 'world'), options: flags })[0]?.room;
}

export const COMMANDING: Family = {
  title: 'Commands',
  functions: [
    luaFunction({
      name: 'mdo',
      params: [text('command')],
      actor: true,
      acts: true,
      help: 'The actor runs a command.',
      run: (call, line) => order(call, call.self, line),
    }),
    luaFunction({
      name: 'force',
      params: [who(), text('command'), options],
      acts: true,
      help: 'Makes characters anywhere run a command, but never a staff or account command. Takes LP_ROOMONLY, LP_ZONEONLY, LP_ALLMOBS, LP_SEEALL, LP_PLRONLY, LP_MOBONLY, LP_ACTIVEONLY and LP_GROUP.',
      run(call, target, line, flags) {
        const search = {
          scope: scopeOf(flags, 'world'),
          options: typeof target === 'string' ? flags : flags | LP.SEEALL,
        };
        forEachTarget(call, findPeople(call, target, search), (ch) => order(call, ch, line));
      },
    }),
    luaFunction({
      name: 'doat',
      params: [
        either(either(roomHandle('place'), character()), keyOrName(['room', 'mob'], 'place')),
        text('command'),
        options,
      ],
      returns: 'boolean',
      actor: true,
      acts: true,
      help: 'The actor runs a command in a room, or wherever someone is, and comes back. With LP_MOBONLY a key means a mob. Also takes LP_ZONEONLY, LP_PLRONLY and LP_SEEALL.',
      run(call, place, line, flags) {
        const { self } = call;
        const [there, home, cameFrom] = [locate(call, place, flags), self.room, self.lastRoom];
        if (!there) return false;
        self.placeIn(there);
        try {
          order(call, self, line);
        } finally {
          if (self.ingame && home.ingame) self.placeIn(home);
          self.lastRoom = cameFrom;
        }
        return true;
      },
    }),
  ],
};
