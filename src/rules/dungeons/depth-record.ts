import { z } from 'zod';

/** The deepest floor that has been reached, kept by seed. */
export const DEPTH_RECORDS = { name: 'delve', schema: z.int().min(1), best: (a: number, b: number) => Math.max(a, b) };

/** Zero when there are none. */
export const deepestOf = (records: ReadonlyMap<string, number>): number =>
  [...records.values()].reduce(DEPTH_RECORDS.best, 0);
