import { z } from 'zod';
import type { JsonPath } from './json.ts';

type Schema = z.core.$ZodType;

/** A schema, and all that it may stand for at the same place: what it wraps, and each option of a union. */
export function formsOf(schema: Schema): Schema[] {
  if (schema instanceof z.ZodUnion) return [schema, ...schema.options.flatMap(formsOf)];
  const wraps =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodLazy;
  return wraps ? [schema, ...formsOf(schema.unwrap())] : [schema];
}

function memberForms(forms: readonly Schema[], key: string | number): Schema[] {
  const members = forms.flatMap((form): Schema | Schema[] => {
    if (typeof key === 'number') return form instanceof z.ZodArray ? form.element : [];
    if (form instanceof z.ZodObject) return Object.hasOwn(form.shape, key) ? form.shape[key] : [];
    return form instanceof z.ZodRecord ? form.valueType : [];
  });
  return [...new Set(members.flatMap(formsOf))];
}

/** The forms that a schema allows at a path. */
export const formsAt = (schema: Schema, path: JsonPath): Schema[] => path.reduce(memberForms, formsOf(schema));

export interface Part {
  value: unknown;
  path: JsonPath;
  forms: readonly Schema[];
}

/** A value and all within it that the schema has a place for. It need not be sound, so one fault hides no other. */
export function partsOf(schema: Schema, whole: unknown): Generator<Part> {
  function* walk({ value, path, forms }: Part): Generator<Part> {
    if (forms.length === 0) return;
    yield { value, path, forms };
    if (typeof value !== 'object' || value === null) return;
    for (const [name, member] of Object.entries(value)) {
      const key = Array.isArray(value) ? Number(name) : name;
      yield* walk({ value: member, path: [...path, key], forms: memberForms(forms, key) });
    }
  }
  return walk({ value: whole, path: [], forms: formsOf(schema) });
}
