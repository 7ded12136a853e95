import { z } from 'zod';
import { reference } from '../content/reference.ts';
import type { Entity } from '../entities/entity.ts';
import { own } from '../own.ts';
import { CONDITIONS } from './conditions.ts';
import type { Facts, Subject } from './facts.ts';
import { heldItems, subjectIn, subjectOf, type Tagged } from './subjects.ts';

type Conditions = { [Name in keyof typeof CONDITIONS]?: z.output<(typeof CONDITIONS)[Name]['schema']> };

/** A question about the game, and perhaps about a subject. Every part that is given must hold. */
export interface Filter extends Conditions {
  all?: Filter[];
  any?: Filter[];
  not?: Filter;
  hero?: Filter;
  holds?: ItemFilter;
  wears?: ItemFilter;
  /** How many `holds` asks for. */
  count?: number;
  /** What the player is told, in place of a description made from its parts. */
  says?: string;
}

/** An item's id, or a filter that items are asked about. */
export type ItemFilter = string | Filter;

const nested = z.lazy(() => filterSchema);
export const itemFilterSchema: z.ZodType<ItemFilter> = z.union([reference('item'), nested]);

export const filterSchema: z.ZodType<Filter> = z.strictObject({
  ...Object.fromEntries(Object.entries(CONDITIONS).map(([name, { schema }]) => [name, schema])),
  all: z.array(nested).optional().describe('Each of these filters holds.'),
  any: z.array(nested).optional().describe('At least one of these filters holds.'),
  not: nested.optional().describe('This filter does not hold.'),
  hero: nested.optional().describe('Some hero of the party, as the subject, passes this filter.'),
  holds: itemFilterSchema.optional().describe('The party has such an item, in the bag or worn.'),
  count: z.int().min(1).optional().describe('How many `holds` asks for. One, when absent.'),
  wears: itemFilterSchema
    .optional()
    .describe('The subject wears such an item if it is a hero, or else some hero does.'),
  says: z.string().min(1).optional().describe('How the filter is put to the player.'),
});

export function matches(filter: Filter, facts: Facts, subject?: Subject): boolean {
  const { all, any, not, hero, holds, wears, count = 1, says: _, ...plain } = filter;
  const { party } = facts.state;
  const passes = (part: Filter) => matches(part, facts, subject);
  const wearers = subject?.entity?.hero ? [subject.entity] : party;
  return (
    // Each value was read by the schema of the condition that tests it.
    Object.entries(plain).every(([name, wanted]) =>
      CONDITIONS[name as keyof Conditions].test(wanted as never, facts, subject),
    ) &&
    (all?.every(passes) ?? true) &&
    (any?.some(passes) ?? true) &&
    (!not || !passes(not)) &&
    (!hero || select(hero, facts, party).length > 0) &&
    (!holds || select(holds, facts, heldItems(facts.state)).length >= count) &&
    (!wears || wearers.some(({ contents = [] }) => select(wears, facts, contents).length > 0))
  );
}

/** The entities that pass: the axes in a bag, the heroes of level 5. */
export function select<T extends Entity>(filter: ItemFilter, facts: Facts, entities: readonly T[]): T[] {
  // Quests ask this of the whole bag on every tick.
  if (typeof filter === 'string') return entities.filter(({ id, kind = id }) => kind === filter);
  return entities.filter((entity) => matches(filter, facts, subjectOf(facts.content, entity)));
}

/** The definitions that pass: the fire skills, the tables that a foe drops from. */
export const query = (filter: Filter, facts: Facts, table: Tagged): string[] =>
  Object.keys(table).filter((id) => matches(filter, facts, subjectIn(table, id)));

/** Whether one of the conditions in `conditions.json` holds. With none named, it does. */
export const holdsNow = (facts: Facts, condition: string | undefined): boolean =>
  condition === undefined || matches(own(facts.content.conditions, condition) ?? {}, facts);
