import { giveAffect } from '../../game/abilities/effects.js';
import { findAbility } from '../../game/abilities/proficiency.js';
import { isOpenToMagic, travelByMagic } from '../../game/abilities/travel.js';
import { addAffect, cure, plainAffect } from '../../game/affects.js';
import { saves } from '../../game/combat/harm.js';
import { setItemTimer } from '../../game/item-timers.js';
import { identify } from '../../game/items/appraisal.js';
import { capacityOf } from '../../game/items/liquids.js';
import { isOutdoors } from '../../game/visibility.js';
import { capitalise, stripColour } from '../../text/colour.js';
import { hint } from '../../text/suggest.js';
import { CONJURED_KEY } from '../../world/built-in-objects.js';
import type { Character } from '../../world/character.js';
import type { ObjectDef } from '../../world/definitions.js';
import { Item, type ItemTemplate } from '../../world/item.js';
import { Refusal } from '../../world/refusal.js';
import { AFFECT_FLAGS, type AffectFlag } from '../../world/vocabulary.js';
import type { Call } from '../call.js';
import { type Family, luaFunction } from './declare.js';
import { character, integer, item, optional, room, shortText, text, toggle, word } from './params.js';
import { harm } from './powers.js';

const YEAR_SECONDS = 31_536_000;
const USUAL_SECONDS = 120;
/** Picks before giving up, so that a world of warded rooms costs no more than any other. */
const ROOM_TRIES = 100;

const seconds = integer('seconds', 1, YEAR_SECONDS);
const level = integer('level', 0, 1_000_000);
const change = (name: string) => optional(integer(name, -1e9, 1e9));
const flagNamed = (name: string): AffectFlag | undefined =>
  AFFECT_FLAGS.find((flag) => flag === name.replaceAll(/[ _]/g, '-'));

/** Only names that are defined, so that no prog can pile up affects without end. */
function addNamedAffect({ world }: Call, ch: Character, given: string, lasts?: number, strength = ch.level): void {
  const name = given.toLowerCase();
  const ability = [findAbility(world, 'spell', name), findAbility(world, 'skill', name)].find(
    (each) => each?.def.affect,
  );
  const flag = flagNamed(name);
  if (ability) giveAffect(ch, ability, strength, lasts);
  else if (flag) {
    const affect = {
      ...plainAffect(flag),
      level: strength,
      affects: [flag],
      ends: `You are no longer affected by ${flag}.`,
    };
    addAffect(ch, affect, (lasts ?? USUAL_SECONDS) * 1000);
  } else {
    const remedy = hint(
      name,
      [...AFFECT_FLAGS, ...world.library.all('spells').keys()].filter((each) => each !== name),
    );
    throw new Refusal(`"${given}" is neither an affect flag nor a spell or skill with an \`affect\`${remedy}`);
  }
}

const CONJURED = {
  food: {},
  fountain: { flags: ['notake'] },
  light: { wear: ['light'], flags: ['glow'] },
  container: { wear: ['float'], capacity: 100, weightPercent: 0 },
  trash: { wear: ['hold'] },
} satisfies Record<string, Partial<ObjectDef>>;

export const MAGIC: Family = {
  title: 'Special effects',
  functions: [
    luaFunction({
      name: 'addaffect',
      params: [character(), text('affect'), optional(seconds), optional(level)],
      acts: true,
      help: `Gives \`ch\` the affect of a spell or skill, or an affect flag, with no message and no saving throw. A flag lasts ${USUAL_SECONDS} seconds unless told.`,
      run: addNamedAffect,
    }),
    luaFunction({
      name: 'getaffects',
      params: [character(), optional(toggle('spellsOnly'))],
      returns: 'string[]',
      help: 'The names of the timed affects on `ch`, or only those that spells gave.',
      run: ({ world }, ch, spellsOnly) =>
        ch.affects.map(({ name }) => name).filter((name) => !spellsOnly || world.library.get('spells', name)),
    }),
    luaFunction({
      name: 'removeaffect',
      params: [character(), text('affect')],
      returns: 'boolean',
      acts: true,
      help: 'Ends the timed affects with this name or flag, and says whether there were any.',
      run: (_, ch, given) => cure(ch, given.toLowerCase()) || cure(ch, flagNamed(given.toLowerCase()) ?? ''),
    }),
    luaFunction({
      name: 'savingthrow',
      params: [character(), level, optional(harm)],
      returns: 'boolean',
      help: 'Rolls whether `ch` shrugs off something of that level. The focus is `"magic"` unless given.',
      run: (_, ch, against, kind = 'magic') => saves(ch, against, kind),
    }),
    luaFunction({
      name: 'restore',
      params: [character(), optional(integer('health', 0, 1e9)), change('mana'), change('moves')],
      acts: true,
      help: 'Gives back health, mana and moves, up to the most. Negative mana or moves are drained.',
      run(_, ch, health = 0, mana = 0, moves = 0) {
        ch.hp.now += health;
        ch.mana.now += mana;
        ch.moves.now += moves;
        ch.changed();
      },
    }),
    luaFunction({
      name: 'teleport',
      params: [character(), optional(room())],
      returns: 'boolean',
      acts: true,
      help: 'Moves `ch` to the room, or else to where `recall` leads, if the rules of magic allow. A curse, a `norecall` room or a post in a shop holds them, and private, `norecall` and exitless rooms keep them out.',
      run: (call, ch, to = call.world.recallRoom) => travelByMagic(ch, to),
    }),
    luaFunction({
      name: 'randroom',
      params: [optional(room('near'))],
      returns: 'ROOM?',
      acts: true,
      help: 'A room that `teleport` can reach, at random, in the zone of `near` or else anywhere.',
      run({ world, run }, near) {
        const rooms = [...(near?.zone.rooms ?? world.rooms.values())];
        run.checkTime();
        const picks = Array.from({ length: ROOM_TRIES }, () => world.random.pick(rooms));
        return picks.find((each) => each && isOpenToMagic(each, near));
      },
    }),
    luaFunction({
      name: 'outdoors',
      params: [room()],
      returns: 'boolean',
      help: 'Whether the room is open to the sky.',
      run: (_, place) => isOutdoors(place),
    }),
    luaFunction({
      name: 'conjure',
      params: [
        character(),
        word('type', Object.keys(CONJURED) as (keyof typeof CONJURED)[]),
        shortText('name'),
        seconds,
      ],
      returns: 'OBJ',
      acts: true,
      help: 'Makes a worthless object that no area defines, for that many seconds. `ch` gets it; a fountain appears beside them.',
      run(call, ch, type, name, lasts) {
        const template = call.world.itemTemplates.get(CONJURED_KEY) as ItemTemplate;
        const holder = type === 'fountain' ? ch.room : ch;
        call.countLoad(template.live.size, holder.items.length);
        const made = new Item(template, holder);
        const keywords = stripColour(name).replace(/^(an?|the|some) /i, '');
        made.alter({ ...CONJURED[type], type, name, keywords, long: `${capitalise(name)} is here.` });
        setItemTimer(made, lasts);
        return made;
      },
    }),
    luaFunction({
      name: 'refill',
      params: [item(), integer('uses', 0, 1e9), optional(shortText('liquid'))],
      returns: 'integer',
      acts: true,
      help: 'Adds charges or mouthfuls, as far as the object holds them, and gives how many it took. If it took any, `liquid` is what it now holds.',
      run(_, obj, wanted, liquid = obj.def.liquid) {
        const { uses } = obj.def;
        const taken = uses === undefined ? 0 : Math.max(0, Math.min(wanted, capacityOf(obj) - uses));
        if (taken) obj.alter({ uses: (uses ?? 0) + taken, liquid });
        return taken;
      },
    }),
    luaFunction({
      name: 'identify',
      params: [item()],
      returns: 'string',
      help: 'All that there is to know of an object, as lines for a player.',
      run: (_, obj) => identify(obj),
    }),
  ],
};
