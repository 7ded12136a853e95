import { z } from 'zod';
import { filterSchema } from '../../filters/filter.ts';
import { count, text } from './parts.ts';
import { skill } from './skills.ts';

const { shape, element, affects, effects } = skill.shape;
const shift = z.int().min(-20).max(20).optional();

const CHANGES = {
  range: shift.describe('Added to the most of its range.'),
  nearest: count.max(20).optional().describe('In place of the least of its range.'),
  cooldown: shift.describe('Added to its cooldown.'),
  power: count.max(1000).optional().describe('The percentage that it keeps of its damage and its healing.'),
  tiles: shift.describe('Added to each of its pushes and pulls.'),
  turns: shift.describe('Added to each status that it gives.'),
  shape: shape.unwrap().optional(),
  straight: z.boolean().optional(),
  lobbed: z.boolean().optional(),
  announced: z.boolean().optional(),
  element,
  affects: affects.unwrap().optional(),
  effects: effects
    .refine((all) => all.every(({ kind }) => kind !== 'summon'), 'a tweak cannot summon')
    .optional()
    .describe('They come after its own.'),
};

const changesSkills = (tweak: object) => Object.keys(tweak).some((field) => Object.hasOwn(CHANGES, field));

const tweak = z
  .strictObject({
    says: text.describe("What it does, as a sentence for the item's card and the skill's description."),
    skills: filterSchema.optional().describe('The skills that it changes.'),
    ...CHANGES,
    light: z.number().positive().max(10).optional().describe("Added to the radius of its wearer's lantern, in battle."),
  })
  .refine((it) => changesSkills(it) || it.light !== undefined, 'this tweak changes nothing')
  .refine((it) => !changesSkills(it) || it.skills !== undefined, {
    path: ['skills'],
    error: 'expected a filter for the skills that it changes, or {} for all',
  });

/** With no default, so that a game without any has the fingerprint that its recordings hold. */
export const tweaks = z.array(tweak).optional().describe("Changes to how its wearer's skills are used.");

export type Tweak = z.output<typeof tweak>;
