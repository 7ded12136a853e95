import type { Content } from '../content/content.ts';
import type { Draft } from '../content/load-content.ts';
import { soundIn } from '../content/read-table.ts';
import { DATA_SCHEMAS } from '../content/schemas.ts';

const STAND_IN = 'stand-in';

/** Enough content to lay out maps and walk them, whatever is broken: the sound definitions, and a stand-in hero. */
export function salvage({ content, catalogue, data, worlds }: Draft): Content {
  if (content) return content;
  const foes = soundIn(data.foes, DATA_SCHEMAS.foes.valueType);
  const encounters = Object.entries(soundIn(data.encounters, DATA_SCHEMAS.encounters.valueType));
  const stats = { health: 1, attack: 0, defence: 0, speed: 1, move: 1 };
  return {
    game: DATA_SCHEMAS.game.parse({ id: STAND_IN, title: STAND_IN, start: { map: STAND_IN }, party: [STAND_IN] }),
    heroes: DATA_SCHEMAS.heroes.parse({ [STAND_IN]: { name: STAND_IN, figure: STAND_IN, stats, skills: [STAND_IN] } }),
    foes,
    encounters: Object.fromEntries(encounters.filter(([, it]) => it.foes.every((foe) => Object.hasOwn(foes, foe)))),
    people: soundIn(data.people, DATA_SCHEMAS.people.valueType),
    items: soundIn(data.items, DATA_SCHEMAS.items.valueType),
    // Spawners take up no room, and what they would make may refer to what is broken.
    entities: {},
    loot: soundIn(data.loot, DATA_SCHEMAS.loot.valueType),
    conditions: soundIn(data.conditions, DATA_SCHEMAS.conditions.valueType),
    skills: {},
    statuses: {},
    temperaments: {},
    rarities: {},
    affixes: {},
    patterns: {},
    recipes: {},
    shops: {},
    quests: {},
    maps: catalogue.maps,
    formerMaps: catalogue.formerMaps,
    worlds,
    assets: catalogue.assets,
    story: { knots: catalogue.story?.knots ?? new Set(), warnings: [] },
    languages: {},
  };
}
