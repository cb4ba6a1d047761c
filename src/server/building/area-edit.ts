import { Draft } from '../../content/edit/draft.js';
import { editYaml } from '../../content/edit/edit-yaml.js';
import { FieldPath, type Update, withField } from '../../content/edit/field-path.js';
import { type Fields, inline, isFields } from '../../content/edit/render.js';
import { formatProblem, type Problem } from '../../content/problem.js';
import { areaSchema } from '../../content/schema/area.js';
import { type Outline, outlineOf } from '../../content/yaml/outline.js';
import { Refusal } from '../../world/refusal.js';
import type { Reloader } from '../reload/reloader.js';
import type { Builder, DefinitionKind } from './builder.js';

const MOST_PROBLEMS = 5;

export interface Named {
  kind: DefinitionKind;
  key: string;
}

/** What can be set on a definition. A zone's key and what it defines are not among its fields. */
export function outlineFor(kind: DefinitionKind): Outline {
  const area = outlineOf(areaSchema);
  if (kind !== 'zone') return area.properties?.[`${kind}s`]?.additionalProperties || {};
  const fields = Object.entries(area.properties ?? {});
  return {
    ...area,
    properties: Object.fromEntries(fields.filter(([name, field]) => name !== 'zone' && !field.propertyNames?.defines)),
  };
}

const sectionOf = (area: Fields, kind: DefinitionKind): Fields => (area[`${kind}s`] ?? {}) as Fields;

const listed = (problems: Problem[]): string => problems.slice(0, MOST_PROBLEMS).map(formatProblem).join('\n');

/** The changes of one command to area files. They are all checked, saved and made live together, or none is. */
export class AreaEdit {
  readonly #reloader: Reloader;
  readonly #changes = new Map<string, ((area: Fields) => Fields)[]>();
  readonly #newZones = new Map<string, string>();

  constructor(private readonly builder: Builder) {
    if (!builder.engine.reloader) throw new Refusal('This world has no files to edit.');
    this.#reloader = builder.engine.reloader;
  }

  #inZone(zone: string, change: (area: Fields) => Fields): this {
    this.builder.requireZone(zone);
    const file = this.#newZones.get(zone) ?? this.builder.placeOf('zone', zone)?.file;
    if (!file) throw new Refusal(`No file defines the zone ${zone}.`);
    const checked = (area: Fields): Fields => {
      if (String(area.zone).toLowerCase() !== zone) throw new Refusal(`${file} no longer holds the zone ${zone}.`);
      return change(area);
    };
    this.#changes.set(file, [...(this.#changes.get(file) ?? []), checked]);
    return this;
  }

  /** Changes the fields of a definition, as its file has them at the time of saving. */
  change({ kind, key }: Named, change: (fields: Fields) => Fields): this {
    const zone = this.builder.zoneOf(kind, key);
    if (!zone) throw new Refusal(`No area file defines the ${kind} ${key}.`);
    return this.#inZone(zone, (area) => {
      if (kind === 'zone') return change(area);
      const section = sectionOf(area, kind);
      const fields = section[key];
      if (!isFields(fields)) throw new Refusal(`The ${kind} ${key} is no longer in its file.`);
      return { ...area, [`${kind}s`]: { ...section, [key]: change(fields) } };
    });
  }

  update(named: Named, path: string, update: Update): this {
    const field = new FieldPath(outlineFor(named.kind), path);
    return this.change(named, (fields) => field.updated(fields, update));
  }

  define(zone: string, { kind, key }: Named, fields: Fields): this {
    return this.#inZone(zone, (area) => {
      const section = sectionOf(area, kind);
      if (Object.hasOwn(section, key)) throw new Refusal(`The ${kind} ${key} is in its file already.`);
      return withField(area, `${kind}s`, { ...section, [key]: fields }, outlineOf(areaSchema));
    });
  }

  defineZone(zone: string, name: string): this {
    this.#newZones.set(zone, `areas/${zone}.yaml`);
    return this.#inZone(zone, (area) => (name ? { ...area, name } : area));
  }

  #draft(file: string, changes: ((area: Fields) => Fields)[]): Draft {
    const [newZone] = [...this.#newZones].find(([, each]) => each === file) ?? [];
    const draft = new Draft(this.#reloader.files.worldDir, file, { isNew: newZone !== undefined });
    const text = newZone === undefined ? draft.text : `zone: ${inline(newZone)}\n`;
    draft.text = editYaml(file, text, outlineOf(areaSchema), (area) =>
      changes.reduce((data, change) => change(data), area),
    );
    return draft;
  }

  /** `summary` says what was done, to the builder and the log. */
  save(summary: string): void {
    const { builder } = this;
    const drafts = [...this.#changes].map(([file, changes]) => this.#draft(file, changes));
    const problems = this.#reloader.problemsWith(new Map(drafts.map((draft) => [draft.file, draft.loadedText])));
    if (problems.length) throw new Refusal(`Nothing was changed, since that would give:\n${listed(problems)}`);
    Draft.save(drafts);
    const files = [...this.#changes.keys()];
    const report = `${summary} in ${files.join(' and ')}.`;
    builder.world.log('info', `${builder.player.name}: ${report}`);
    builder.tell(report);
    this.#reloader.reload(files, builder.player);
  }
}
