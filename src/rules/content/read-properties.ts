import type { z } from 'zod';
import type { Properties } from '../../tiled/model.ts';
import type { Problem } from '../../tiled/problem.ts';
import { describeIssue } from './describe-issue.ts';

export interface ReadProperties<Value> {
  /** Absent when a known property is wrong. */
  value: Value | undefined;
  complaints: Pick<Problem, 'message' | 'cure'>[];
  /** The properties that the schema does not know. */
  strangers: string[];
}

/** Reads the properties that a schema knows. Tiled has no "absent", so empty text counts as that. */
export function readProperties<Schema extends z.ZodObject>(
  schema: Schema,
  properties: Properties,
): ReadProperties<z.output<Schema>> {
  const knows = (name: string) => Object.hasOwn(schema.shape, name);
  const given = Object.entries(properties).filter(([name, value]) => knows(name) && value !== '');
  const result = schema.safeParse(Object.fromEntries(given), { reportInput: true });
  return {
    value: result.data,
    complaints: (result.error?.issues ?? [])
      .flatMap((issue) => describeIssue(issue, schema))
      .map(({ message, cure }) => ({ message, cure })),
    strangers: Object.keys(properties).filter((name) => !knows(name)),
  };
}
