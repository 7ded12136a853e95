export type JsonPath = readonly (string | number)[];

export const asTable = (value: unknown): Record<string, unknown> | undefined =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : undefined;

/** The members of an object. Anything else has none. */
export const membersOf = (value: unknown): Map<string, unknown> => new Map(Object.entries(asTable(value) ?? {}));

/** The strings in a value that should be one string or a list of them, each with its path. */
export function wordsIn(value: unknown, path: JsonPath = []): { name: string; path: JsonPath }[] {
  if (Array.isArray(value)) return value.flatMap((member, index) => wordsIn(member, [...path, index]));
  return typeof value === 'string' ? [{ name: value, path }] : [];
}
