import { isDeepStrictEqual } from 'node:util';
import { longForm } from '../../content/edit/field-path.js';
import { inline, isFields } from '../../content/edit/render.js';
import type { Outline } from '../../content/yaml/outline.js';
import type { Command } from '../../game/commands/command.js';
import { plain } from '../../text/literal.js';
import type { Entity } from '../../world/entity.js';
import { Timer } from '../../world/scheduler.js';
import { describeValue, type TagEntry } from '../../world/tags.js';
import { outlineFor } from './area-edit.js';
import { type Builder, buildingCommand } from './builder.js';
import { anySubject, type Subject } from './subjects.js';

const MOST_LISTED = 20;
const LONGEST_VALUE = 500;
/** These have lists of their own. */
const LISTED_APART = ['tags', 'triggers'];

const indented = (text: string): string => text.replace(/^/gm, '  ');
const section = (title: string, lines: string[]): string[] =>
  lines.length ? [`${title}:`, ...lines.map(indented)] : [];
const numbered = (entity: Entity): string => `${entity.label} #${entity.gid}`;

function some(title: string, entities: Entity[], describe = numbered): string[] {
  const more = entities.length > MOST_LISTED ? ` and ${entities.length - MOST_LISTED} more` : '';
  return entities.length ? [`${title}: ${entities.slice(0, MOST_LISTED).map(describe).join(', ')}${more}`] : [];
}

/** What an area file would need to say. */
function withoutDefaults(value: unknown, outline: Outline): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutDefaults(item, outline.items ?? {}));
  if (!isFields(value)) return value;
  const { properties, additionalProperties } = longForm(outline);
  const fields = Object.entries(value).flatMap(([name, field]) => {
    const inner = properties ? properties[name] : additionalProperties || {};
    const isDefault = field === undefined || isDeepStrictEqual(field, inner?.default ?? []);
    return !inner || isDefault ? [] : [[name, withoutDefaults(field, inner)] as const];
  });
  return outline.anyOf && fields.length === 1 && typeof fields[0]?.[1] === 'string'
    ? fields[0][1]
    : Object.fromEntries(fields);
}

function fieldLines({ kind, def }: Subject): string[] {
  if (kind === 'player') return [];
  const fields = Object.entries(withoutDefaults(def, outlineFor(kind)) as object);
  return fields.flatMap(([name, value]) => {
    if (LISTED_APART.includes(name)) return [];
    if (typeof value === 'string') return value.includes('\n') ? section(name, [value]) : `${name}: ${value}`;
    if (Array.isArray(value) && value.some(isFields))
      return section(
        name,
        value.map((item, index) => `${index + 1}. ${inline(item)}`),
      );
    if (isFields(value))
      return section(
        name,
        Object.entries(value).map(([key, field]) => `${key}: ${inline(field)}`),
      );
    return `${name}: ${inline(value)}`;
  });
}

function stateLines({ world }: Builder, { kind, key, live }: Subject): string[] {
  if (!live) {
    const copies = [...((kind === 'mob' ? world.mobTemplates : world.itemTemplates).get(key)?.live ?? [])];
    return copies.length ? some('Copies', copies, (copy) => `#${copy.gid} in ${copy.location?.key}`) : ['Copies: none'];
  }
  if (live.kind === 'zone') {
    const lists = [live.def.rooms, live.def.mobs, live.def.objects].map((defined) => Object.keys(defined));
    return ['Rooms', 'Mobs', 'Objects'].map((title, index) => `${title}: ${lists[index]?.join(', ') || 'none'}`);
  }
  if (live.kind === 'room') {
    const doors = live.exits.flatMap((exit) => (exit.def.door ? `${exit.direction} ${exit.state}` : []));
    return [...(doors.length ? [`Doors: ${doors.join(', ')}`] : []), ...some('Here', [...live.people, ...live.items])];
  }
  if (live.kind === 'object')
    return [`In: ${numbered(live.holder)}${live.worn ? `, worn on ${live.worn}` : ''}`, ...some('Holds', live.items)];
  const pools = Object.entries({ hp: live.hp, m: live.mana, mv: live.moves }).map(
    ([unit, { now, max }]) => `${now}/${max}${unit}`,
  );
  return [
    ...(live.kind === 'player'
      ? [`Level ${live.level} ${live.race}, ${live.role}${live.zones.length ? ` of ${live.zones.join(', ')}` : ''}`]
      : []),
    `In: ${live.room.label}, ${live.position}, ${pools.join(' ')}, ${live.gold} gold`,
    ...some('Wears', live.equipment),
    ...some('Carries', live.inventory),
  ];
}

function triggerLines({ engine }: Builder, { def }: Subject): string[] {
  return (def?.triggers ?? []).map(({ type, phrase, prog, actor }, index) => {
    const source = engine.scripting.progs.find(prog)?.source;
    const [firstLine, ...more] = source?.code.split('\n') ?? [];
    const isInline = source && prog.startsWith(`${source.file}:`);
    const runs = isInline ? `lua ${firstLine}${more.length ? ' ...' : ''}` : `prog ${prog}`;
    const parts = [`${index + 1}.`, type, phrase && `'${phrase}'`, actor && `as ${actor}`, runs];
    return `${parts.filter(Boolean).join(' ')} (${source?.file}:${source?.line})`;
  });
}

function tagLines({ def, live }: Subject): string[] {
  const lines = (scope: string, entries: readonly TagEntry[] = [], note = ''): string[] =>
    entries.map(([key, value]) => {
      const text = plain(describeValue(value, true));
      return `${scope}.${plain(key)} = ${text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}...` : text}${note}`;
    });
  const inherited = Object.entries(def?.tags ?? {}).filter(([key]) => live?.tags.get(key) === undefined);
  return [
    ...lines('TAG', live?.tags.entries()),
    ...lines('TAG', inherited, ' (from the definition)'),
    ...lines('TEMPTAG', live?.tempTags.entries()),
    ...lines('CTAG', live?.kind === 'player' ? live.ctags.entries() : []),
  ];
}

function timerLines({ world, engine }: Builder, { live }: Subject): string[] {
  if (!live) return [];
  const timers = [...live.owned].filter((thing) => thing instanceof Timer).sort((a, b) => a.due - b.due);
  const runs = new Map(engine.scripting.waitingOf(live).map((run) => [run.timer, run.root.prog.source]));
  const lines = timers.slice(0, MOST_LISTED).map((timer) => {
    const source = runs.get(timer);
    const seconds = Math.max(0, (timer.due - world.clock.now()) / 1000).toFixed(1);
    return `${timer.label}, due in ${seconds}s${source ? ` (${source.file}:${source.line})` : ''}`;
  });
  return timers.length > MOST_LISTED ? [...lines, `and ${timers.length - MOST_LISTED} more`] : lines;
}

function statLines(builder: Builder, subject: Subject): string[] {
  const { kind, key, live } = subject;
  const place = kind === 'player' ? undefined : builder.placeOf(kind, key);
  return [
    `${live ? numbered(live) : `${kind} ${key}`}${place ? ` (${place.file}:${place.line})` : ''}`,
    ...fieldLines(subject),
    ...stateLines(builder, subject),
    ...section('Triggers', triggerLines(builder, subject)),
    ...section('Tags', tagLines(subject)),
    ...section('Timers', timerLines(builder, subject)),
  ];
}

function listing(name: string, help: string, linesOf: (builder: Builder, subject: Subject) => string[]): Command {
  return buildingCommand({
    name,
    usage: '[room|zone|mob|obj|player] [WHICH]',
    help: `${help} Name it by a word if it is here, or else by its key or #number. Alone, it means this room.`,
    run(builder, line) {
      const subject = anySubject(builder, line);
      builder.tell(linesOf(builder, subject).join('\n') || `The ${subject.kind} ${subject.key} has no ${name}.`);
    },
  });
}

export const INSPECTING_COMMANDS = [
  listing('stat', 'Shows where something is defined, with its fields, state, triggers, TAGs and timers.', statLines),
  listing('triggers', 'Lists the triggers of something, by number.', triggerLines),
  listing('tags', 'Lists the TAGs of something.', (_, subject) => tagLines(subject)),
];
