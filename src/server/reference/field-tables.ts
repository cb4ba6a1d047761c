import type { Outline } from '../../content/yaml/outline.js';
import { code, table } from './markdown.js';

type Bounded = Outline & { minimum?: number; maximum?: number };

const TYPE_WORDS: Record<string, string> = { string: 'text', integer: 'whole number', boolean: 'true or false' };
/** Bounds this wide only guard against overflow, and would be noise. */
const NOTEWORTHY_BOUND = 1e9;

function range({ minimum = Number.NEGATIVE_INFINITY, maximum = Number.POSITIVE_INFINITY }: Bounded): string {
  const from = minimum > -NOTEWORTHY_BOUND ? ` from ${minimum}` : '';
  return `${from}${maximum < NOTEWORTHY_BOUND ? ` ${from ? '' : 'up '}to ${maximum}` : ''}`;
}

function defaultOf(field: Outline, isRequired: boolean): string {
  const written = JSON.stringify(field.default) ?? '';
  if (isRequired) return 'required';
  return ['', '""', '[]', '{}'].includes(written) ? '' : code(written.replace(/^"(.*)"$/, '$1'));
}

/** A heading and a table for each kind of mapping in a schema, starting with its root. */
export function fieldTables(root: Outline): string[] {
  const sections = new Map<string, Outline>();

  const sectionFor = (outline: Outline, name: string, within: string): string => {
    const fields = (each: Outline): string => Object.keys(each.properties ?? {}).join();
    const rival = sections.get(name);
    const title = rival && fields(rival) !== fields(outline) ? `${within} ${name}` : name;
    if (!sections.has(title)) sections.set(title, outline);
    return `[${title}](#${title.toLowerCase().replaceAll(' ', '-')})`;
  };

  const kindOf = (outline: Outline, name: string, within: string): string => {
    const inner = (each: Outline): string => kindOf(each, name, within);
    const { anyOf, items, propertyNames, additionalProperties, type = 'anything' } = outline;
    const keyKind = outline.refers ?? outline.defines;
    if (anyOf) return anyOf.map(inner).join(' or ');
    if (outline.enum) return outline.enum.map(code).join(', ');
    if (keyKind) return keyKind === 'prog' ? 'prog id' : `${keyKind} key`;
    if (items) return `list of ${inner(items)}`;
    if (outline.properties) return sectionFor(outline, outline.title ?? name, within);
    if (additionalProperties)
      return `map from ${inner(propertyNames ?? { type: 'string' })} to ${inner(additionalProperties)}`;
    return `${TYPE_WORDS[type] ?? type}${range(outline)}`;
  };

  sectionFor(root, root.title ?? 'file', '');
  const blocks: string[] = [];
  // Sections that a table links to are added as it is made, and the loop reaches them in their turn.
  for (const [title, { properties = {}, required = [] }] of sections) {
    const rows = Object.entries(properties).map(([name, field]) => [
      code(name),
      field.description ?? '',
      defaultOf(field, required.includes(name)),
      kindOf(field, name, title),
    ]);
    blocks.push(`## ${title}`, table(['Field', 'Meaning', 'Default', 'Value'], rows));
  }
  return blocks;
}
