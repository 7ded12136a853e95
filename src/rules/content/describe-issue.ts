import { z } from 'zod';
import { lowest } from '../best.ts';
import { membersOf, type JsonPath } from './json.ts';
import { suggest } from './suggest.ts';
import { formsAt } from './walk-schema.ts';

type Issue = z.core.$ZodIssue;

export interface Complaint {
  path: JsonPath;
  message: string;
  cure?: string;
}

const TYPE_NAMES: Partial<Record<string, string>> = {
  string: 'text in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list in [ ]',
  tuple: 'a pair in [ ]',
  object: 'fields in { }',
  record: 'fields in { }',
};

const shown = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));

/** Puts one of zod's issues in an author's words. */
export function describeIssue(issue: Issue, schema: z.ZodType): Complaint[] {
  const path = issue.path.filter((step) => typeof step !== 'symbol');
  const field = path.findLast((step) => typeof step === 'string');
  const subject = field === undefined ? 'The file' : `"${field}"`;
  const complaint = (message: string, cure?: string) => [{ path, message, cure }];
  const notAmong = (given: unknown, values: readonly unknown[]) =>
    given === undefined
      ? complaint(`${subject} is missing.`, 'Add it.')
      : complaint(`${subject} cannot be "${shown(given)}".`, suggest(shown(given), values.map(String)));

  if (issue.code === 'unrecognized_keys') {
    const known = keysAt(schema, path);
    return issue.keys.map((key) => strayKey([...path, key], known));
  }
  if (issue.code === 'invalid_key') {
    const known = keysAt(schema, path.slice(0, -1));
    if (known.length > 0) return [strayKey(path, known)];
    return complaint(`"${field}" cannot be an id.`, 'Use small letters, digits, - and _.');
  }
  if (issue.input === undefined) return complaint(`${subject} is missing.`, 'Add it.');
  if (issue.code === 'invalid_value') return notAmong(issue.input, issue.values);
  if (issue.code === 'invalid_union' && issue.discriminator !== undefined) {
    const kinds = formsAt(schema, path).flatMap((form) => (form instanceof z.ZodLiteral ? [...form.values] : []));
    return notAmong(membersOf(issue.input).get(issue.discriminator), kinds);
  }
  const meant = issue.code === 'invalid_union' ? lowest(issue.errors, remoteness) : undefined;
  if (meant && !meant.every(isWrongType)) {
    return meant.flatMap((inner) => describeIssue({ ...inner, path: [...path, ...inner.path] }, schema));
  }
  if (issue.code === 'too_small' && issue.input === '') return complaint(`${subject} is empty.`, 'Fill it in.');
  return complaint(`${subject} is wrong: ${causeOf(issue)}.`);
}

function strayKey(path: JsonPath, known: string[]): Complaint {
  const key = String(path.at(-1));
  return { path, message: `"${key}" means nothing here.`, cure: suggest(key, known) };
}

const isWrongType = ({ code, path }: Issue) => code === 'invalid_type' && path.length === 0;

/** How unlike a value is to one option of a union, judged by the issues that it has as that option. */
function remoteness(issues: Issue[]): number {
  if (issues.every(isWrongType)) return 2;
  return issues.every(({ code, path }) => code === 'invalid_value' && path.length === 0) ? 1 : 0;
}

function causeOf(issue: Issue): string {
  const types = (issue.code === 'invalid_union' ? issue.errors.flat() : [issue]).flatMap((it) =>
    it.code === 'invalid_type' ? (TYPE_NAMES[it.expected] ?? it.expected) : [],
  );
  if (types.length > 0) return `expected ${[...new Set(types)].join(', or ')}`;
  if (typeof issue.input === 'number') {
    const beyond = (bound: string) => `it is ${shown(issue.input)}, and must be ${bound}`;
    if (issue.code === 'too_small') return beyond(`${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}`);
    if (issue.code === 'too_big') return beyond(`${issue.inclusive ? 'at most' : 'below'} ${issue.maximum}`);
  }
  const cause = issue.message.replace(/^Invalid input: /, '');
  return cause.charAt(0).toLowerCase() + cause.slice(1);
}

/** The keys that a schema allows at a path, where they are fixed. */
const keysAt = (schema: z.ZodType, path: JsonPath): string[] => [
  ...new Set(
    formsAt(schema, path).flatMap((form) => {
      if (form instanceof z.ZodObject) return Object.keys(form.shape);
      return form instanceof z.ZodRecord && form.keyType instanceof z.ZodEnum ? form.keyType.options.map(String) : [];
    }),
  ),
];
