/** The item with the lowest score; the first of them on a tie. */
export function lowest<T>(items: Iterable<T>, score: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore = Infinity;
  for (const item of items) {
    const value = score(item);
    if (best === undefined || value < bestScore) [best, bestScore] = [item, value];
  }
  return best;
}

export const highest = <T>(items: Iterable<T>, score: (item: T) => number): T | undefined =>
  lowest(items, (item) => -score(item));
