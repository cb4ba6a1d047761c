import { cronMistake } from './cron.js';
import { DIRECTIONS, type Direction, parseDirection } from './directions.js';
import { SPHERE_TRIGGERS } from './sphere-triggers.js';

export type TriggerHolder = 'mob' | 'player' | 'room' | 'object' | 'zone' | 'spell' | 'skill' | 'resource';
export type PhraseKind =
  | 'percent'
  | 'direction'
  | 'direction or percent'
  | 'text'
  | 'command'
  | 'gold'
  | 'health'
  | 'item'
  | 'level'
  | 'milliseconds'
  | 'cron'
  | 'mob key'
  | 'zone key'
  | 'name';

export interface TriggerDeclaration {
  /** What can have it, and how the phrase is read there. */
  on: Partial<Record<TriggerHolder, PhraseKind>>;
  /**
   * `cancels`: returning true stops the action. `replaces`: the action is stopped unless the prog returns false.
   * `follows`: the action has already happened. `decides`: as `cancels`, but 0 may have a meaning too, and it does
   * not fire again on one entity while it runs.
   */
  result: 'cancels' | 'replaces' | 'follows' | 'decides';
  /** The type that is fired first, on the event's `ch`. */
  mirror?: string;
  help: string;
}

const opening = (done: string): TriggerDeclaration => ({
  on: { object: 'percent', room: 'direction or percent' },
  result: 'cancels',
  help: `It, or a door of the room, is about to be ${done}. For a door, \`ARGS\` is the direction.`,
});

const worldEvent = (phrase: PhraseKind, help: string): TriggerDeclaration => ({
  on: { zone: phrase, mob: phrase },
  result: 'follows',
  help,
});

/** Heard wherever they happen, and every trigger that matches fires. */
const WORLD_EVENTS = {
  init: worldEvent('percent', 'The world has started, or a reload has added it or given it this trigger.'),
  clock: worldEvent('cron', "The real time, in the settings' `timezone`, matches the phrase."),
  login: worldEvent('percent', '`ch` has entered the game, anywhere.'),
  logout: worldEvent('percent', '`ch` is about to be saved and leave the game, anywhere.'),
  levelup: worldEvent('level', '`ch` has reached level `ARGN1`, anywhere.'),
  playerdeath: worldEvent(
    'percent',
    '`ch` has been killed, anywhere, and is still where they fell. `ARGO` is the killer.',
  ),
  playerkill: worldEvent('percent', '`ch`, or their pet, has killed the player `ARGO`, anywhere.'),
  mobkill: worldEvent('mob key', '`ch`, or their pet, has killed the mob `ARGO`, anywhere. `ARGS` is its key.'),
  enterzone: worldEvent(
    'zone key',
    '`ch` has moved into the zone `ARGS` from the zone `ARGO`. Without a phrase, any zone will do.',
  ),
  event: worldEvent('name', 'A prog has called `doevent` or `donpcevent` with `"::name"`. `ARGS` is the name.'),
};
export const WORLD_EVENT_TYPES = Object.keys(WORLD_EVENTS) as (keyof typeof WORLD_EVENTS)[];

const DECLARATIONS = {
  greet: {
    on: { mob: 'percent', object: 'percent' },
    result: 'follows',
    help: 'A player arrives. A mob must see them and be in its default position; an object must be on the floor.',
  },
  grall: {
    on: { mob: 'percent' },
    result: 'follows',
    help: 'A player arrives, seen or not, and no `greet` of the mob fired.',
  },
  entry: { on: { mob: 'percent' }, result: 'follows', help: 'The mob itself has walked into a room.' },
  exit: {
    on: { mob: 'direction', room: 'direction' },
    result: 'replaces',
    help: 'A player tries a direction, even one with no exit. A mob must see them and be in its default position.',
  },
  exall: { on: { mob: 'direction' }, result: 'replaces', help: 'Like `exit`, seen or not.' },
  speech: {
    on: { mob: 'text', room: 'text', object: 'text' },
    result: 'follows',
    help: 'Someone else says the phrase, or tells it to the mob. Rooms and objects hear players alone. `ARGS` is all that was said.',
  },
  talk: {
    on: { mob: 'percent' },
    result: 'follows',
    help: 'A player uses `talk` on the mob, and neither is fighting. It usually starts a dialog.',
  },
  act: {
    on: { mob: 'text' },
    result: 'follows',
    help: 'The mob sees a message about someone else that contains the phrase. `ARGS` is the message, and `ARGO` its target.',
  },
  give: {
    on: { mob: 'item', object: 'percent' },
    result: 'cancels',
    help: 'On a mob: it has been handed `obj`, and cancelling hands it back. On an object: it is about to be given to `ARGO`.',
  },
  bribe: {
    on: { mob: 'gold' },
    result: 'follows',
    help: 'The mob has been paid at least the phrase. `ARGN1` is the amount. Of several, the highest that was met fires.',
  },
  random: {
    on: { mob: 'percent', room: 'percent', object: 'percent', zone: 'percent' },
    result: 'follows',
    help: 'Every 4 seconds while the zone is awake. A mob must be in its default position.',
  },
  delay: {
    on: { mob: 'percent' },
    result: 'follows',
    help: "The mob's `adddelay` runs out. `ch` is whoever it remembers.",
  },
  enter: {
    on: { room: 'percent' },
    result: 'follows',
    help: 'A player has arrived, on foot or otherwise. `ARGS` is the direction they walked.',
  },
  leave: {
    on: { room: 'direction or percent' },
    result: 'cancels',
    help: 'A player is about to walk out or recall. `ARGS` is the direction.',
  },
  look: {
    on: { room: 'percent', mob: 'percent', object: 'percent' },
    result: 'cancels',
    help: 'A player uses `look` on it.',
  },
  command: {
    on: { room: 'command', mob: 'command', object: 'command', zone: 'command' },
    result: 'replaces',
    help: "A player's line starts with the words of the phrase. `ARGS` is the rest of the line.",
  },
  get: {
    on: { object: 'percent' },
    result: 'cancels',
    help: 'It is about to be picked up. `ARGO` is the container that it is in, if any.',
  },
  drop: { on: { object: 'percent' }, result: 'cancels', help: 'It is about to be dropped.' },
  put: { on: { object: 'percent' }, result: 'cancels', help: 'It is about to be put in `ARGO`.' },
  wear: { on: { object: 'percent' }, result: 'cancels', help: 'It is about to be worn, held or wielded.' },
  remove: { on: { object: 'percent' }, result: 'cancels', help: 'It is about to be taken off.' },
  wield: { on: { object: 'percent' }, result: 'cancels', help: 'It is about to be wielded, after any `wear` trigger.' },
  eat: { on: { object: 'percent' }, result: 'cancels', help: 'It is about to be eaten.' },
  drink: { on: { object: 'percent' }, result: 'cancels', help: 'It is about to be drunk from, or quaffed.' },
  sacrifice: { on: { object: 'percent' }, result: 'cancels', help: 'It is about to be sacrificed.' },
  expire: {
    on: { object: 'percent' },
    result: 'cancels',
    help: 'Its timer has run out. `ch` is whoever has it. Cancelling, or setting a new timer, keeps it.',
  },
  usehalt: { on: { object: 'percent' }, result: 'follows', help: 'A use of it that takes time has been broken off.' },
  usefinish: { on: { object: 'percent' }, result: 'follows', help: 'A use of it has been completed.' },
  open: opening('opened'),
  close: opening('closed'),
  lock: opening('locked'),
  unlock: opening('unlocked'),
  kill: { on: { mob: 'percent' }, result: 'follows', help: '`ch` has attacked the mob, which was not yet fighting.' },
  fight: { on: { mob: 'percent' }, result: 'follows', help: 'Each round of a fight. `ch` is its opponent.' },
  hpcnt: {
    on: { mob: 'health' },
    result: 'follows',
    help: 'Each round of a fight in which its health is below the phrase, in percent.',
  },
  death: {
    on: { mob: 'percent' },
    result: 'follows',
    help: 'It has been killed, and has no corpse yet. `ch` is the killer, if there is one.',
  },
  surrender: {
    on: { mob: 'percent' },
    result: 'follows',
    help: 'A player has surrendered to it. A mob with no such trigger fights on.',
  },
  buyitem: {
    on: { mob: 'name', room: 'name', object: 'name', zone: 'name' },
    result: 'cancels',
    help: "`ch` is about to buy `ARGN1` of the object with the key `ARGS` from the keeper `ARGO`, for `ARGN2` gold in all. The phrase is an object's key. It fires on the keeper, or on what has called `npcshopattach`.",
  },
  sellitem: {
    on: { mob: 'name', room: 'name', object: 'name', zone: 'name' },
    result: 'cancels',
    help: 'Like `buyitem`: `ch` is about to sell `obj` for `ARGN2` gold.',
  },
  timer: {
    on: { mob: 'milliseconds', room: 'milliseconds', object: 'milliseconds', zone: 'milliseconds' },
    result: 'follows',
    help: 'Its stopwatch has reached the phrase, which is also `ARGN1`. `ch` is the attached player. See `initnpctimer`.',
  },
  timerquit: {
    on: { mob: 'percent', room: 'percent', object: 'percent', zone: 'percent' },
    result: 'follows',
    help: '`ch` is logging out while the stopwatch that they are attached to is running.',
  },
  ...WORLD_EVENTS,
  ...SPHERE_TRIGGERS,
} satisfies Record<string, TriggerDeclaration>;

export type TriggerType = keyof typeof DECLARATIONS;
export const TRIGGERS: Record<TriggerType, TriggerDeclaration> = DECLARATIONS;
export const TRIGGER_TYPES = Object.keys(DECLARATIONS) as TriggerType[];

/** All that a disabled mob hears: none of them needs it to be seen or met. */
export const HEARD_WHILE_DISABLED = new Set<TriggerType>([
  ...WORLD_EVENT_TYPES,
  'timer',
  'timerquit',
  'delay',
  'buyitem',
  'sellitem',
]);

/** How a phrase is read on this holder. An event set can have any type that a character, an object or a room can. */
export function phraseKinds(type: TriggerType, holder: TriggerHolder | 'event set'): PhraseKind[] {
  const { on } = TRIGGERS[type];
  if (holder !== 'event set') return on[holder] ? [on[holder]] : [];
  return type in WORLD_EVENTS ? [] : [on.mob, on.player, on.object, on.room].flatMap((kind) => kind ?? []);
}

/** A direction's name, or its number from 0 (north) to 5 (down). */
export function phraseDirection(phrase: string): Direction | undefined {
  return /^[0-5]$/.test(phrase) ? DIRECTIONS[Number(phrase)] : parseDirection(phrase);
}

/** A trigger whose phrase is of this kind could never fire without one. */
export const needsPhrase = (kind: PhraseKind): boolean => kind === 'cron' || kind === 'milliseconds';

/** What the phrase should have been, if it cannot be read as this kind. */
export function phraseMistake(kind: PhraseKind, phrase: string): string | undefined {
  const isPercent = /^\d+(\.\d+)?$/.test(phrase) && Number(phrase) <= 100;
  if (kind === 'percent' && !isPercent) return 'a chance from 0 to 100';
  if (kind === 'health' && !isPercent) return 'a percentage of health';
  if (kind === 'cron') return cronMistake(phrase);
  if (kind === 'level' && !/^(\d+|\*)$/.test(phrase)) return 'a level';
  if (kind === 'milliseconds' && !/^[1-9]\d{0,11}$/.test(phrase)) return 'a whole number of milliseconds, from 1';
  if (kind === 'gold' && !/^\d+$/.test(phrase)) return 'an amount of gold';
  if (kind === 'direction' && phrase !== '*' && !phraseDirection(phrase)) return 'a direction, or 0 to 5';
  if (kind === 'direction or percent' && phrase !== '*' && !isPercent && !parseDirection(phrase)) {
    return 'a direction, or a chance from 0 to 100';
  }
  return undefined;
}
