import type { z } from 'zod';
import { jsonSchemaOf, type Outline } from '../../content/yaml/outline.js';

type Schema = Record<string, unknown>;

const NUMBER_IN_QUOTES: Record<string, string> = { integer: '^[-+]?\\d+(\\.0+)?$', number: '^[-+]?\\d+(\\.\\d+)?$' };

/** JSON Schema's patterns have no flags. */
const inAnyCase = (word: string): string =>
  word
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/[a-z]/gi, (each) => `[${each.toLowerCase()}${each.toUpperCase()}]`);

const mapValues = <T>(record: Record<string, T>, convert: (value: T, name: string) => Schema): Record<string, Schema> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, convert(value, name)]));

/** A field or list item that is left empty counts as absent. */
function loosenOptional(outline: Outline, pointer: string): Schema {
  const schema = loosen(outline, pointer);
  if (schema.type) return { ...schema, type: [schema.type, 'null'].flat() };
  if (Array.isArray(schema.anyOf)) return { ...schema, anyOf: [...schema.anyOf, { type: 'null' }] };
  return schema;
}

function loosenFields({ required = [] }: Outline, fields: Record<string, Outline>, pointer: string): Schema {
  const names = Object.keys(fields);
  const at = (name: string): string => `${pointer}/properties/${name}`;
  const otherCases = names.map((name) => [`^(?!${name}$)${inAnyCase(name)}$`, { $ref: at(name) }]);
  return {
    type: 'object',
    properties: mapValues(fields, (field, name) =>
      (required.includes(name) ? loosen : loosenOptional)(field, at(name)),
    ),
    patternProperties: { ...Object.fromEntries(otherCases), '^<<$': {} },
    additionalProperties: false,
    // A required field may be there in other letters, or come from a merge.
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
    ...(required.length ? { if: { propertyNames: { enum: names } }, then: { required } } : {}),
  };
}

/** Widens a schema to what `content/yaml/shaper.ts` makes sense of. `pointer` is where the result will be. */
function loosen(outline: Outline, pointer: string): Schema {
  const { refers, defines, title, description, default: fallback, $defs, ...rules } = outline;
  const notes = { title, description, default: fallback };
  const { type, anyOf, items, propertyNames, additionalProperties, properties, $ref } = rules;
  if ($ref) return { ...notes, anyOf: [{ $ref }] };
  if (anyOf) return { ...notes, anyOf: anyOf.map((choice, index) => loosen(choice, `${pointer}/anyOf/${index}`)) };
  if (rules.enum) {
    const pattern = `^(${rules.enum.map((word) => inAnyCase(String(word))).join('|')})$`;
    return { ...notes, anyOf: [{ enum: rules.enum }, { type: 'string', pattern }] };
  }
  if (items) {
    const itemPointer = `${pointer}/anyOf/0/items`;
    return { ...notes, anyOf: [{ ...rules, items: loosenOptional(items, itemPointer) }, { $ref: itemPointer }] };
  }
  if (properties) return { ...notes, ...loosenFields(outline, properties, pointer) };
  if (additionalProperties && propertyNames?.enum) {
    // Editors offer the names of properties, and not the words of `propertyNames`.
    const fields = Object.fromEntries(propertyNames.enum.map((name) => [name, additionalProperties]));
    return { ...notes, ...loosenFields({}, fields, pointer) };
  }
  if (additionalProperties) {
    return {
      ...notes,
      type,
      propertyNames: propertyNames && loosen(propertyNames, `${pointer}/propertyNames`),
      additionalProperties: loosenOptional(additionalProperties, `${pointer}/additionalProperties`),
    };
  }
  if (type === 'string') return { ...notes, ...rules, type: refers || defines ? type : [type, 'number', 'boolean'] };
  const pattern = NUMBER_IN_QUOTES[type ?? ''];
  return { ...notes, ...rules, ...(pattern ? { type: [type, 'string'], pattern } : {}) };
}

/** A JSON Schema for editors, which must not mark a file that the loader would take. */
export function editorSchema(schema: z.ZodType): Schema {
  const root = jsonSchemaOf(schema);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...loosen(root, '#'),
    $defs: root.$defs && mapValues(root.$defs, (each, name) => loosen(each, `#/$defs/${name}`)),
  };
}
