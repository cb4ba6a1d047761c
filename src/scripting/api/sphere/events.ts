import { plain } from '../../../text/literal.js';
import { hint } from '../../../text/suggest.js';
import type { Entity } from '../../../world/entity.js';
import { ATTACHED, setsOf } from '../../../world/event-sets.js';
import { requireSaved } from '../../../world/identity.js';
import { Refusal } from '../../../world/refusal.js';
import { type LuaFunction, luaFunction } from '../declare.js';
import { entity, optional, shortText } from '../params.js';

const MOST_ATTACHED = 32;

/** A set whose definition has gone can still be taken off. */
function changed({ world }: Entity, names: string[], change: string): string[] {
  const name = change.replace(/^[-+]/, '').trim();
  const others = names.filter((each) => each !== name);
  if (change === '-*') return [];
  if (!world.library.get('events', name) && !names.includes(name))
    throw new Refusal(`there is no event set "${name}"${hint(name, world.library.all('events').keys())}`);
  return change.startsWith('-') ? others : names.includes(name) ? names : [...names, name];
}

export const EVENT_METHODS: LuaFunction[] = [
  luaFunction({
    name: 'EVENTS',
    params: [entity(), optional(shortText('changes'))],
    returns: 'string[]',
    acts: true,
    help: 'Attaches event sets to a character, an object or a room with `"+name"`, and takes them off with `"-name"` or `"-*"`; commas join several. They are saved with it. Returns those attached.',
    run(_, holder, changes) {
      const before = ATTACHED.of(holder).names;
      if (changes === undefined) return before;
      requireSaved(holder, 'event sets');
      const parts = plain(changes).toLowerCase().split(',');
      const names = parts.reduce((list, change) => changed(holder, list, change.trim()), before);
      if (names.length > MOST_ATTACHED) throw new Refusal(`${MOST_ATTACHED} event sets at most can be attached`);
      ATTACHED.clear(holder);
      if (names.length) ATTACHED.edit(holder).names = names;
      holder.world.rules.animate(holder);
      return names;
    },
  }),
  luaFunction({
    name: 'ISEVENT',
    params: [entity(), { ...shortText('name'), refers: ['event'] }],
    returns: 'boolean',
    help: 'Whether it has that event set, by any of the ways.',
    run: (_, holder, name) => !!name && setsOf(holder).includes(plain(name).toLowerCase()),
  }),
];
