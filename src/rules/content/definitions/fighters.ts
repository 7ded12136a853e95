import { z } from 'zod';
import { filterSchema } from '../../filters/filter.ts';
import { STAT_NAMES } from '../../stats/stat-names.ts';
import { reference } from '../reference.ts';
import { count, tags, text } from './parts.ts';

const skills = z.array(reference('skill')).min(1).max(9).describe('The first is the plain attack.');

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
  skills,
  gloam: z.boolean().default(false).describe('In the dark it is shrouded.'),
  light: z.number().min(0).max(32).default(0).describe('The radius of a carried light, in tiles.'),
  temperament: reference('temperament').optional().describe('How the AI plays it. Guessed from its skills, if absent.'),
});

export const hero = fighter.extend({
  growth: z.partialRecord(z.enum(STAT_NAMES), z.number().min(0)).default({}).describe('Added at each level.'),
  learns: z.array(reference('skill')).default([]).describe('The skills that points can be spent on.'),
  equipment: z.array(reference('item')).default([]).describe('Worn from the start.'),
  joins: filterSchema.optional().describe('They join the party once this holds. From the start, when absent.'),
});

const phase = z.strictObject({
  below: z.int().min(1).max(100).describe('It begins once health is below this percentage.'),
  says: text.describe('Shown as it begins.'),
  skills: skills.optional(),
  status: reference('status').optional().describe('Gained as it begins, for as long as a status can last.'),
  temperament: reference('temperament').optional(),
});

export const foe = fighter.extend({
  experience: count.default(0),
  drops: filterSchema.optional().describe('Picks the loot tables that it drops from.'),
  phases: z
    .array(phase)
    .refine((all) => all.every(({ below }, index) => below < (all[index - 1]?.below ?? 101)), 'the highest comes first')
    .default([]),
});

const worth = (usual: number, about: string) => z.number().min(0).max(1000).default(usual).describe(about);

/** What the AI cares for, in points of health. */
export const temperament = z.strictObject({
  kill: worth(10, 'Felling someone.'),
  focus: worth(1, 'What a point of harm is worth beyond itself, to someone near falling.'),
  support: worth(1, 'Multiplies the worth of healing and helping friends.'),
  daring: worth(0.35, 'The share of an announced blow that it expects to land.'),
  foresight: worth(0.6, 'The share that it counts of what its side could make of an opening, such as wet or oil.'),
  effort: worth(0.05, 'Each step that it walks.'),
  caution: worth(1, 'Staying out of reach of blows that would take all its health.'),
  hazards: worth(1, 'Multiplies its fear of fire, traps and announced blows.'),
  distance: z
    .int()
    .min(1)
    .max(20)
    .optional()
    .describe('From the nearest opponent. The range of its attack, if absent.'),
  spacing: worth(1, 'Each tile nearer than that. A step too far to strike counts half.'),
  advance: worth(3, 'Each step nearer to a fight that is more than a move away.'),
  heights: worth(1, 'Each level of high ground.'),
  shroud: worth(2, 'Each of the gloam that is shrouded.'),
  snuffing: worth(0, 'Each light that is put out.'),
});

const rounds = z.int().min(1).max(50);

const goal = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('rout') }),
  z.strictObject({ kind: z.literal('leader') }),
  z.strictObject({ kind: z.literal('survive'), rounds }),
  z.strictObject({ kind: z.literal('protect'), ward: reference('foe'), rounds: rounds.optional() }),
  z.strictObject({
    kind: z.literal('reach'),
    spot: text.optional().describe('A Spot on the field. Beyond the foes, when there is none.'),
    heroes: z.int().min(1).max(8).default(1).describe('How many must stand there.'),
  }),
  z.strictObject({
    kind: z.literal('braziers'),
    count: z.int().min(1).max(8).default(3).describe('Cold ones are set out until the field has so many.'),
  }),
]);

const foes = z.array(reference('foe')).min(1).max(16);

export const encounter = z.strictObject({
  name: text,
  foes: foes.describe('The first is the leader, and the one seen on the map.'),
  waves: z
    .array(z.strictObject({ round: rounds.min(2), foes }))
    .max(8)
    .default([])
    .describe('Foes who arrive as a later round begins.'),
  goal: goal.default({ kind: 'rout' }),
  level: z.int().min(1).default(1).describe('The level that the party has in a simulation or a direct start.'),
  party: z
    .array(reference('hero'))
    .optional()
    .describe('Who is there in those, with the leader. Everyone, when absent.'),
  gear: reference('table').optional().describe('A table from which the party is dressed in those.'),
  placing: z.boolean().default(true).describe('Whether the party may be placed first.'),
  ambush: z.enum(['party', 'foes']).optional().describe('Who has the jump, however they met.'),
  inescapable: z.boolean().default(false).describe('The party cannot flee.'),
  arena: z
    .strictObject({ map: reference('map'), spawn: text.default('start') })
    .optional()
    .describe('Where it is fought. Where the party stands, when absent.'),
  gold: count.default(0),
  flag: text.optional().describe('Set when it is won.'),
});

export type Fighter = z.output<typeof fighter>;
export type Phase = z.output<typeof phase>;
export type Temperament = z.output<typeof temperament>;
export type Encounter = z.output<typeof encounter>;
