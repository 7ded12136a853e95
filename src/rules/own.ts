/** What a table holds under an id that may be missing. An id such as "constructor" finds nothing inherited. */
export const own = <T>(table: Readonly<Record<string, T>>, id: string): T | undefined =>
  Object.hasOwn(table, id) ? table[id] : undefined;
