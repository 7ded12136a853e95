import { distance } from 'fastest-levenshtein';
import { lowest } from '../best.ts';

const MOST_LISTED = 8;

/** The known name that an unknown one is likeliest a slip for. */
export function nearestName(wrong: string, known: Iterable<string>): string | undefined {
  const gap = (name: string) => distance(wrong.toLowerCase(), name.toLowerCase());
  const nearest = lowest(known, gap);
  return nearest !== undefined && gap(nearest) <= Math.max(2, Math.floor(wrong.length / 3)) ? nearest : undefined;
}

/** A cure for an unknown name: the nearest known one, or else what there is to choose from. */
export function suggest(wrong: string, known: Iterable<string>): string {
  const names = [...known];
  const nearest = nearestName(wrong, names);
  if (nearest !== undefined) return `Did you mean "${nearest}"?`;
  if (names.length === 0) return 'None is defined yet.';
  return `Choose from: ${names.slice(0, MOST_LISTED).join(', ')}${names.length > MOST_LISTED ? ' and others' : ''}.`;
}
