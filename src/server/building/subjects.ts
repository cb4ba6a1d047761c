/** Finds what a building command is about. Builders see everything, whether it is hidden or in the dark. */
import { firstWord, meansAll, select } from '../../game/targets.js';
import { hint } from '../../text/suggest.js';
import type { Scripted } from '../../world/definitions.js';
import { DIRECTIONS, type Direction, parseDirection } from '../../world/directions.js';
import type { Item } from '../../world/item.js';
import type { Mob } from '../../world/mob.js';
import type { Player } from '../../world/player.js';
import { Refusal } from '../../world/refusal.js';
import type { Room } from '../../world/room.js';
import type { Zone } from '../../world/zone.js';
import type { Builder, DefinitionKind } from './builder.js';

export type Kind = DefinitionKind | 'player';

/** A definition, a thing in the game, or a thing with its definition. */
export interface Subject<K extends Kind = Kind> {
  kind: K;
  key: string;
  def?: Scripted;
  live?: Room | Zone | Mob | Item | Player;
}

const KINDS: Kind[] = ['player', 'mob', 'object', 'room', 'zone'];

export function kindNamed(word: string): Kind | undefined {
  const name = word.toLowerCase();
  return name === 'obj' ? 'object' : KINDS.find((kind) => kind === name);
}

export function directionNamed(word: string): Direction {
  const direction = parseDirection(word);
  if (!direction) throw new Refusal(`"${word}" is not a direction${hint(word, DIRECTIONS) || '.'}`);
  return direction;
}

export const subjectOf = (live: NonNullable<Subject['live']>): Subject => ({
  kind: live.kind,
  key: live.key,
  def: 'def' in live ? live.def : undefined,
  live,
});

/** By key, by keywords as players name things, or by `#` and a gid. */
export function pick<T extends Mob | Item | Player>(candidates: T[], phrase: string): T[] {
  const byKey = candidates.filter(({ key }) => key === phrase.toLowerCase());
  return byKey.length ? byKey.slice(0, 1) : select(candidates, phrase);
}

function find({ world, room, player }: Builder, kind: Kind, phrase: string): Subject | undefined {
  const key = phrase.toLowerCase();
  const numbered = /^#\d+$/.test(phrase) ? world.entities.get(Number(phrase.slice(1))) : undefined;
  const templates = kind === 'mob' ? world.mobTemplates : kind === 'object' ? world.itemTemplates : undefined;
  const template = templates?.get(key);
  const finders = {
    room: () => (phrase ? world.rooms.get(key) : room),
    zone: () => (phrase ? world.zones.get(key) : room.zone),
    player: () => (['', 'me', 'self'].includes(key) ? player : world.players.get(key)),
    mob: () => pick(room.mobs, phrase)[0],
    object: () => pick([...player.items, ...room.items, ...room.mobs.flatMap((mob) => mob.items)], phrase)[0],
  };
  const live = numbered?.kind === kind ? (numbered as Subject['live']) : meansAll(phrase) ? undefined : finders[kind]();
  if (live) return subjectOf(live);
  return template?.defined ? { kind, key, def: template.def } : undefined;
}

/** The first of `kinds` that the phrase names. */
export function findSubject<K extends Kind>(builder: Builder, kinds: K[], phrase: string): Subject<K> {
  for (const kind of kinds) {
    const subject = find(builder, kind, phrase);
    if (subject) return subject as Subject<K>;
  }
  if (!phrase) throw builder.misuse();
  const { rooms, zones, players, mobTemplates, itemTemplates } = builder.world;
  const known = { room: rooms, zone: zones, player: players, mob: mobTemplates, object: itemTemplates };
  const keys = kinds.flatMap((kind) => [...known[kind].keys()]);
  throw new Refusal(
    `There is no ${kinds.length > 1 ? 'such thing as' : kinds[0]} "${phrase}"${hint(phrase, keys) || '.'}`,
  );
}

/** Reads `[KIND] [WHICH]`, where nothing at all is the room. */
export function anySubject(builder: Builder, line: string): Subject {
  const [word, rest] = firstWord(line);
  const kind = line ? kindNamed(word) : 'room';
  return kind ? findSubject(builder, [kind], rest) : findSubject(builder, KINDS, line);
}

/** Takes `KIND [WHICH]` off a line. A room or zone that is not named is the one that the builder is in. */
export function takeDefinition(
  builder: Builder,
  line: string,
  startsRest: (word: string) => boolean,
): [subject: Subject<DefinitionKind>, rest: string] {
  const [word, afterKind] = firstWord(line);
  const kind = kindNamed(word);
  if (!kind || kind === 'player') throw builder.misuse();
  const [which, rest] = firstWord(afterKind);
  const isHere =
    kind === 'room'
      ? !/^[\w-]*-[\w-]*$/.test(which)
      : kind === 'zone' && (startsRest(which) || !builder.world.zones.has(which.toLowerCase()));
  return isHere ? [findSubject(builder, [kind], ''), afterKind] : [findSubject(builder, [kind], which), rest];
}
