import { z } from 'zod';
import { filterSchema } from '../../filters/filter.ts';
import { reference } from '../reference.ts';
import { count, tags, text } from './parts.ts';
import { LONGEST_STATUS } from './statuses.ts';

export const FIGHTER_STATES = [
  'self',
  'ally',
  'foe',
  'gloam',
  'shrouded',
  'lit',
  'wounded',
  'failing',
  'ailing',
] as const;
export type FighterState = (typeof FIGHTER_STATES)[number];

/** The filter language, as far as a battle can answer it without the rest of the game. */
export interface TargetFilter {
  is?: string;
  tag?: string;
  state?: FighterState;
  status?: string;
  all?: TargetFilter[];
  any?: TargetFilter[];
  not?: TargetFilter;
}

const nested = z.lazy(() => targetFilter);
export const targetFilter: z.ZodType<TargetFilter> = z.strictObject({
  is: text.optional().describe("The fighter's definition has this id."),
  tag: text.optional().describe('Its definition has this tag.'),
  state: z.enum(FIGHTER_STATES).optional().describe("What it is to the skill's user, or how it fares."),
  status: reference('status').optional().describe('It has this status.'),
  all: z.array(nested).optional(),
  any: z.array(nested).optional(),
  not: nested.optional(),
});

const aimed = {
  on: targetFilter.optional().describe('It touches only those who pass this.'),
  self: z.boolean().optional().describe('It touches the user, once, in place of the targets.'),
};
const tiles = z.int().min(1).max(20).default(1);
const kind = <Kind extends string>(name: Kind) => ({ kind: z.literal(name) });

const damage = z.strictObject({
  ...kind('damage'),
  power: count.max(10_000).default(100).describe('A percentage of attack.'),
  ...aimed,
});
const status = z.strictObject({
  ...kind('status'),
  status: reference('status'),
  turns: z.int().min(1).max(LONGEST_STATUS).default(2).describe("How many of its bearer's turns it lasts."),
  ...aimed,
});

const onFighters = [
  damage,
  status,
  z.strictObject({ ...kind('heal'), amount: count, ...aimed }),
  z.strictObject({ ...kind('push'), tiles, ...aimed }),
  z.strictObject({ ...kind('pull'), tiles, ...aimed }),
  z.strictObject({
    ...kind('cleanse'),
    status: reference('status')
      .optional()
      .describe('Only this is lifted, harmful or not. Every harmful one, when absent.'),
    ...aimed,
  }),
  z.strictObject({ ...kind('swap'), ...aimed }),
  z.strictObject({
    ...kind('delay'),
    percent: z.int().min(-100).max(300).describe('Of its wait between turns. Less than zero hastens.'),
    ...aimed,
  }),
] as const;

const onTiles = [
  z.strictObject(kind('leap')),
  z.strictObject(kind('lantern')),
  z.strictObject(kind('kindle')),
  z.strictObject(kind('snuff')),
  z.strictObject({ ...kind('spill'), surface: z.enum(['water', 'oil']) }),
  z.strictObject({ ...kind('trap'), effects: z.array(z.discriminatedUnion('kind', [damage, status])).min(1) }),
  z.strictObject({
    ...kind('summon'),
    creature: reference('foe'),
    most: z.int().min(1).max(8).default(1).describe('How many of them its user may have at once.'),
  }),
] as const;

export const skill = z.strictObject({
  name: text,
  description: text,
  icon: reference('icon'),
  tags,
  range: z.tuple([count, count.max(20)]).refine(([least, most]) => least <= most, 'the least comes first'),
  shape: z.enum(['single', 'cross', 'square', 'wall', 'line', 'cone']).default('single'),
  straight: z.boolean().default(false).describe('It is aimed only along a row or a column.'),
  lobbed: z.boolean().default(false).describe('It needs no sight, and cover is no help against it.'),
  announced: z.boolean().default(false).describe("It lands as its user's next turn begins."),
  element: z.enum(['fire', 'frost', 'shock']).optional().describe('Of its damage, and for the ground that it covers.'),
  affects: z.enum(['foes', 'allies', 'everyone']).default('foes'),
  targets: targetFilter.optional().describe('Of those, it touches only the ones who pass this.'),
  cooldown: count.default(0).describe("How many of its user's turns pass before it can be used again."),
  effects: z.array(z.discriminatedUnion('kind', [...onFighters, ...onTiles])).min(1),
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

export type Skill = z.output<typeof skill>;
export type FighterEffect = z.output<(typeof onFighters)[number]>;
export type TileEffect = z.output<(typeof onTiles)[number]>;
export type Effect = FighterEffect | TileEffect;

const TILE_KINDS: ReadonlySet<string> = new Set(onTiles.map(({ shape }) => shape.kind.value));

export const isTileEffect = (effect: Effect): effect is TileEffect => TILE_KINDS.has(effect.kind);
