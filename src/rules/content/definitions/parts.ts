import { z } from 'zod';
import { filterSchema } from '../../filters/filter.ts';
import { STAT_NAMES } from '../../stats/stat-names.ts';
import { id } from '../reference.ts';

export const text = z.string().min(1);
export const count = z.int().min(0);
export const weight = count.max(1_000_000).default(1).describe('How likely it is beside the others. Zero is never.');
export const tags = z.array(id).default([]).describe('Words of your own, which filters can ask for.');

/** One number, or the least and the most of a roll. */
export const rangeOf = (number: z.ZodNumber) =>
  z.union([number, z.tuple([number, number]).refine(([least, most]) => least <= most, 'the least comes first')]);

const modifier = z
  .strictObject({
    stat: z.enum(STAT_NAMES),
    flat: rangeOf(z.int()).default(0),
    percent: rangeOf(z.int()).default(0),
    when: filterSchema.optional().describe('It counts only while this holds. The subject is the hero.'),
    skills: filterSchema.optional().describe('It counts only for skills that match.'),
    against: filterSchema.optional().describe('It counts only against foes that match.'),
  })
  .refine(({ stat, skills, against }) => stat === 'attack' || !(skills ?? against), {
    path: ['stat'],
    error: 'only attack can depend on the skill or the foe',
  });

export const modifiers = z.array(modifier).default([]);

export const boon = z.strictObject({
  modifiers,
  hours: z.number().positive().optional().describe("How long it holds, in the game's time. For good, when absent."),
});

export type WrittenModifier = z.output<typeof modifier>;
export type Boon = z.output<typeof boon>;
