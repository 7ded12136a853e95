import { z } from 'zod';
import { suggest } from './suggest.ts';

export interface Complaint {
  path: (string | number)[];
  message: string;
  cure?: string;
}

/** Puts one of zod's issues in an author's words. */
export function describeIssue(issue: z.core.$ZodIssue, schema: z.ZodType): Complaint[] {
  const path = issue.path.filter((step) => typeof step !== 'symbol');
  const field = path.findLast((step) => typeof step === 'string');
  if (issue.code === 'unrecognized_keys') {
    const known = fieldsAt(schema, path);
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: `"${key}" means nothing here.`,
      cure: suggest(key, known),
    }));
  }
  if (issue.code === 'invalid_key') {
    return [{ path, message: `"${field}" cannot be an id.`, cure: 'Use small letters, digits, - and _.' }];
  }
  if (issue.input === undefined) return [{ path, message: `"${field}" is missing.`, cure: 'Add it.' }];
  if (issue.code === 'invalid_value') {
    const given = typeof issue.input === 'string' ? issue.input : JSON.stringify(issue.input);
    return [{ path, message: `"${field}" cannot be "${given}".`, cure: suggest(given, issue.values.map(String)) }];
  }
  if (issue.code === 'too_small' && issue.input === '') {
    return [{ path, message: `"${field}" is empty.`, cure: 'Fill it in.' }];
  }
  const subject = field === undefined ? 'The file' : `"${field}"`;
  const cause = issue.message.replace(/^Invalid input: /, '');
  return [{ path, message: `${subject} is wrong: ${cause.charAt(0).toLowerCase()}${cause.slice(1)}.` }];
}

/** The field names that a schema allows at a path. */
function fieldsAt(schema: z.core.$ZodType | undefined, path: readonly (string | number)[]): string[] {
  const [step, ...rest] = path;
  if (schema instanceof z.ZodObject) {
    const shape: Record<string, z.core.$ZodType> = schema.shape;
    return step === undefined ? Object.keys(shape) : fieldsAt(shape[step], rest);
  }
  if (schema instanceof z.ZodRecord) return fieldsAt(schema.valueType, rest);
  if (schema instanceof z.ZodArray) return fieldsAt(schema.element, rest);
  if (schema instanceof z.ZodUnion) return [...new Set(schema.options.flatMap((option) => fieldsAt(option, path)))];
  if (schema instanceof z.ZodLazy) return fieldsAt(schema.unwrap(), path);
  const inner = schema && 'innerType' in schema._zod.def ? schema._zod.def.innerType : undefined;
  return inner instanceof z.ZodType ? fieldsAt(inner, path) : [];
}
