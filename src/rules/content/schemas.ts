import { z } from 'zod';
import { filterSchema } from '../filters/filter.ts';
import { delve } from './definitions/delve.ts';
import { encounter, foe, hero, temperament } from './definitions/fighters.ts';
import { affix, item, lootTable, pattern, rarity, recipe, shop } from './definitions/items.ts';
import { skill } from './definitions/skills.ts';
import { status } from './definitions/statuses.ts';
import { game, person, quest, thing } from './definitions/story.ts';
import { id } from './reference.ts';

export { STAT_NAMES, type Stats } from '../stats/stat-names.ts';
export type { Encounter, Fighter, Phase, Temperament } from './definitions/fighters.ts';
export type { Effect, Skill } from './definitions/skills.ts';
export type { StatusDefinition } from './definitions/statuses.ts';

/** Each is read from `public/data/<name>.json`. */
export const DATA_SCHEMAS = {
  game,
  heroes: z.record(id, hero),
  foes: z.record(id, foe),
  skills: z.record(id, skill),
  statuses: z.record(id, status),
  temperaments: z.record(id, temperament),
  encounters: z.record(id, encounter),
  people: z.record(id, person),
  entities: z.record(id, thing),
  items: z.record(id, item),
  rarities: z.record(id, rarity),
  affixes: z.record(id, affix),
  patterns: z.record(id, pattern),
  loot: z.record(id, lootTable),
  recipes: z.record(id, recipe),
  shops: z.record(id, shop),
  quests: z.record(id, quest),
  conditions: z.record(id, filterSchema),
  delve,
};

type Tables = { [Name in keyof typeof DATA_SCHEMAS]: z.output<(typeof DATA_SCHEMAS)[Name]> };

export type GameData = Omit<Tables, 'delve'> & Partial<Pick<Tables, 'delve'>>;
