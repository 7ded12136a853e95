import { z } from 'zod';
import { filterSchema } from '../../filters/filter.ts';
import { WEATHERS } from '../../living/clock.ts';
import { languageTag } from '../languages/strings-schema.ts';
import { id, reference } from '../reference.ts';
import { boon, count, rangeOf, tags, text } from './parts.ts';

export const person = z.strictObject({
  name: text,
  figure: reference('figure'),
  dialogue: reference('knot'),
  routine: z
    .array(
      z.strictObject({
        when: filterSchema,
        at: text.optional().describe('The name of a Spot on their map.'),
        away: z.boolean().default(false).describe('They go indoors there, and are not about.'),
      }),
    )
    .default([])
    .describe('The first step that holds says where they are. With none, they are where they were placed.'),
});

/** What a Spawner makes. Each part is a generator, which gives the entity a behaviour. */
export const thing = z.strictObject({
  tags,
  object: reference('object').optional(),
  figure: reference('figure').optional(),
  container: z
    .strictObject({
      gold: rangeOf(count).default(0),
      loot: reference('table').optional(),
      gathered: z.boolean().default(false).describe('It is gathered, not opened.'),
    })
    .optional(),
  foe: z
    .strictObject({
      encounters: z.array(reference('encounter')).min(1).describe('One is drawn.'),
      sight: z.number().min(0).max(64).default(5),
    })
    .optional(),
  person: reference('person').optional(),
  roam: rangeOf(count.max(64)).optional().describe('How many tiles it strays.'),
});

const reward = z.strictObject({
  gold: count.default(0),
  experience: count.default(0),
  items: z.array(reference('item')).default([]),
  loot: reference('table').optional(),
  flag: text.optional(),
});

const way = {
  until: filterSchema,
  next: id.optional().describe('The id of a stage, or "end". The stage below, when absent.'),
  reward: reward.optional(),
};

const stage = z.strictObject({
  id: id.optional().describe('Its number, from 1, when absent.'),
  goal: text,
  marker: z
    .strictObject({ map: reference('map'), object: text.optional() })
    .optional()
    .describe('Where the goal is.'),
  ...way,
  branches: z.array(z.strictObject(way)).default([]).describe('Other ways in which it can end, which are tried first.'),
});

export const quest = z.strictObject({
  name: text,
  description: text.optional(),
  main: z.boolean().optional().describe('It is the story, and is followed whenever no other is.'),
  starts: filterSchema.default({}).describe('It is taken once this holds. From the beginning, when absent.'),
  stages: z.array(stage).min(1),
  reward: reward.optional().describe('However it ends.'),
});

const chapter = z.strictObject({
  id,
  name: text,
  starts: filterSchema.default({}).describe('It begins once the one before it has, and this holds.'),
});

export const game = z.strictObject({
  id: id.describe("Keeps this game's stored data apart from other games'."),
  title: text,
  language: languageTag.default('en').describe('The one that the game is written in.'),
  tagline: text.optional(),
  logo: text.optional().describe('A picture below public/, shown in place of the title.'),
  intro: z.array(text).default([]).describe('Cards shown before the title.'),
  ending: z
    .array(z.union([text, z.strictObject({ text, when: filterSchema })]))
    .default([])
    .describe('Cards shown at the end, some perhaps only when a filter holds.'),
  chapters: z
    .array(chapter)
    .refine((all) => new Set(all.map((it) => it.id)).size === all.length, 'each needs an id of its own')
    .optional()
    .describe('In their order.'),
  credits: z.array(z.strictObject({ heading: text, text })).default([]),
  start: z.strictObject({ map: reference('map'), spawn: text.default('start') }),
  titleMap: reference('map').optional().describe('Behind the title. The starting map, when absent.'),
  trials: z.array(reference('map')).optional().describe('The courses that the title offers as trials.'),
  battleMusic: reference('music').optional(),
  party: z.array(reference('hero')).min(1).max(8).describe('The leader comes first.'),
  gold: count.default(0).describe('What the party sets out with.'),
  carried: z
    .int()
    .min(1)
    .max(9)
    .default(5)
    .describe('How many skills a hero takes into battle, with the plain attack.'),
  levels: z
    .array(z.int().min(1))
    .refine((steps) => steps.every((step, index) => step > (steps[index - 1] ?? 0)), 'each must be more than the last')
    .default([])
    .describe('The experience needed for level 2, level 3 and so on.'),
  clock: z
    .strictObject({
      startHour: z.int().min(0).max(23).default(9),
      dayMinutes: z.number().min(0.1).default(20).describe('How many real minutes of exploring a day takes.'),
      weather: z.partialRecord(z.enum(WEATHERS), count.max(1_000_000)).default({ clear: 1 }).describe('Weights.'),
      weatherHours: z.int().min(1).default(4).describe('How long a spell of weather lasts.'),
    })
    .optional()
    .describe('Without one it is always a clear noon.'),
  rested: boon.extend({ name: text }).optional().describe('What resting at a lamp gives each hero.'),
  packs: z.array(id).default([]).describe('Folders of public/packs, laid over the game in this order.'),
});

export type Quest = z.output<typeof quest>;
export type Stage = z.output<typeof stage>;
export type Reward = z.output<typeof reward>;
export type Thing = z.output<typeof thing>;
