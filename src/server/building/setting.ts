import { FieldPath, longForm, type Update } from '../../content/edit/field-path.js';
import type { Outline } from '../../content/yaml/outline.js';
import { firstWord } from '../../game/targets.js';
import { OPPOSITE } from '../../world/directions.js';
import { AreaEdit, type Named, outlineFor } from './area-edit.js';
import { type Builder, buildingCommand } from './builder.js';
import { directionNamed, takeDefinition } from './subjects.js';
import { isFreeText, typedUpdate } from './typed-value.js';

/** What the two sides of a door have in common. */
const DOOR_FIELDS = ['door', 'state', 'key'];
const WHAT = 'room [KEY]|zone [KEY]|mob WHICH|obj WHICH|exit DIRECTION';

interface Target {
  subject: Named;
  /** Absent when no field was named. */
  path: FieldPath | undefined;
  outline: Outline;
  value: string;
  /** The field's value in the running world, defaults included. */
  current?: unknown;
  /** The same field of the door, seen from the next room. */
  otherSide?: { subject: Named; path: string };
}

function readExit(builder: Builder, line: string): Target {
  const { room } = builder;
  const [word, afterDirection] = firstWord(line);
  if (!word) throw builder.misuse();
  const direction = directionNamed(word);
  const [field, value] = firstWord(afterDirection);
  const exit = new FieldPath(outlineFor('room'), `exits.${direction}`);
  const path = field ? new FieldPath(outlineFor('room'), `${exit.name}.${field}`) : undefined;
  const target: Target = { subject: { kind: 'room', key: room.key }, path, outline: (path ?? exit).outline, value };
  const next = builder.world.rooms.get(room.def.exits[direction]?.to ?? '');
  const back = OPPOSITE[direction];
  if (next?.def.exits[back]?.to === room.key && DOOR_FIELDS.includes(field.toLowerCase()))
    target.otherSide = { subject: { kind: 'room', key: next.key }, path: `exits.${back}.${field}` };
  return target;
}

function readTarget(builder: Builder, line: string): Target {
  const [kind, afterKind] = firstWord(line);
  if (kind.toLowerCase() === 'exit') return readExit(builder, afterKind);
  const isZoneField = (word: string): boolean => Object.hasOwn(outlineFor('zone').properties ?? {}, word.toLowerCase());
  const [subject, rest] = takeDefinition(builder, line, isZoneField);
  const [field, value] = firstWord(rest);
  const outline = outlineFor(subject.kind);
  const path = field ? new FieldPath(outline, field) : undefined;
  const current = path && Reflect.get(subject.def ?? {}, path.name);
  return { subject, path, outline: path?.outline ?? outline, value, current };
}

function explain(outline: Outline): string {
  const inner = longForm(outline.items ?? outline);
  const words = inner.enum ?? inner.propertyNames?.enum;
  const fields = Object.entries(inner.properties ?? {}).map(([name, field]) => `  ${name}: ${field.description ?? ''}`);
  return [outline.description ?? [], words ? `Choose from: ${words.join(', ')}` : [], fields].flat(2).join('\n');
}

function apply(builder: Builder, { subject, otherSide }: Target, path: FieldPath, update: Update, verb: string): void {
  const edit = new AreaEdit(builder).update(subject, path.name, update);
  const isOurs = otherSide && builder.mayChange(builder.zoneOf('room', otherSide.subject.key) ?? '');
  if (isOurs) edit.update(otherSide.subject, otherSide.path, update);
  const sides = isOurs ? ', on both sides,' : otherSide ? ', on this side alone,' : '';
  edit.save(`${verb} ${path.name} of ${subject.kind} ${subject.key}${sides}`);
}

export const SETTING_COMMANDS = [
  buildingCommand({
    name: 'set',
    usage: `${WHAT} [FIELD [VALUE]]`,
    help: 'Sets a field of a definition, and saves it in the area file. Without a field it lists them; without a value it explains the field, or asks for several lines of text. A list takes `a b` or `+a -b`. Dots reach inside: `tags.mood`, `mobs.1.equipment`.',
    run(builder, line) {
      const target = readTarget(builder, line);
      const { subject, path, outline, value, current } = target;
      if (!path || (!value && !isFreeText(outline)))
        return builder.tell(explain(outline) || `Give a value for ${path?.name}.`);
      builder.requireZone(builder.zoneOf(subject.kind, subject.key));
      if (value) apply(builder, target, path, typedUpdate(value, path, current), 'Set');
      else builder.compose((text) => apply(builder, target, path, () => text, 'Set'));
    },
  }),
  buildingCommand({
    name: 'unset',
    usage: `${WHAT} FIELD`,
    help: 'Takes a field out of a definition, so that it has its default.',
    run(builder, line) {
      const target = readTarget(builder, line);
      if (!target.path || target.value) throw builder.misuse();
      apply(builder, target, target.path, () => undefined, 'Cleared');
    },
  }),
];
