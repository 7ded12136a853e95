import { defined, type Content } from '../content/content.ts';
import { quest, type Quest } from '../content/definitions/story.ts';
import { mapOfFloor } from './floor-id.ts';
import { encountersOf, foesOf } from './foes.ts';
import { NAMES, type Plan } from './plan.ts';

/** Its one quest gives a floor its goal line and its marker. It is never done: the next floor's takes its place. */
function questOf({ delve, theme, keys, boss, ...floor }: Plan): Quest {
  const at = (object: string) => ({ map: mapOfFloor(floor), object });
  return quest.parse({
    name: theme.title,
    stages: [
      ...keys.map(({ item, goal }, wing) => ({ goal, marker: at(NAMES.key(wing)), until: { holds: item } })),
      ...(boss ? [{ goal: boss.goal, marker: at(NAMES.boss), until: { flag: NAMES.boss } }] : []),
      { goal: delve.goal, marker: at(NAMES.stairs), until: { not: {} } },
    ],
  });
}

/**
 * A floor is a small game of its own: the campaign's heroes, items and skills, with none of its story, and with the
 * floor's foes, keys and goals. So no rule needs to know that it is in the Delve.
 */
export function contentOfFloor(content: Content, plan: Plan, partySize = new Set(content.game.party).size): Content {
  const [here, below] = [mapOfFloor(plan), mapOfFloor({ seed: plan.seed, depth: plan.depth + 1 })];
  const keys = plan.delve.keys.map(({ item, name, description }) => {
    const usual = defined(content.items, item);
    return [item, { ...usual, name, description: description ?? name }] as const;
  });
  const heroes = Object.entries(content.heroes).map(([id, hero]) => [id, { ...hero, joins: undefined }] as const);
  return {
    ...content,
    game: { ...content.game, start: { map: here, spawn: 'start' }, chapters: [], ending: [], gold: 0 },
    heroes: Object.fromEntries(heroes),
    foes: foesOf(content, plan, partySize),
    encounters: encountersOf(content, plan, partySize),
    items: { ...content.items, ...Object.fromEntries(keys) },
    quests: { delve: questOf(plan) },
    conditions: { ...content.conditions, [NAMES.boss]: { flag: NAMES.boss } },
    maps: new Map([here, below].map((id) => [id, id])),
    worlds: [],
  };
}
