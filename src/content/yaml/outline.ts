import { z } from 'zod';
import type { KeyKind } from '../schema/fields.js';

/** The part of JSON Schema that our schemas produce. */
export interface Outline {
  type?: string;
  title?: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  properties?: Record<string, Outline>;
  required?: string[];
  propertyNames?: Outline;
  additionalProperties?: Outline | false;
  items?: Outline;
  anyOf?: Outline[];
  refers?: KeyKind;
  defines?: KeyKind;
  $ref?: string;
  $defs?: Record<string, Outline>;
}

export function jsonSchemaOf(schema: z.ZodType): Outline {
  return z.toJSONSchema(schema, { io: 'input' }) as Outline;
}

const outlines = new WeakMap<z.ZodType, Outline>();

/** What a schema accepts, with references replaced by what they name, so it may hold cycles. */
export function outlineOf(schema: z.ZodType): Outline {
  const known = outlines.get(schema);
  if (known) return known;
  const root = jsonSchemaOf(schema);
  const link = (_key: string, value: Outline | undefined): unknown => {
    if (typeof value?.$ref === 'string') references.push(value);
    return value;
  };
  const references: Outline[] = [];
  const outline: Outline = JSON.parse(JSON.stringify(root), link);
  for (const reference of references) Object.assign(reference, outline.$defs?.[reference.$ref?.split('/').pop() ?? '']);
  outlines.set(schema, outline);
  return outline;
}
