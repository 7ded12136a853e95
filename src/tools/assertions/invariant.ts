/** By what each claims: the names of whatever breaks it. */
export type Invariants<Subject> = Record<string, (subject: Subject) => readonly string[]>;

/** Each claim that does not hold, with what breaks it. */
export const breachesOf = <Subject>(invariants: Invariants<Subject>, subject: Subject): string[] =>
  Object.entries(invariants).flatMap(([claim, culpritsIn]) => {
    const culprits = culpritsIn(subject);
    return culprits.length > 0 ? `${claim} (${culprits.slice(0, 5).join(', ')})` : [];
  });

export const unless = (holds: boolean, culprit: unknown): string[] => (holds ? [] : [String(culprit)]);

export function repeatsIn(keys: readonly string[]): string[] {
  const seen = new Set<string>();
  return keys.filter((key) => seen.size === seen.add(key).size);
}

export const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;
