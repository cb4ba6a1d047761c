import { eventListeners } from '../../game/world-events/listeners.js';
import { plain } from '../../text/literal.js';
import { hint } from '../../text/suggest.js';
import { Character } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import { Refusal } from '../../world/refusal.js';
import { fireEach } from '../../world/triggers.js';
import { type Call, present } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { optional, type Param, player, text } from './params.js';
import { npc } from './places.js';
import { ATTACHING } from './world-events-attach.js';
import { MONSTERS } from './world-events-monsters.js';

const label: Param<string> = { ...text('event'), refers: ['prog'], orName: true };

/** Fires the `event` triggers called `name` of the zone or the mobs with that key, or of all if it is empty. */
function announce(call: Call, key: string, name: string, ch: Character | undefined, only?: Entity): number {
  const { world, run } = call;
  if (key && !world.zones.has(key) && !world.mobTemplates.has(key))
    throw new Refusal(
      `there is no mob or zone "${key}"${hint(key, [...world.mobTemplates.keys(), ...world.zones.keys()])}`,
    );
  const copy = call.instance?.def.shared === false ? call.instance : call.frame.room?.copy;
  let fired = 0;
  for (const listener of only ? [only] : eventListeners(world, copy)) {
    run.spend(1);
    if (run.stopped) break;
    if (!key || listener.key === key) fired += fireEach(listener, 'event', { ch, text: name });
  }
  return fired;
}

function raise(call: Call, event: string, ch: Character | undefined, owner?: Entity): number {
  const [, key, name] = /^([^:]*)::(.*)$/s.exec(plain(event)) ?? [];
  if (key !== undefined && name !== undefined) return announce(call, key.toLowerCase(), name, ch, owner);
  const { runs, progs } = call.services;
  const self = owner ? (owner instanceof Character ? owner : undefined) : call.actor;
  runs.start(progs.require(event), 'event', owner ?? present(call.frame.subject), self, { ch });
  return 1;
}

export const WORLD_EVENTS: Family = {
  title: 'Events and monsters',
  functions: [
    luaFunction({
      name: 'doevent',
      params: [label, optional(player())],
      returns: 'integer',
      acts: true,
      help: 'Starts a prog now as a run of its own, with the same `ch` unless one is given. `"::name"` fires every `event` trigger with that phrase instead, and `"key::name"` those of one zone or kind of mob. Returns how many it started.',
      run: (call, event, ch) => raise(call, event, ch ?? (call.frame.ch?.ingame ? call.frame.ch : undefined)),
    }),
    luaFunction({
      name: 'donpcevent',
      params: [label, optional(npc())],
      returns: 'integer',
      acts: true,
      help: 'As `doevent`, with no `ch`. Given `npc`, the prog runs as that, or only its triggers fire.',
      run: (call, event, owner) => raise(call, event, undefined, owner),
    }),
    ...ATTACHING,
    ...MONSTERS,
  ],
};
