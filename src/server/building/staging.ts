/** Commands that arrange the running world, and write nothing to an area file. */

import { relocate } from '../../game/actions/movement.js';
import { announceCreation } from '../../game/creation.js';
import { act } from '../../game/messages.js';
import { resetRoom, resetZone } from '../../game/resets.js';
import { firstWord } from '../../game/targets.js';
import { purge } from '../../scripting/api/purging.js';
import { closeColour } from '../../text/colour.js';
import { plain } from '../../text/literal.js';
import { hint } from '../../text/suggest.js';
import { Item } from '../../world/item.js';
import { Mob } from '../../world/mob.js';
import { Refusal } from '../../world/refusal.js';
import type { Room } from '../../world/room.js';
import type { TriggerEvent } from '../../world/triggers.js';
import { type Builder, buildingCommand } from './builder.js';
import { anySubject, findSubject, kindNamed, pick } from './subjects.js';

function destination(builder: Builder, phrase: string): Room {
  const { world } = builder;
  const key = phrase.toLowerCase();
  const { copy } = builder.room;
  const [firstOfZone] = world.zones.get(key)?.rooms ?? [];
  const mobs = (): Mob[] =>
    [...world.mobTemplates.values()].flatMap((template) =>
      [...template.live].filter((mob) => !mob.room.copy || mob.room.copy === copy),
    );
  const room =
    copy?.rooms.get(key) ??
    world.rooms.get(key) ??
    world.players.get(key)?.room ??
    firstOfZone ??
    pick(mobs(), phrase)[0]?.room;
  if (room) return room;
  if (world.mobTemplates.has(key)) throw new Refusal(`No copy of ${key} is in the game.`);
  throw new Refusal(`There is no room, player or mob "${phrase}"${hint(key, world.rooms.keys()) || '.'}`);
}

function load(builder: Builder, line: string): void {
  const { player, room, world } = builder;
  const [word, which] = firstWord(line);
  const kind = kindNamed(word);
  if (kind !== 'mob' && kind !== 'object') throw builder.misuse();
  builder.requireZone();
  const { key } = findSubject(builder, [kind], which);
  builder.requireZone(builder.zoneOf(kind, key));
  const [mob, object] = [world.mobTemplates.get(key), world.itemTemplates.get(key)];
  const loaded =
    kind === 'mob'
      ? mob && new Mob(mob, room)
      : object && new Item(object, object.def.flags.includes('notake') ? room : player);
  world.log('info', `${player.name} loaded ${kind} ${key} in ${room.key}`);
  act({ actor: player, text: closeColour(loaded?.name ?? key) }, 'You load $t.', '$n has made $t.');
  if (loaded instanceof Mob) world.events.emit('spawn', loaded);
  else if (loaded) announceCreation([loaded]);
}

function purgeHere(builder: Builder, phrase: string): void {
  const { player, room, world } = builder;
  builder.requireZone();
  if (world.players.has(phrase.toLowerCase())) throw new Refusal('Players cannot be purged.');
  const isAll = !phrase || phrase.toLowerCase() === 'all';
  const doomed = isAll
    ? [...room.mobs, ...room.items].filter(
        (each) => !each.is('nopurge') && !(each.kind === 'object' && each.is('precious')),
      )
    : pick([...room.mobs, ...room.items, ...player.items], phrase);
  if (!doomed.length) throw new Refusal(isAll ? 'There is nothing here to purge.' : `There is no "${phrase}" here.`);
  for (const each of doomed) purge(each);
  world.log('info', `${player.name} purged ${doomed.map(({ label }) => label).join(', ')} in ${room.key}`);
  const text = doomed.length > 1 ? `${doomed.length} things` : closeColour(doomed[0]?.name ?? '');
  act({ actor: player, text }, 'You purge $t.', '$n purges $t.');
}

function evaluateFor(builder: Builder, code: string, deed: string, event?: TriggerEvent): void {
  const { player, room, world, engine } = builder;
  builder.requireZone();
  world.log('info', `${player.name} ran lua in ${room.key}: ${deed}`);
  const place = { file: `${player.key}.lua`, line: 1 };
  const { outcome, text } = engine.scripting.evaluate(place, code, player, undefined, event);
  const answers = { done: text, failed: `Error: ${text}`, waiting: 'It is waiting, and will go on by itself.' };
  builder.tell(plain(answers[outcome]));
}

export const STAGING_COMMANDS = [
  buildingCommand({
    name: 'goto',
    usage: 'ROOM|PLAYER|ZONE|MOB',
    help: 'Takes you to a room by its key, to a player, to the first room of a zone, or to a mob by its key or name.',
    run(builder, phrase) {
      if (!phrase) throw builder.misuse();
      relocate(builder.player, destination(builder, phrase), { leaving: '$n vanishes.', arriving: '$n appears.' });
    },
  }),
  buildingCommand({
    name: 'load',
    usage: 'mob|obj KEY',
    help: "Makes one copy here. To have resets bring it back, add it to the room's `mobs` or `objects` with `set`.",
    run: load,
  }),
  buildingCommand({
    name: 'purge',
    usage: '[WHICH]',
    help: 'Removes a mob or object that is here. Alone, it clears the room of all that is not `nopurge` or `precious`.',
    run: purgeHere,
  }),
  buildingCommand({
    name: 'reset',
    usage: '[room|zone]',
    help: 'Runs the resets of this room, or of its whole zone.',
    run(builder, word) {
      const { room } = builder;
      const kind = kindNamed(word || 'room');
      if (kind !== 'room' && kind !== 'zone') throw builder.misuse();
      builder.requireZone();
      if (kind === 'room') resetRoom(room);
      else resetZone(room.zone);
      builder.tell(`Reset ${(kind === 'room' ? room : room.zone).label}.`);
    },
  }),
  buildingCommand({
    name: 'runprog',
    usage: 'PROG [on WHICH] [ARGUMENTS]',
    help: 'Calls any prog as a function, with you as `ch`, and shows what it returns. Its default object is you, or the player, mob, object, room or zone named in one word. The arguments arrive in `ARGS` and `ARGN1` to `ARGN3`.',
    run(builder, line) {
      const [id, rest] = firstWord(line);
      if (!id) throw builder.misuse();
      const [word, afterWord] = firstWord(rest);
      const [which, args] = word.toLowerCase() === 'on' ? firstWord(afterWord) : ['me', rest];
      const { live, key } = anySubject(builder, which);
      if (!live) throw new Refusal(`No copy of ${key} is here.`);
      builder.requireZone(live.kind === 'zone' ? live.key : live.location.zone.key);
      evaluateFor(builder, 'return ARGO:run(ARGS:match("(%S+) (.*)"))', `runprog ${line}`, {
        other: live,
        text: `${id} ${args}`,
      });
    },
  }),
  buildingCommand({
    name: 'lua',
    usage: 'CODE',
    help: 'Evaluates a line of Lua with you as `ch` and `self`, and shows the result. You must stand in a zone of yours, and each use is logged.',
    run(builder, code) {
      if (!code) throw builder.misuse();
      evaluateFor(builder, code, code);
    },
  }),
];
