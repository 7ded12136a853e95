import { z } from 'zod';
import { reference } from '../content/reference.ts';

/** A question about the game's state. Every part that is given must hold. */
export const filterSchema = z.strictObject({
  flag: z.string().min(1).optional().describe('This flag is set.'),
  holds: reference('item').optional().describe('The party carries this item.'),
  get all() {
    return z.array(filterSchema).optional();
  },
  get any() {
    return z.array(filterSchema).optional();
  },
  get not() {
    return filterSchema.optional();
  },
});

export type Filter = z.output<typeof filterSchema>;

interface Facts {
  flags: readonly string[];
  items: readonly string[];
}

export function matches(filter: Filter, facts: Facts): boolean {
  const { flag, holds, all, any, not } = filter;
  return (
    (flag === undefined || facts.flags.includes(flag)) &&
    (holds === undefined || facts.items.includes(holds)) &&
    (all?.every((part) => matches(part, facts)) ?? true) &&
    (any?.some((part) => matches(part, facts)) ?? true) &&
    (not === undefined || !matches(not, facts))
  );
}
