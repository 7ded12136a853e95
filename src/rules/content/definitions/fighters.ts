import { z } from 'zod';
import { filterSchema } from '../../filters/filter.ts';
import { STAT_NAMES } from '../../stats/stat-names.ts';
import { reference } from '../reference.ts';
import { count, tags, text } from './parts.ts';

const fighter = z.strictObject({
  name: text,
  role: text.optional().describe('Shown under the name.'),
  figure: reference('figure'),
  tags,
  stats: z.strictObject({
    health: z.int().min(1),
    attack: count,
    defence: count,
    speed: z.int().min(1).max(100).describe('Twice the speed gives twice the turns.'),
    move: count.max(20).describe('The cost of ground that one move may cover.'),
  }),
  skills: z.array(reference('skill')).min(1).max(9).describe('The first is the plain attack.'),
  gloam: z.boolean().default(false).describe('In the dark it is shrouded.'),
  light: z.number().min(0).max(32).default(0).describe('The radius of a carried light, in tiles.'),
});

export const hero = fighter.extend({
  growth: z.partialRecord(z.enum(STAT_NAMES), z.number().min(0)).default({}).describe('Added at each level.'),
  learns: z.array(reference('skill')).default([]).describe('The skills that points can be spent on.'),
  equipment: z.array(reference('item')).default([]).describe('Worn from the start.'),
});

export const foe = fighter.extend({
  experience: count.default(0),
  drops: filterSchema.optional().describe('Picks the loot tables that it drops from.'),
});

const effect = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('damage'), power: count.default(100).describe('A percentage of attack.') }),
  z.strictObject({ kind: z.literal('heal'), amount: count }),
  z.strictObject({ kind: z.literal('push'), tiles: z.int().min(1).max(20).default(1) }),
]);

export const skill = z.strictObject({
  name: text,
  description: text,
  icon: reference('icon'),
  tags,
  range: z.tuple([count, count.max(20)]).refine(([least, most]) => least <= most, 'the least comes first'),
  shape: z.enum(['single', 'cross', 'line']).default('single'),
  affects: z.enum(['foes', 'allies']).default('foes'),
  cooldown: count.default(0).describe("How many of its user's turns pass before it can be used again."),
  effects: z.array(effect).min(1),
  look: z
    .strictObject({
      projectile: reference('effect').optional(),
      impact: reference('effect').optional(),
      sound: reference('sound').optional(),
    })
    .default({}),
  after: z.array(reference('skill')).default([]).describe('Skills that must be known before it is learned.'),
  requires: filterSchema.optional().describe('What a hero must be to learn it.'),
  weapon: filterSchema.optional().describe("What a hero's weapon must be to use it."),
});

export const encounter = z.strictObject({
  name: text,
  foes: z.array(reference('foe')).min(1).max(16).describe('The first is the one seen on the map.'),
  gold: count.default(0),
  flag: text.optional().describe('Set when it is won.'),
});

export type Fighter = z.output<typeof fighter>;
export type Skill = z.output<typeof skill>;
export type Effect = z.output<typeof effect>;
