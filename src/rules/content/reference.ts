import { z } from 'zod';

/** The kinds of thing that content refers to by name. */
export type ReferenceKind =
  | 'hero'
  | 'foe'
  | 'skill'
  | 'encounter'
  | 'person'
  | 'item'
  | 'entity'
  | 'rarity'
  | 'table'
  | 'shop'
  | 'quest'
  | 'condition'
  | 'map'
  | 'knot'
  | 'figure'
  | 'object'
  | 'icon'
  | 'effect'
  | 'sound'
  | 'music';

export const id = z.string().regex(/^[a-z0-9][a-z0-9_-]*$/, 'use small letters, digits, - and _');

/** A name that must exist elsewhere. The schema says of which kind, so one walk checks them all. */
export const reference = (kind: ReferenceKind) => z.string().min(1).meta({ refersTo: kind });

export interface Reference {
  kind: ReferenceKind;
  name: string;
  path: (string | number)[];
}

export const referenceKindOf = (schema: z.core.$ZodType) =>
  z.globalRegistry.get(schema)?.refersTo as ReferenceKind | undefined;

/** Every reference within a value. The parts of it that do not fit the schema are passed over. */
export function* referencesIn(
  schema: z.core.$ZodType,
  value: unknown,
  path: Reference['path'] = [],
): Generator<Reference> {
  const kind = referenceKindOf(schema);
  if (kind && typeof value === 'string') {
    if (value !== '') yield { kind, name: value, path };
  } else if (schema instanceof z.ZodUnion) {
    const match = schema.options.find((option) => z.safeParse(option, value).success);
    if (match) yield* referencesIn(match, value, path);
  } else if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault) {
    yield* referencesIn(schema.unwrap(), value, path);
  } else if (schema instanceof z.ZodLazy) {
    yield* referencesIn(schema.unwrap(), value, path);
  } else if (typeof value === 'object' && value !== null) {
    for (const [key, member] of Object.entries(value)) {
      const inner = memberSchema(schema, key);
      if (inner) yield* referencesIn(inner, member, [...path, Array.isArray(value) ? Number(key) : key]);
    }
  }
}

function memberSchema(schema: z.core.$ZodType, key: string): z.core.$ZodType | undefined {
  if (schema instanceof z.ZodObject) return Object.hasOwn(schema.shape, key) ? schema.shape[key] : undefined;
  if (schema instanceof z.ZodRecord) return schema.valueType;
  return schema instanceof z.ZodArray ? schema.element : undefined;
}
