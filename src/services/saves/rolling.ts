import type { SaveSummary } from '../../rules/saves/save.ts';
import type { Entry } from './entry.ts';

const MINUTE_MS = 60_000;

/** For each playthrough. */
const AUTOSAVES_KEPT = 4;

/** One autosave is written over for this much play, and is then left behind for another. */
export const STRETCH_MS = 5 * MINUTE_MS;

/** So that loading again and again cannot roll away what has only just been played. */
export const GRACE_MS = 10 * MINUTE_MS;

export const stretchOf = ({ playMs }: Pick<SaveSummary, 'playMs'>): number => Math.floor(playMs / STRETCH_MS);

/** Of one playthrough's autosaves, those to remove as another begins. One that cannot be read is never among them. */
export function rolledAway(autosaves: readonly Entry[], now: number): string[] {
  const sound = autosaves
    .toSorted((a, b) => b.revision - a.revision)
    .flatMap(({ key, newest }) => (newest.save ? [{ key, ...newest.save.summary }] : []));
  const furthest = Math.max(...sound.map(({ playMs }) => playMs));
  return sound
    .slice(AUTOSAVES_KEPT - 1)
    .filter(({ playMs, savedAt }) => playMs < furthest && now - savedAt > GRACE_MS)
    .map(({ key }) => key);
}
