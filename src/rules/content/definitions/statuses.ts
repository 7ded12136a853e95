import { z } from 'zod';
import { count, text } from './parts.ts';

/** The small pictures that the engine has for statuses, in the order of their sheet. */
export const SIGNS = [
  'drop',
  'flame',
  'snowflake',
  'poison',
  'target',
  'root',
  'stars',
  'shield',
  'anger',
  'sun',
  'boot',
  'eye',
  'heart',
  'thorn',
  'smoke',
  'down',
] as const;

const TRAITS = ['stunned', 'steadfast', 'taunted', 'retaliates', 'exposed'] as const;
export type Trait = (typeof TRAITS)[number];

export const LONGEST_STATUS = 20;

export const status = z.strictObject({
  name: text,
  description: text,
  sign: z.enum(SIGNS).describe('Shown over its bearer.'),
  harmful: z.boolean().default(true).describe('Whether cleansing lifts it.'),
  stats: z
    .partialRecord(z.enum(['attack', 'defence', 'speed', 'move']), z.int())
    .default({})
    .describe('Added while it lasts.'),
  taken: count.max(1000).default(100).describe('The percentage of each blow that its bearer takes.'),
  hurts: count.default(0).describe("Health lost as its bearer's turn begins."),
  heals: count.default(0).describe("Health gained as its bearer's turn begins."),
  light: z.number().min(0).max(32).default(0).describe('The radius in tiles that its bearer lights.'),
  traits: z.array(z.enum(TRAITS)).default([]),
});

export type StatusDefinition = z.output<typeof status>;

/** The elements give these, so every game has them. It may define them afresh. */
export const ELEMENTAL_STATUSES = {
  wet: { sign: 'drop' },
  burning: { sign: 'flame', hurts: 3, light: 1 },
  frozen: { sign: 'snowflake', traits: ['stunned'] },
} satisfies Record<string, Partial<StatusDefinition>>;
