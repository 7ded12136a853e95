import { z } from 'zod';

const bound = z.number().optional();

/** An exact number, or bounds on one. */
export const comparison = z.union([
  z.number(),
  z.strictObject({ atLeast: bound, atMost: bound, above: bound, below: bound }),
]);

export type Comparison = z.output<typeof comparison>;

export function compare(wanted: Comparison, value: number): boolean {
  if (typeof wanted === 'number') return value === wanted;
  const { atLeast = -Infinity, atMost = Infinity, above = -Infinity, below = Infinity } = wanted;
  return value >= atLeast && value <= atMost && value > above && value < below;
}
