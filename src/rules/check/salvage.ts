import type { z } from 'zod';
import type { Content } from '../content/content.ts';
import { asTable, type Draft } from '../content/load-content.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';

const STAND_IN = 'stand-in';

/** Enough content to lay out maps and walk them, whatever is broken: the sound definitions, and a stand-in hero. */
export function salvage({ content, catalogue, data, worlds }: Draft): Content {
  if (content) return content;
  const soundIn = <Entry extends z.ZodType>(name: keyof Draft['data'], entry: Entry) =>
    Object.fromEntries(
      Object.entries(asTable(data[name]?.written) ?? {}).flatMap(([id, written]) => {
        const result = entry.safeParse(written);
        return result.success ? [[id, result.data] as const] : [];
      }),
    );
  const foes = soundIn('foes', DATA_SCHEMAS.foes.valueType);
  const encounters = Object.entries(soundIn('encounters', DATA_SCHEMAS.encounters.valueType));
  const stats = { health: 1, attack: 0, defence: 0, speed: 1, move: 1 };
  return {
    game: DATA_SCHEMAS.game.parse({ id: STAND_IN, title: STAND_IN, start: { map: STAND_IN }, party: [STAND_IN] }),
    heroes: DATA_SCHEMAS.heroes.parse({ [STAND_IN]: { name: STAND_IN, figure: STAND_IN, stats, skills: [STAND_IN] } }),
    foes,
    encounters: Object.fromEntries(encounters.filter(([, it]) => it.foes.every((foe) => Object.hasOwn(foes, foe)))),
    people: soundIn('people', DATA_SCHEMAS.people.valueType),
    items: soundIn('items', DATA_SCHEMAS.items.valueType),
    entities: soundIn('entities', DATA_SCHEMAS.entities.valueType),
    loot: soundIn('loot', DATA_SCHEMAS.loot.valueType),
    conditions: soundIn('conditions', DATA_SCHEMAS.conditions.valueType),
    skills: {},
    rarities: {},
    affixes: {},
    patterns: {},
    recipes: {},
    shops: {},
    quests: {},
    maps: catalogue.maps,
    worlds,
    assets: catalogue.assets,
    story: { knots: catalogue.story?.knots ?? new Set(), warnings: [] },
    strings: {},
  };
}
