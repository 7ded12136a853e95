import { asTable, membersOf, type JsonPath } from '../json.ts';

/** RFC 7386: objects merge field by field, null removes, and anything else replaces. */
export function mergePatch(target: unknown, patch: unknown): unknown {
  if (!asTable(patch)) return patch;
  const merged = membersOf(target);
  for (const [key, value] of membersOf(patch)) {
    if (value === null) merged.delete(key);
    else merged.set(key, mergePatch(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

/** Whether a patch has a hand in what lies at a path, or makes the object from which that is missing. */
export function writesAt(target: unknown, patch: unknown, [step, ...rest]: JsonPath): boolean {
  if (step === undefined || !asTable(patch) || !asTable(target)) return true;
  const [key, changes] = [String(step), membersOf(patch)];
  return changes.has(key) && writesAt(membersOf(target).get(key), changes.get(key), rest);
}

export interface Clash {
  path: JsonPath;
  earlier: unknown;
  later: unknown;
}

/** The places at which one patch undoes another. */
export function clashesOf(earlier: unknown, later: unknown, path: JsonPath = []): Clash[] {
  if (!asTable(earlier) || !asTable(later)) {
    return JSON.stringify(earlier) === JSON.stringify(later) ? [] : [{ path, earlier, later }];
  }
  const before = membersOf(earlier);
  return [...membersOf(later)].flatMap(([key, value]) =>
    before.has(key) ? clashesOf(before.get(key), value, [...path, key]) : [],
  );
}
