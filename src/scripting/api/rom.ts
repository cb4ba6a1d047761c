/** What translated MOBprograms need. As in ROM, a target that is absent or gone is no error here. */
import { walk } from '../../game/actions/movement.js';
import { isShut } from '../../game/openings.js';
import { findItemNear, findPersonHere } from '../../game/targets.js';
import { canSee, canSeeItem } from '../../game/visibility.js';
import { PRONOUNS } from '../../text/act-codes.js';
import { capitalise, stripColour } from '../../text/colour.js';
import { literal } from '../../text/literal.js';
import { Character } from '../../world/character.js';
import type { Entity } from '../../world/entity.js';
import { Item } from '../../world/item.js';
import { hasKeywords, wordsOf } from '../../world/keywords.js';
import { Mob } from '../../world/mob.js';
import { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import { TACTICS } from '../../world/vocabulary.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import {
  character,
  either,
  item,
  optional,
  options,
  type Param,
  prog,
  room,
  shortText,
  text,
  WRONG,
  who,
  word,
} from './params.js';
import { purge } from './purging.js';
import { findPeople, scopeOf } from './search.js';

const DEEPEST_CALL = 5;
const PRONOUN_CASES = { he: 'e', him: 'm', his: 's' } as const;

/** A handle, which reads as nothing once it is extracted. */
const anyone = (name = 'x'): Param<Entity | undefined> =>
  optional({
    name,
    type: 'CH|OBJ',
    read({ services, world, L }, index) {
      const handle = services.values.handleAt(L, index);
      return handle?.kind === 0 ? world.entities.get(handle.gid) : WRONG;
    },
  });
const target = (name: string): Param<Entity | string | undefined> => either(anyone(name), shortText(name));

const seenPerson = (call: Call, x: unknown): Character | undefined =>
  x instanceof Character && canSee(call.self, x) ? x : undefined;
const seenItem = (call: Call, x: unknown): Item | undefined =>
  x instanceof Item && canSeeItem(call.self, x) ? x : undefined;

function personAnywhere(call: Call, x: Entity | string | undefined): Character | undefined {
  if (typeof x !== 'string') return seenPerson(call, x);
  if (x.toLowerCase() === 'all') return undefined;
  return findPersonHere(call.self, x) ?? findPeople(call, x.toLowerCase(), { scope: 'world', options: 0 })[0];
}

function itemAnywhere({ world }: Call, name: string): Item | undefined {
  for (const { live, def } of world.itemTemplates.values())
    if (live.size && hasKeywords(def.keywords, name)) return live.values().next().value;
  return undefined;
}

const RUNNING = [
  luaFunction({
    name: 'romstart',
    params: [],
    returns: 'boolean',
    actor: true,
    help: `Makes the run end, with no error, if the actor dies or is purged. False when progs are nested more than ${DEEPEST_CALL} deep, where ROM stops.`,
    run({ self, run, frame }) {
      if (frame.depth > DEEPEST_CALL) return false;
      const hold = {
        end(): void {
          run.cancelled = true;
        },
      };
      run.spend(100);
      self.own(hold);
      run.onEnd(() => self.disown(hold));
      return true;
    },
  }),
  luaFunction({
    name: 'romcall',
    params: [prog(), optional(character()), optional(item()), optional(item('other'))],
    callsProg: true,
    help: 'As `call`, but the prog sees only the `ch`, `obj` and `ARGO` that are given.',
    run: ({ frame }, called, ch, obj, other) => ({
      ...frame,
      ...{ prog: called, parent: frame, depth: frame.depth + 1, locals: {}, ch, obj, other },
    }),
  }),
  luaFunction({
    name: 'actas',
    params: [anyone('mob')],
    returns: 'boolean',
    help: 'Makes a mob the actor of the functions that follow; the global `self` stays. False if it is no mob.',
    run({ frame }, mob) {
      if (mob instanceof Mob) frame.self = mob;
      return mob instanceof Mob;
    },
  }),
  luaFunction({
    name: 'attempt',
    params: [shortText('command'), optional(character())],
    acts: true,
    help: 'The actor, or `ch`, runs a command. Unlike with `mdo`, an unknown one is no error.',
    run: (call, line, ch = call.self) => void call.services.commands.run(ch, line.replace(/[\r\n]+/g, ' '), 'prog'),
  }),
];

const FINDING = [
  luaFunction({
    name: 'exists',
    params: [anyone()],
    returns: 'boolean',
    help: 'Whether it is neither `nil` nor extracted.',
    run: (_, x) => !!x,
  }),
  luaFunction({
    name: 'nearby',
    params: [target('who')],
    returns: 'CH?',
    actor: true,
    help: 'A character, by handle or name, if the actor sees them in its room.',
    run(call, x) {
      const found = typeof x === 'string' ? findPersonHere(call.self, x) : seenPerson(call, x);
      return found?.room === call.here ? found : undefined;
    },
  }),
  luaFunction({
    name: 'anywhere',
    params: [target('who')],
    returns: 'CH?',
    actor: true,
    help: 'As `nearby`, in the whole world.',
    run: personAnywhere,
  }),
  luaFunction({
    name: 'objnearby',
    params: [target('obj')],
    returns: 'OBJ?',
    actor: true,
    help: 'An object, by handle or name, if the actor has it or sees it on the floor.',
    run(call, x) {
      const found = typeof x === 'string' ? findItemNear(call.self, x) : seenItem(call, x);
      return found?.holder === call.self || found?.holder === call.here ? found : undefined;
    },
  }),
  luaFunction({
    name: 'objanywhere',
    params: [shortText('name')],
    returns: 'OBJ?',
    help: 'An object in the game whose definition has these keywords.',
    run: itemAnywhere,
  }),
  luaFunction({
    name: 'roomof',
    params: [target('x')],
    returns: 'ROOM?',
    actor: true,
    help: 'The room of a character that the actor can see, or else of an object, by handle or name.',
    run: (call, x) =>
      (personAnywhere(call, x) ?? (typeof x === 'string' ? itemAnywhere(call, x) : seenItem(call, x)))?.location,
  }),
  luaFunction({
    name: 'findchars',
    params: [who(), options],
    returns: 'CH[]',
    help: 'Those whom `who` names in the room, or with LP_WORLD anywhere. `"all"` leaves out the actor. Also takes LP_ALLMOBS, LP_GROUP, LP_SEEALL, LP_PLRONLY and LP_MOBONLY.',
    run: (call, wanted, flags) => findPeople(call, wanted, { scope: scopeOf(flags, 'room'), options: flags }),
  }),
];

const TESTS = [
  luaFunction({
    name: 'heeds',
    params: [anyone('ch')],
    returns: 'boolean',
    actor: true,
    help: 'Whether a ROM mob would answer `ch`: a player, who speaks from afar or while the actor is in its default position.',
    run: ({ self }, ch) =>
      ch instanceof Player && (ch.room !== self.room || !(self instanceof Mob) || self.inDefaultPosition),
  }),
  luaFunction({
    name: 'hasname',
    params: [either(character('x'), item()), shortText('name')],
    returns: 'boolean',
    help: 'Whether each word of `name` starts one of its keywords.',
    run: (_, x, name) => hasKeywords(x.keywords, name),
  }),
  luaFunction({
    name: 'hastactic',
    params: [character(), word('tactic', TACTICS)],
    returns: 'boolean',
    help: 'Whether `ch` is a mob with that among its `tactics`.',
    run: (_, ch, tactic) => ch instanceof Mob && ch.def.tactics.includes(tactic),
  }),
  luaFunction({
    name: 'isstaff',
    params: [character()],
    returns: 'boolean',
    help: 'Whether `ch` is a builder or an admin.',
    run: (_, ch) => ch instanceof Player && ch.hasRole('builder'),
  }),
];

const unseen = optional(text('unseen'));

const NAMING = [
  luaFunction({
    name: 'seenname',
    params: [anyone(), unseen],
    returns: 'string',
    actor: true,
    help: 'Its name, with no `$` codes, if the actor can see it. Otherwise `unseen`, or `someone`.',
    run: (call, x, otherwise = 'someone') =>
      (seenPerson(call, x) ?? seenItem(call, x))?.name.replaceAll('$', literal('$')) ?? otherwise,
  }),
  luaFunction({
    name: 'seenword',
    params: [anyone(), unseen],
    returns: 'string',
    actor: true,
    help: "As `seenname`, but its first keyword. Another character's gets a capital.",
    run(call, x, otherwise = 'someone') {
      const seen = seenPerson(call, x) ?? seenItem(call, x);
      if (!seen) return otherwise;
      const first = literal(wordsOf(stripColour(seen.keywords).replace(/["']/g, ''))[0] ?? '');
      return seen instanceof Item || seen === call.self ? first : capitalise(first);
    },
  }),
  luaFunction({
    name: 'seenpronoun',
    params: [anyone('ch'), word('case', ['he', 'him', 'his'])],
    returns: 'string',
    actor: true,
    help: "That pronoun for `ch` if the actor can see them. Otherwise `someone`, or `someone's`.",
    run(call, x, form) {
      const seen = seenPerson(call, x);
      if (seen) return PRONOUNS[seen.sex][PRONOUN_CASES[form]];
      return form === 'his' ? "someone's" : 'someone';
    },
  }),
];

const ACTING = [
  luaFunction({
    name: 'visit',
    params: [room()],
    actor: true,
    acts: true,
    help: 'Puts the actor, a mob, in a room for a moment. Unlike `rgoto`, it ends no fight.',
    run({ self }, to) {
      if (!(self instanceof Mob)) throw new Refusal('the actor must be a mob');
      const { lastRoom } = self;
      self.placeIn(to);
      self.lastRoom = lastRoom;
    },
  }),
  luaFunction({
    name: 'slipaway',
    params: [],
    actor: true,
    acts: true,
    help: 'The actor, unless it is fighting, walks through an open exit at random.',
    run({ self, world }) {
      const exit = world.random.pick(self.room.exits.filter((way) => way.to && !isShut(way) && !way.to.is('nomob')));
      if (exit && !self.opponent) walk(self, exit.direction);
    },
  }),
  luaFunction({
    name: 'moveobj',
    params: [item(), room()],
    acts: true,
    help: "Puts an object on a room's floor, with no message.",
    run: (_, obj, to) => obj.moveTo(to),
  }),
  luaFunction({
    name: 'banish',
    params: [anyone()],
    acts: true,
    help: 'Purges a mob or an object, even one flagged `nopurge`. Players and `precious` objects stay.',
    run(_, x) {
      if (x instanceof Mob || (x instanceof Item && !x.is('precious'))) purge(x);
    },
  }),
];

export const ROM: Family = {
  title: "For ROM's MOBprograms",
  functions: [...RUNNING, ...FINDING, ...TESTS, ...NAMING, ...ACTING],
};
