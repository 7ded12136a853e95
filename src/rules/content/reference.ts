import { z } from 'zod';
import type { JsonPath } from './json.ts';
import { partsOf } from './walk-schema.ts';

/** The kinds of thing that content refers to by name. */
export type ReferenceKind =
  | 'hero'
  | 'foe'
  | 'skill'
  | 'status'
  | 'temperament'
  | 'encounter'
  | 'person'
  | 'item'
  | 'entity'
  | 'rarity'
  | 'table'
  | 'shop'
  | 'quest'
  | 'chapter'
  | 'condition'
  | 'map'
  | 'knot'
  | 'figure'
  | 'object'
  | 'icon'
  | 'effect'
  | 'sound'
  | 'music'
  | 'ambience';

export const id = z.string().regex(/^[a-z0-9][a-z0-9_-]*$/, 'use small letters, digits, - and _');

/** A name that must exist elsewhere. The schema says of which kind, so one walk checks them all. */
export const reference = (kind: ReferenceKind) => z.string().min(1).meta({ refersTo: kind });

export interface Reference {
  kind: ReferenceKind;
  name: string;
  path: JsonPath;
}

const referenceKindOf = (schema: z.core.$ZodType) =>
  z.globalRegistry.get(schema)?.refersTo as ReferenceKind | undefined;

/** Every reference within a value. The parts of it that do not fit the schema are passed over. */
export function* referencesIn(schema: z.core.$ZodType, whole: unknown): Generator<Reference> {
  for (const { value, path, forms } of partsOf(schema, whole)) {
    if (typeof value !== 'string' || value === '') continue;
    const kind = forms.map(referenceKindOf).find(Boolean);
    if (kind) yield { kind, name: value, path };
  }
}
