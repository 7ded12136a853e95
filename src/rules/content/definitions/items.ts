import { z } from 'zod';
import { filterSchema, itemFilterSchema } from '../../filters/filter.ts';
import { STAT_NAMES } from '../../stats/stat-names.ts';
import { reference } from '../reference.ts';
import { boon, count, modifiers, rangeOf, tags, text, weight } from './parts.ts';
import { tweaks } from './tweaks.ts';

export const SLOTS = ['weapon', 'armour', 'trinket'] as const;
export type Slot = (typeof SLOTS)[number];

const howMany = rangeOf(count.max(100)).default(1);

export const item = z.strictObject({
  name: text,
  description: text,
  icon: reference('icon'),
  tags,
  value: count.default(0).describe('Its price. What is worth nothing cannot be sold.'),
  slot: z.enum(SLOTS).optional().describe('Where it is worn.'),
  requires: filterSchema.optional().describe('What a hero must be to wear it.'),
  modifiers: modifiers.describe('Rolled when it is made. They count while it is worn.'),
  tweaks,
  sockets: rangeOf(count.max(6)).default(0),
  rarity: reference('rarity').optional().describe('A fixed rarity, with no affixes. Drawn when it drops, if absent.'),
  unique: z.boolean().default(false).describe('Loot tables give it only once.'),
  bonus: z.partialRecord(z.enum(STAT_NAMES), count).default({}).describe("Added to every hero's stats, from the bag."),
  gem: z.strictObject({ modifiers, tweaks }).optional().describe('It goes in a socket, and gives these.'),
  skill: reference('skill').optional().describe('In battle any hero can use it up, for this skill.'),
  use: boon
    .extend({ on: filterSchema.optional().describe('The items that it coats. A hero takes it, when absent.') })
    .optional()
    .describe('It is used up, and leaves an enchantment.'),
});

export const rarity = z.strictObject({
  name: text,
  colour: z.string().regex(/^#[0-9a-f]{6}$/i, 'expected a colour such as #ffcc88'),
  weight,
  affixes: count.max(2).default(0).describe('One is a prefix or a suffix, and two are both.'),
});

export const affix = z.strictObject({
  name: text.describe('Such as "Keen" or "of Embers".'),
  place: z.enum(['prefix', 'suffix']),
  weight,
  on: filterSchema.default({}).describe('The items that may have it.'),
  modifiers,
  tweaks,
  value: count.default(0).describe("Added to the item's price."),
});

export const pattern = z.strictObject({
  name: text.describe('What the item becomes.'),
  on: filterSchema.default({}).describe('The items that it works in.'),
  gems: z.array(itemFilterSchema).min(1).max(6).describe('In this order, and no others.'),
  modifiers: modifiers.describe('On top of those of the item and its gems.'),
  tweaks,
});

const entry = z
  .strictObject({
    weight,
    when: filterSchema.optional().describe('It is left out of the draw unless this holds.'),
    item: itemFilterSchema.optional().describe('An id, or a filter that picks among the definitions evenly.'),
    rarity: reference('rarity').optional().describe('In place of drawing one.'),
    table: reference('table').optional(),
    gold: rangeOf(count).optional(),
    count: howMany,
  })
  .describe('With no item, table or gold, it gives nothing.');

export const lootTable = z.strictObject({
  tags,
  when: filterSchema.optional().describe('It gives nothing unless this holds. The subject is the foe or the chest.'),
  rolls: howMany.describe('How many entries are drawn.'),
  always: z.array(entry).default([]).describe('Each of these is given, with no draw.'),
  entries: z.array(entry).default([]),
});

export const recipe = z.strictObject({
  craft: z.enum(['forge', 'alchemy']),
  makes: reference('item'),
  count: z.int().min(1).max(100).default(1),
  rarity: reference('rarity').optional().describe('The plainest, when absent.'),
  gold: count.default(0).describe('A fee.'),
  ingredients: z.array(z.strictObject({ item: itemFilterSchema, count: z.int().min(1).max(100).default(1) })).min(1),
  when: filterSchema.optional().describe('It is unknown unless this holds.'),
});

export const shop = z.strictObject({
  name: text,
  stock: reference('table').describe('Rolled afresh each day.'),
  buys: filterSchema.default({}).describe('The items that it will buy.'),
});

export type ItemDefinition = z.output<typeof item>;
export type LootEntry = z.output<typeof entry>;
export type Recipe = z.output<typeof recipe>;
