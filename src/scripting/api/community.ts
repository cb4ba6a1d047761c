import { Board, readRecipients, readSubject } from '../../game/community/boards.js';
import { channelSwitch, speakOn } from '../../game/community/channels.js';
import { clanOf, isClanLeader, isOnSideOf } from '../../game/community/clans.js';
import { CONFIG } from '../../game/community/config.js';
import { INFO, sendInfo } from '../../game/community/info.js';
import { isWriting, PLAYER_FLAGS } from '../../game/community/player-flags.js';
import { isRaided, isRaider } from '../../game/community/raids.js';
import { performSocial } from '../../game/community/socials.js';
import { namesOf, type Switch } from '../../game/community/switches.js';
import { findPersonHere } from '../../game/targets.js';
import { plain } from '../../text/literal.js';
import { hint } from '../../text/suggest.js';
import type { Character } from '../../world/character.js';
import type { ChannelDef } from '../../world/community-definitions.js';
import type { Sections } from '../../world/definitions.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { Call } from '../call.js';
import { tellStage } from './creatures/directing.js';
import { type Family, luaFunction } from './declare.js';
import { character, integer, optional, type Param, shortText, text, toggle, WRONG, who, word } from './params.js';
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

/** Player flags that follow from the game, and cannot be set. */
const STATES = {
  admin: (player: Player): boolean => player.hasRole('admin'),
  builder: (player: Player): boolean => player.hasRole('builder'),
  leader: isClanLeader,
  linkdead: (player: Player): boolean => !player.link,
  raider: isRaider,
  writing: isWriting,
};

const isState = (name: string): name is keyof typeof STATES => name in STATES;

function testOrSet(call: Call, ch: Character, chosen: Switch, on: boolean | undefined): boolean {
  if (on !== undefined && ch instanceof Player) {
    call.countAction();
    if (on !== chosen.isOn(ch)) call.audit(`${chosen.name} ${on ? 'on' : 'off'} for ${ch.label}`);
    chosen.set(ch, on);
  }
  return chosen.isOn(ch);
}

function countBroadcast(call: Call): void {
  call.run.spend(call.world.players.size, 'is it sending too much to everyone?');
}

const setting = optional(toggle());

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
    luaFunction({
      name: 'channel',
      params: [character(), entry('channels'), setting],
      returns: 'boolean',
      help: 'Whether a player has that channel on. A third argument switches it first. Always false for a mob.',
      run: (call, ch, channel, on) => testOrSet(call, ch, channelSwitch(channel), on),
    }),
    luaFunction({
      name: 'config',
      params: [character(), word('flag', [...namesOf(CONFIG), 'color']), setting],
      returns: 'boolean',
      help: 'Whether a player has that config flag on. A third argument switches it first. Always false for a mob.',
      run: (call, ch, flag, on) => testOrSet(call, ch, CONFIG[flag === 'color' ? 'colour' : flag], on),
    }),
    luaFunction({
      name: 'infoflag',
      params: [character(), word('channel', namesOf(INFO)), setting],
      returns: 'boolean',
      help: 'Whether a player has that info channel on. A third argument switches it first. Always false for a mob.',
      run: (call, ch, channel, on) => testOrSet(call, ch, INFO[channel], on),
    }),
    luaFunction({
      name: 'plrflag',
      params: [character(), word('flag', [...namesOf(PLAYER_FLAGS), ...namesOf(STATES)]), setting],
      returns: 'boolean',
      help: `Whether a player has that flag. A third argument switches it first, except for ${namesOf(STATES).join(', ')}. Always false for a mob.`,
      run(call, ch, flag, on) {
        if (!isState(flag)) return testOrSet(call, ch, PLAYER_FLAGS[flag], on);
        if (on !== undefined) throw new Refusal(`${flag} follows from the game, and cannot be set`);
        return ch instanceof Player && STATES[flag](ch);
      },
    }),
    luaFunction({
      name: 'info',
      params: [shortText(), optional(word('channel', namesOf(INFO)))],
      acts: true,
      help: 'Tells every player who has that info channel on. With no channel it tells everyone in the current instance, in yellow, or outside one uses `quests`.',
      run(call, message, channel) {
        if (!channel && call.instance) return tellStage(call, `@Y${message}@n`);
        countBroadcast(call);
        sendInfo(call.world, channel ?? 'quests', message);
      },
    }),
    luaFunction({
      name: 'clantalk',
      params: [shortText()],
      actor: true,
      acts: true,
      help: "The actor says it on its clan's channel, if it is in a clan.",
      run(call, message) {
        countBroadcast(call);
        speakOn(call.self, ['clantalk', call.world.library.get('channels', 'clantalk') as ChannelDef], message);
      },
    }),
    luaFunction({
      name: 'ally',
      params: [character()],
      returns: 'boolean',
      actor: true,
      help: "Whether the actor's clan is being raided, and `ch` is of that clan or of one of its allies.",
      run(call, ch) {
        const clan = clanOf(call.self);
        return !!clan && isRaided(call.world, clan) && isOnSideOf(ch, clan);
      },
    }),
    luaFunction({
      name: 'postnote',
      params: [entry('boards'), shortText('to'), shortText('subject'), text(), optional(integer('days', 0, 3650))],
      returns: 'integer',
      actor: true,
      acts: true,
      help: "The actor posts a note to `all` or to players by name, and gets its number. It stays for the board's usual time unless `days` is given. On a full board, the oldest notes from progs give way.",
      run(call, [name, def], to, subject, body, days) {
        const draft = { to: readRecipients(to), subject: readSubject(subject), text: body };
        countBroadcast(call);
        const { number } = new Board(call.world, name, def).post(call.self.name, draft, days || undefined);
        call.audit(`note ${number} on ${name}`);
        return number;
      },
    }),
  ],
};
