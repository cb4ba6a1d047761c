import type { Character } from '../../world/character.js';
import { type Direction, OPPOSITE } from '../../world/directions.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import type { Exit, Room } from '../../world/room.js';
import { fire, listeners } from '../../world/triggers.js';
import type { Sector } from '../../world/vocabulary.js';
import { isWalled } from '../../world/walls.js';
import { interrupt } from '../activity.js';
import { cure } from '../affects.js';
import { disengage } from '../combat/fight.js';
import { pushPast } from '../creatures/barring.js';
import { keepUp } from '../creatures/following.js';
import { describeRoom } from '../descriptions.js';
import { actTo, actToRoom, refuse } from '../messages.js';
import { doorName, isShut } from '../openings.js';
import { barrier, feelHeat, mayStepInto } from '../terrain.js';
import { canSee } from '../visibility.js';

function isFull(room: Room): boolean {
  const most = room.is('solitary') ? 1 : room.is('private') ? 2 : 0;
  return most > 0 && room.people.length >= most;
}

/** Of mobs, only pets go in and out of a private copy by themselves. */
export const isConfined = (ch: Character, to: Room): boolean =>
  ch instanceof Mob && !ch.master && to.copy !== ch.room.copy;

function obstacle(ch: Character, exit: Exit, to: Room): string | undefined {
  if (isConfined(ch, to)) return 'You cannot go that way.';
  if (isShut(exit) && (!ch.affected('pass-door') || exit.def.flags.includes('nopass'))) {
    return exit.def.flags.includes('hidden')
      ? 'You cannot go that way.'
      : `You cannot go that way: the ${doorName(exit)} is closed.`;
  }
  if (isWalled(to)) return 'You cannot go that way: something bars it.';
  if (ch instanceof Player && ch.hasRole('builder')) return undefined;
  if (to.is('staff') || isFull(to)) return 'You cannot go in there: it is private.';
  return barrier(ch, exit, to);
}

/** Gives the progs that guard a way out their say. True if one of them took over. */
function isWaylaid(ch: Character, direction: Direction): boolean {
  const { room } = ch;
  const event = { ch, direction, text: direction };
  for (const mob of [...room.mobs]) {
    const watching = mob.triggers.has('exit') && mob.inDefaultPosition && canSee(mob, ch);
    if ((watching && fire(mob, 'exit', event) === 'stop') || fire(mob, 'exall', event) === 'stop') return true;
    if (ch.room !== room) return true;
  }
  return fire(room, 'exit', event) === 'stop' || !isStillIn(ch, room);
}

export const isStillIn = (ch: Character, room: Room): boolean => ch.ingame && ch.room === room;

const ROOTED = 'You cannot move from this spot.';

/** False if they are rooted, or the room's `leave` trigger stops a player or has put them somewhere else. */
export function mayLeave(ch: Character, direction?: Direction): boolean {
  if (ch.rooted) return refuse(ch, ROOTED);
  const { room } = ch;
  return (
    ch.kind !== 'player' || (fire(room, 'leave', { ch, direction, text: direction }) !== 'stop' && isStillIn(ch, room))
  );
}

function greet(player: Character, direction?: Direction): void {
  const { room } = player;
  const event = { ch: player, direction, text: direction };
  fire(room, 'enter', event);
  for (const mob of [...room.mobs]) {
    if (!isStillIn(player, room)) return;
    if (mob.room !== room) continue;
    const watching = mob.triggers.has('greet') && mob.inDefaultPosition && canSee(mob, player);
    if (!watching || fire(mob, 'greet', event) === 'unheard') fire(mob, 'grall', event);
  }
  for (const item of listeners(room.items, 'greet')) if (isStillIn(player, room)) fire(item, 'greet', event);
}

export interface Passage {
  /** What the old and the new room are told, if anything. */
  leaving?: string;
  arriving?: string;
  direction?: Direction;
}

/** Every change of room goes through here, on foot or not. It checks no door and no rule. */
export function relocate(ch: Character, to: Room, { leaving, arriving, direction }: Passage = {}): boolean {
  const from = ch.room;
  if (leaving) actToRoom(from, leaving, { actor: ch });
  if (isStillIn(ch, from)) interrupt(ch);
  if (isStillIn(ch, from) && to !== from) ch.world.events.emit('moving', ch, from, to);
  if (!isStillIn(ch, from) || !to.ingame) return false;
  if (to !== from) disengage(ch);
  ch.placeIn(to);
  if (ch.kind === 'player') ch.send(describeRoom(ch));
  // A pet that is with its master is never left behind by a jump.
  if (ch instanceof Player && !direction && to !== from && ch.pet?.room === from) relocate(ch.pet, to);
  if (to !== from) ch.world.events.emit('moved', ch, from);
  if (arriving) actToRoom(to, arriving, { actor: ch });
  if (!isStillIn(ch, to)) return true;
  if (ch.kind === 'player') greet(ch, direction);
  else if (direction) fire(ch, 'entry', { direction, text: direction });
  return true;
}

function arrivalFrom(direction: Direction): string {
  if (direction === 'up' || direction === 'down') return direction === 'up' ? 'below' : 'above';
  return `the ${OPPOSITE[direction]}`;
}

/** Streets and floors cost nothing, so that a town is never tiring. */
const EFFORT: Partial<Record<Sector, number>> = {
  field: 1,
  forest: 1,
  hills: 2,
  mountain: 3,
  shallows: 2,
  water: 1,
  air: 1,
  desert: 3,
};

export function walk(ch: Character, direction: Direction, { fleeing = false } = {}): boolean {
  if (ch.opponent && !fleeing) return refuse(ch, 'You cannot walk away from a fight; try to flee.');
  if (ch.rooted) return refuse(ch, ROOTED);
  if (ch.kind === 'player' && isWaylaid(ch, direction)) return false;
  const from = ch.room;
  const exit = from.exit(direction);
  const to = exit?.to;
  if (!exit || !to) return refuse(ch, 'You cannot go that way.');
  const effort = ch.kind === 'player' && !fleeing && !ch.affected('flying') ? (EFFORT[to.def.sector] ?? 0) : 0;
  const reason =
    obstacle(ch, exit, to) ?? (ch.moves.now < effort ? 'You cannot go on until you have rested.' : undefined);
  if (reason) return refuse(ch, reason);
  if (ch.kind === 'player' && !fleeing && !pushPast(ch, direction)) return false;
  if (!mayLeave(ch, direction) || !mayStepInto(ch, to)) return false;
  if (effort) ch.moves.now -= effort;
  cure(ch, 'hidden');
  if (fleeing) ch.send(`You flee ${direction}!`);
  const followers = fleeing ? [] : followersOf(ch);
  const messages = {
    leaving: `$n ${fleeing ? 'flees' : 'leaves'} ${direction}.`,
    arriving: `$n arrives from ${arrivalFrom(direction)}.`,
  };
  if (!relocate(ch, to, ch.affected('sneaking') && !fleeing ? { direction } : { direction, ...messages })) return false;
  for (const follower of followers) {
    if (!isStillIn(follower, from) || follower.opponent || follower.position !== 'standing') continue;
    actTo([follower], 'You follow $t.', { text: ch.name });
    if (follower instanceof Mob && follower.triggers.has('npcactfollow')) keepUp(follower, ch);
    else walk(follower, direction);
  }
  if (isStillIn(ch, to)) feelHeat(ch);
  return true;
}

function followersOf(ch: Character): Character[] {
  const follows = (other: Character): boolean =>
    other.leader === ch && !other.disabled && (other.kind === 'mob' || canSee(other, ch));
  return [...ch.room.players.filter(follows), ...ch.room.mobs.filter(follows)];
}

export function recall(ch: Character): boolean {
  const home = ch.world.recallRoom;
  if (ch.room === home) return refuse(ch, 'You are already there.');
  if (ch.opponent) return refuse(ch, 'You cannot recall in a fight; flee first.');
  if (ch.room.is('norecall') || ch.affected('cursed')) return refuse(ch, 'You cannot recall from here.');
  return mayLeave(ch) && relocate(ch, home, { leaving: '$n fades away.', arriving: '$n fades into view.' });
}
