/** What a creature's `ai` prog does with its mob. Any prog with an actor may do the same. */
import type { Ability } from '../../../game/abilities/proficiency.js';
import { hindrance } from '../../../game/abilities/readiness.js';
import { useAbility } from '../../../game/abilities/use.js';
import { areEnemies, targetOf } from '../../../game/creatures/sides.js';
import { actTo } from '../../../game/messages.js';
import { plain } from '../../../text/literal.js';
import type { Character } from '../../../world/character.js';
import { Refusal } from '../../../world/refusal.js';
import type { Call } from '../../call.js';
import { HOST_FUNCTIONS } from '../../sandbox/host-functions.js';
import { Many, type Result } from '../../values.js';
import { type Family, type LuaFunction, luaFunction } from '../declare.js';
import { integer, number, optional, shortText, text } from '../params.js';
import { ability } from '../powers.js';
import { ownMob } from '../waiting.js';
import { isBusy } from './directing.js';
import { creature } from './params.js';
import { SENSES } from './senses.js';

const RETRY_MS = 250;

function aimOf(ch: Character, { def }: Ability): Character | undefined {
  const target = targetOf(ch);
  if (def.target === 'enemy') return target && areEnemies(ch, target) ? target : ch.opponent;
  if (def.target === 'anyone') return target ?? ch;
  return def.target === 'friend' && target && !areEnemies(ch, target) ? target : ch;
}

/** The reason, if it could not be begun. */
function attempt(ch: Character, wanted: Ability, target = aimOf(ch, wanted)): string | undefined {
  if (!target?.ingame) return 'There is no target.';
  if (target.room !== ch.room) return 'The target is out of range.';
  return hindrance(ch, wanted) ?? (useAbility(ch, wanted, target) ? undefined : 'It is not allowed.');
}

function use(call: Call, wanted: Ability, target: Character | undefined): Result {
  const { run, self, services } = call;
  if (wanted.def.passive || wanted.def.target === 'object')
    throw new Refusal(`${wanted.name} is not used on a creature`);
  const answer = (reason: string | undefined): Result => (reason ? new Many([false, reason]) : true);
  const pause = (onTime: () => void): undefined => {
    run.bindTo(self);
    run.pause = { reason: `use ${wanted.name}`, milliseconds: RETRY_MS, onTime };
  };
  if (isBusy(self))
    return pause(() =>
      isBusy(self) ? run.timer?.start(RETRY_MS) : services.runs.wake(run, answer(attempt(self, wanted, target))),
    );
  const reason = attempt(self, wanted, target);
  // A main loop of nothing but `use` must not spin while its abilities are not ready.
  return reason && run.root.script?.owner === self
    ? pause(() => services.runs.wake(run, answer(reason)))
    : answer(reason);
}

const effect = (name: string, help: string, showsTarget: boolean): LuaFunction =>
  luaFunction({
    name,
    params: [shortText()],
    actor: true,
    acts: true,
    help,
    run({ self }, line) {
      const target = showsTarget ? targetOf(self) : undefined;
      if (showsTarget && !target) return;
      const readers = new Set([...self.room.players, ...(target?.room.players ?? [])]);
      actTo([...readers], line, { actor: self, target });
    },
  });

const clock = ({ world }: Call): number => Math.floor(world.clock.now());

export const CREATURE_AI: Family = {
  title: 'Creature AI',
  functions: [
    luaFunction({
      name: 'use',
      params: [ability('spell', 'skill'), optional(creature('target'))],
      returns: 'boolean, string?',
      actor: true,
      acts: true,
      help: 'The actor uses a spell or a skill at its full cost, on its target unless told. While it is busy the run waits. If it cannot be begun, it returns false and the reason, in an `ai` prog after a quarter of a second.',
      run: use,
    }),
    ...SENSES,
    luaFunction({
      name: 'set_gtae',
      params: [],
      actor: true,
      help: "Aims the actor's next ability that strikes all `enemies` at its target's room.",
      run({ self }) {
        self.aim = (targetOf(self) ?? self).room;
      },
    }),
    luaFunction({
      name: 'set_speed',
      params: [integer('percent', 0, 1000)],
      actor: true,
      help: 'Sets how fast the actor walks when ordered: 100 is a room in 2 seconds. At 0 it neither walks nor wanders.',
      run(call, percent) {
        ownMob(call).speed = percent;
      },
    }),
    effect('visual_effect', 'Shows a line to the room, with the actor as `$n`.', false),
    effect('visual_effect_t', "Likewise, with its target as `$N`, and to the target's room too.", true),
    luaFunction({
      name: 'play_sound',
      params: [shortText('file')],
      acts: true,
      help: 'Sends GMCP `Client.Media.Play` to the players in the room. `Package|File.ogg` becomes `Package/File.ogg`.',
      run(call, file) {
        const name = plain(file).replaceAll('|', '/');
        for (const { link } of call.here.players) link?.gmcp?.('Client.Media.Play', { name, type: 'sound' });
      },
    }),
    luaFunction({
      name: 'set_elapsed_time',
      params: [],
      returns: 'integer',
      help: 'The clock in milliseconds, for `time_offset`.',
      run: clock,
    }),
    luaFunction({
      name: 'time_offset',
      params: [number('since')],
      returns: 'integer',
      help: 'The milliseconds that have passed since then.',
      run: (call, since) => clock(call) - since,
    }),
    luaFunction({
      name: 'randomize',
      params: [integer('most', 1, 2 ** 31)],
      returns: 'integer',
      help: 'A number from 1 to `most`.',
      run: ({ world }, most) => world.random.between(1, most),
    }),
    luaFunction({
      name: 'debugprint',
      params: [text()],
      help: 'Writes a line to the log, as `print` does.',
      run: (call) => HOST_FUNCTIONS.print?.(call),
    }),
  ],
};
