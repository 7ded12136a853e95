import { z } from 'zod';
import type { Entity, Hero, Item, Placed } from '../../entities/entity.ts';
import { filterSchema } from '../../filters/filter.ts';
import type { Enchantment, Modifier } from '../../stats/modifier.ts';
import { STAT_NAMES } from '../../stats/stat-names.ts';
import type { Trace } from '../../world/trace.ts';
import { facing, number, point, points, shaped, text, texts, yesOrNo, type Fields, type Part } from './parts.ts';

const [maybeText, maybeFilter] = [text.optional(), filterSchema.optional()];

const modifiers = z.array(
  shaped<Modifier>({
    stat: z.enum(STAT_NAMES),
    flat: number,
    percent: number,
    when: maybeFilter,
    skills: maybeFilter,
    against: maybeFilter,
  }),
);

const enchantment = shaped<Enchantment>({ source: text, name: text, modifiers, until: number.optional() });

const asHero = shaped<Hero['hero']>({ name: text, experience: number, learned: texts, stowed: texts.optional() });

const asItem = shaped<Item['item']>({
  value: number,
  modifiers,
  sockets: number,
  rarity: maybeText,
  affixes: z.array(z.object({ id: text, modifiers })),
});

/** Only a map's own objects have the rest, and they are never stored whole. */
type Stored<T> = Omit<T, 'origin' | 'lamp' | 'brazier' | 'door' | 'gate' | 'lever' | 'beam' | 'trigger' | 'spawner'>;

const FIELDS: Fields<Stored<Entity>> = {
  id: text,
  kind: maybeText,
  contents: z.array(z.lazy(() => item)).optional(),
  enchantments: z.array(enchantment).optional(),
  position: point.optional(),
  facing: facing.optional(),
  walking: yesOrNo.optional(),
  route: points.optional(),
  name: maybeText,
  spawnedBy: maybeText,
  when: maybeText,
  figure: maybeText,
  object: maybeText,
  on: yesOrNo.optional(),
  solid: number.optional(),
  strayed: yesOrNo.optional(),
  hero: asHero.optional(),
  item: asItem.optional(),
  talker: shaped<Part<Entity, 'talker'>>({ person: maybeText, dialogue: maybeText, text: maybeText }).optional(),
  routine: shaped<Part<Entity, 'routine'>>({ post: point, spot: maybeText }).optional(),
  container: shaped<Part<Entity, 'container'>>({
    gold: number,
    item: maybeText,
    loot: maybeText,
    key: maybeText,
    gathered: yesOrNo.optional(),
  }).optional(),
  roamer: shaped<Part<Entity, 'roamer'>>({ home: point, range: number, restTicks: number }).optional(),
  foe: shaped<Part<Entity, 'foe'>>({ encounter: text, sight: number, chasing: yesOrNo }).optional(),
  shop: shaped<Part<Entity, 'shop'>>({ stockedOn: number }).optional(),
};

const PLACED = { ...FIELDS, position: point, facing };

export const entity: z.ZodType<Entity> = shaped<Stored<Entity>>(FIELDS);
export const item: z.ZodType<Item> = shaped<Stored<Item>>({ ...FIELDS, kind: text, item: asItem });
export const hero: z.ZodType<Hero> = shaped<Stored<Hero>>({ ...PLACED, hero: asHero });

export const traces = z.array(
  shaped<Trace>({
    id: text,
    of: maybeText,
    beaten: yesOrNo.optional(),
    made: shaped<Stored<Placed>>(PLACED).optional(),
    on: FIELDS.on,
    strayed: FIELDS.strayed,
    position: FIELDS.position,
    facing: FIELDS.facing,
    walking: FIELDS.walking,
    route: FIELDS.route,
    home: point.optional(),
    restTicks: number.optional(),
    spot: maybeText,
    chasing: yesOrNo.optional(),
    brood: shaped<Part<Trace, 'brood'>>({ day: number, entity: text, count: number }).optional(),
    spent: shaped<Part<Trace, 'spent'>>({ day: number, ids: texts }).optional(),
  }),
);
