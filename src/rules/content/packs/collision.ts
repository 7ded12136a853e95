import type { Problem } from '../../../tiled/problem.ts';
import { packOf } from './folders.ts';

/** What a layer does to something, and where it says so. */
export interface Claim extends Pick<Problem, 'file' | 'place'> {
  verb: 'sets' | 'changes' | 'removes' | 'has';
}

/** A warning at the later of two claims to one thing, if two packs make them. To override the game is no collision. */
export function collision(what: string, earlier: Claim, { verb, file, place }: Claim): Problem[] {
  const [loser, winner] = [packOf(earlier.file), packOf(file)];
  if (loser === undefined || loser === winner) return [];
  const where = [earlier.file, earlier.place?.split(',')[0]].filter(Boolean).join(', ');
  const message =
    `The packs "${loser}" and "${winner}" collide: "${winner}" ${verb} ${what}, ` +
    `which "${loser}" ${earlier.verb}${earlier.verb === verb ? ' too' : ''} (${where}).`;
  return [{ severity: 'warning', file, place, message, cure: 'The later in "packs" wins.' }];
}

/** Each pair of a list, the earlier first. */
export const pairsOf = <T>(list: readonly T[]): [T, T][] =>
  list.flatMap((later, index) => list.slice(0, index).map((earlier): [T, T] => [earlier, later]));
