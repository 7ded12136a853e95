import type { z } from 'zod';

type Schema = z.core.JSONSchema.JSONSchema;
type Member = Schema | boolean;

const PATCHED = '-patch';

const mapValues = <T>(table: Record<string, T>, change: (value: T) => T) =>
  Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value)]));

function orNull(member: Member): Member {
  if (typeof member === 'boolean') return member;
  const { description, ...rest } = patchOf(member);
  return { description, anyOf: [rest, { type: 'null' }] };
}

/** Lists are replaced whole, so what they hold keeps its schema. */
function patchOf(whole: Schema): Schema {
  const { required: _, default: __, ...schema } = whole;
  const { $ref, properties, additionalProperties, anyOf, allOf } = schema;
  return {
    ...schema,
    ...($ref && { $ref: $ref + PATCHED }),
    ...(properties && { properties: mapValues(properties, orNull) }),
    ...(additionalProperties && { additionalProperties: orNull(additionalProperties) }),
    ...(anyOf && { anyOf: anyOf.map(patchOf) }),
    ...(allOf && { allOf: allOf.map(patchOf) }),
  };
}

/** The JSON Schema of a merge patch to what another describes: any field may be left out, or be null. */
export function patchSchema({ definitions: given, ...schema }: Schema): Schema {
  const definitions = Object.entries((given ?? {}) as Record<string, Schema>);
  const patch = patchOf(schema);
  const isPatched = ([name]: [string, Schema]) => JSON.stringify(patch).includes(`/${name}${PATCHED}"`);
  const patched = definitions.some(isPatched) ? definitions.map(([name, it]) => [name + PATCHED, patchOf(it)]) : [];
  return definitions.length > 0 ? { ...patch, definitions: Object.fromEntries([...definitions, ...patched]) } : patch;
}
