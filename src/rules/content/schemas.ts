import { z } from 'zod';
import { filterSchema } from '../filters/filter.ts';
import { id, reference } from './reference.ts';

const text = z.string().min(1);
const count = z.int().min(0);

export const STAT_NAMES = ['health', 'attack', 'defence', 'speed', 'move'] as const;
export type Stats = Record<(typeof STAT_NAMES)[number], number>;

const stats = z.strictObject({
  health: z.int().min(1),
  attack: count,
  defence: count,
  speed: z.int().min(1).max(100).describe('Twice the speed gives twice the turns.'),
  move: count.max(20).describe('The cost of ground that one move may cover.'),
});

const fighter = z.strictObject({
  name: text,
  role: text.optional().describe('Shown under the name.'),
  figure: reference('figure'),
  stats,
  skills: z.array(reference('skill')).min(1).max(9).describe('The first is the plain attack.'),
  gloam: z.boolean().default(false).describe('In the dark it is shrouded.'),
  light: z.number().min(0).max(32).default(0).describe('The radius of a carried light, in tiles.'),
});

const effect = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('damage'), power: count.default(100).describe('A percentage of attack.') }),
  z.strictObject({ kind: z.literal('heal'), amount: count }),
  z.strictObject({ kind: z.literal('push'), tiles: z.int().min(1).max(20).default(1) }),
]);

const skill = z.strictObject({
  name: text,
  description: text,
  icon: reference('icon'),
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
});

const encounter = z.strictObject({
  name: text,
  foes: z.array(reference('foe')).min(1).max(16).describe('The first is the one seen on the map.'),
  gold: count.default(0),
  flag: text.optional().describe('Set when it is won.'),
});

const person = z.strictObject({ name: text, figure: reference('figure'), dialogue: reference('knot') });

const item = z.strictObject({
  name: text,
  description: text,
  icon: reference('icon'),
  bonus: z.partialRecord(z.enum(STAT_NAMES), count).default({}).describe("Added to every hero's stats."),
});

const quest = z.strictObject({
  name: text,
  stages: z.array(z.strictObject({ goal: text, until: filterSchema })).min(1),
});

const game = z.strictObject({
  id: id.describe("Keeps this game's stored data apart from other games'."),
  title: text,
  tagline: text.optional(),
  logo: text.optional().describe('A picture below public/, shown in place of the title.'),
  intro: z.array(text).default([]).describe('Cards shown before the title.'),
  ending: z.array(text).default([]),
  credits: z.array(z.strictObject({ heading: text, text })).default([]),
  start: z.strictObject({ map: reference('map'), spawn: text.default('start') }),
  titleMap: reference('map').optional().describe('Behind the title. The starting map, when absent.'),
  battleMusic: reference('music').optional(),
  party: z.array(reference('hero')).min(1).max(8).describe('The leader comes first.'),
});

/** Each is read from `public/data/<name>.json`. */
export const DATA_SCHEMAS = {
  game,
  heroes: z.record(id, fighter),
  foes: z.record(id, fighter),
  skills: z.record(id, skill),
  encounters: z.record(id, encounter),
  people: z.record(id, person),
  items: z.record(id, item),
  quests: z.record(id, quest),
};

export type GameData = { [Name in keyof typeof DATA_SCHEMAS]: z.output<(typeof DATA_SCHEMAS)[Name]> };
export type Fighter = z.output<typeof fighter>;
export type Skill = z.output<typeof skill>;
export type Effect = z.output<typeof effect>;
