import type { Field, Section } from '../../../protocol/views.js';
import { stripColour } from '../../../text/colour.js';
import { Character } from '../../../world/character.js';
import type { TriggerDef } from '../../../world/definitions.js';
import type { Entity } from '../../../world/entity.js';
import { Item } from '../../../world/item.js';
import { Mob } from '../../../world/mob.js';
import { Room } from '../../../world/room.js';
import type { TagEntry, TagValue } from '../../../world/tags.js';
import { Zone } from '../../../world/zone.js';
import type { Context } from '../declare.js';
import { idOf } from '../finders.js';
import { RUN_TABLE } from './runs.js';
import { entityField, entityLink, field, fields, progLink, table, tagTable } from './sections.js';
import { TIMER_TABLE } from './timers.js';
import { column, type Table } from './view.js';

function holderOf(entity: Entity): Entity | undefined {
  if (entity instanceof Item) return entity.holder;
  if (entity instanceof Room) return entity.copy ?? entity.zone;
  return entity instanceof Zone ? entity.copy : entity instanceof Character ? entity.room : undefined;
}

/** Its own, and those of its definition that they do not hide. */
export function tagsOf(entity: Entity): TagEntry[] {
  const own = entity.hasTags ? entity.tags.entries() : [];
  const defined = (entity as { def?: { tags?: Record<string, TagValue> } }).def?.tags ?? {};
  return [...own, ...Object.entries(defined).filter(([key]) => !own.length || entity.tags.get(key) === undefined)];
}

const MOST_TAGS_IN_ROW = 20;

export const ENTITY_TABLE: Table<Entity> = {
  id: ({ gid }) => String(gid),
  columns: [
    column('id', 'text', ({ gid }) => gid, 'minor'),
    column('kind', 'text', ({ kind }) => kind),
    column('key', 'text', ({ key }) => key),
    column('name', 'text', ({ name }) => stripColour(name)),
    column('in', 'text', (entity) => holderOf(entity)?.label ?? '', 'minor'),
    column('triggers', 'text', ({ triggers }) => (triggers.size ? [...triggers.keys()].join(' ') : '')),
    column(
      'tags',
      'text',
      (entity) =>
        tagsOf(entity)
          .slice(0, MOST_TAGS_IN_ROW)
          .map(([key]) => key)
          .join(' '),
      'minor',
    ),
  ],
  link: entityLink,
};

const TRIGGER_TABLE: Table<[number, TriggerDef]> = {
  id: ([index]) => String(index + 1),
  columns: [
    column('type', 'text', ([, { type }]) => type),
    column('phrase', 'text', ([, { phrase }]) => phrase ?? ''),
    column('prog', 'text', ([, { prog }]) => idOf(prog)),
    column('actor', 'text', ([, { actor }]) => actor ?? '', 'minor'),
  ],
  link: ([, { prog }]) => progLink(prog),
};

function factsOf(entity: Entity): (Field | false | undefined)[] {
  const ch = entity instanceof Character ? entity : undefined;
  const exits = entity instanceof Room ? entity.exits : [];
  return [
    entity.kind !== 'player' && field('name', stripColour(entity.name)),
    entityField('in', holderOf(entity)),
    entity instanceof Character && entityField('instance', entity.room.instance),
    entity instanceof Item && field('type', `${entity.def.type}${entity.worn ? `, worn on ${entity.worn}` : ''}`),
    ch && field('level', ch.level),
    ch && field('health', `${ch.hp.now}/${ch.hp.max}, ${ch.position}`),
    entityField('fighting', ch?.opponent),
    entity instanceof Mob && entityField('reset in', entity.home),
    ...exits.map(({ direction, to }) => entityField(direction, to)),
  ];
}

function contentsOf(entity: Entity): Entity[] {
  if (entity instanceof Zone) return [...entity.rooms];
  if (entity instanceof Room) return [...entity.people, ...entity.items];
  return entity instanceof Character || entity instanceof Item ? entity.items : [];
}

/** The timers and the waiting runs of whatever passes `owns`. */
export function ownedSections(context: Context, owns: (owner: Entity) => boolean): Section[] {
  const { world, scripting } = context.engine;
  const timers = world.scheduler.timers.filter(({ owner }) => owner && owns(owner)).sort((a, b) => a.due - b.due);
  const runs = [...scripting.waiting].filter(({ owner }) => owns(owner));
  return [...table(context, 'Timers', TIMER_TABLE, timers), ...table(context, 'Runs', RUN_TABLE, runs)];
}

/** `scopes` follow its TAGs. */
export function entitySections(context: Context, entity: Entity, scopes: Section[] = []): Section[] {
  return [
    ...fields('About', factsOf(entity)),
    ...table(context, 'Triggers', TRIGGER_TABLE, [...[...entity.triggers.values()].flat().entries()]),
    ...tagTable(context, 'TAG', tagsOf(entity)),
    ...scopes,
    ...tagTable(context, 'TEMPTAG', entity.tempTags.entries()),
    ...ownedSections(context, (owner) => owner === entity),
    ...table(context, entity instanceof Zone ? 'Rooms' : 'Contents', ENTITY_TABLE, contentsOf(entity)),
  ];
}
