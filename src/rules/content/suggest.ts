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

const lettersOf = (name: string) => name.split('').sort().join('');

/** The known name that another is all but surely a slip for. Authors have names of their own, so this is strict. */
export function slipFor(name: string, known: Iterable<string>): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[\s_-]/g, '');
  const nearest = nearestName(name, known);
  if (nearest === undefined) return undefined;
  const [given, meant] = [plain(name), plain(nearest)];
  const allowed = meant.length > 6 || lettersOf(given) === lettersOf(meant) ? 2 : 1;
  return distance(given, meant) <= allowed ? nearest : undefined;
}
