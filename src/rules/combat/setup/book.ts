import { defined, type Content } from '../../content/content.ts';
import { skill as skillSchema } from '../../content/definitions/skills.ts';
import { ELEMENTAL_STATUSES, status as statusSchema } from '../../content/definitions/statuses.ts';
import { INTERFACE_TEXT, type TextKey } from '../../content/interface-text.ts';
import type { Skill } from '../../content/schemas.ts';
import type { Game } from '../../context.ts';
import { definitionOf } from '../../filters/subjects.ts';
import { WEATHER_RULES, weatherHere } from '../../living/sky.ts';
import { own } from '../../own.ts';
import { clamp } from '../../vector.ts';
import { COMMON_SKILLS, supplyIdOf } from '../actions.ts';
import type { Battle } from '../battle.ts';
import { rosterOf, skillsEverOf, type Roster } from './roster.ts';

/** The definitions that a battle carries with it. */
export type Book = Pick<Battle, 'skills' | 'statuses' | 'temperaments' | 'creatures'>;

/** In the engine's own words, which the catalogue puts into the player's as they are shown. */
const wordsOf = (name: TextKey, description: TextKey) => ({
  name: INTERFACE_TEXT[name],
  description: INTERFACE_TEXT[description],
});

export function statusesOf(content: Pick<Content, 'statuses'>): Battle['statuses'] {
  const elemental = (['wet', 'burning', 'frozen'] as const).map((id) => {
    const words = wordsOf(`status.${id}`, `status.${id}.about`);
    return [id, statusSchema.parse({ ...words, ...ELEMENTAL_STATUSES[id] })] as const;
  });
  return { ...Object.fromEntries(elemental), ...content.statuses };
}

export function commonSkillsOf(): Battle['skills'] {
  const common = (name: 'kindle' | 'set-lantern', kind: string) =>
    skillSchema.parse({
      ...wordsOf(`skill.${name}`, `skill.${name}.about`),
      icon: name,
      range: [0, 1],
      effects: [{ kind }],
    });
  return {
    [COMMON_SKILLS.kindle]: common('kindle', 'kindle'),
    [COMMON_SKILLS.setLantern]: common('set-lantern', 'lantern'),
  };
}

/** The things in the bag that can be used in battle. */
const usablesOf = ({ content, state }: Game) =>
  state.bag.flatMap((item) => {
    const { skill, name, icon } = definitionOf(content, item);
    return skill === undefined ? [] : { id: supplyIdOf(item.kind), skill, name, icon };
  });

export function suppliesOf(game: Game): Battle['supplies'] {
  const supplies: Record<string, number> = {};
  for (const { id } of usablesOf(game)) supplies[id] = (supplies[id] ?? 0) + 1;
  return supplies;
}

/** Who would fight an encounter now, and all that they could use. Fog shortens range, though never below its least. */
export function castOf(game: Game, encounter: string): { roster: Roster; book: Book } {
  const { content } = game;
  const usables = usablesOf(game);
  const roster = rosterOf(
    game,
    encounter,
    usables.map(({ skill }) => skill),
  );
  const { party, foes, reserves, creatures, variants } = roster;
  const { longestRange } = WEATHER_RULES[weatherHere(game)];
  const inWeather = (id: string): Skill => {
    const skill = own(variants, id) ?? defined(content.skills, id);
    return { ...skill, range: [skill.range[0], clamp(longestRange, ...skill.range)] };
  };
  const everyone = [...party, ...foes, ...reserves.map(({ recruit }) => recruit), ...Object.values(creatures)];
  const skills = {
    ...Object.fromEntries(everyone.flatMap(skillsEverOf).map((id) => [id, inWeather(id)])),
    ...Object.fromEntries(usables.map(({ id, skill, name, icon }) => [id, { ...inWeather(skill), name, icon }])),
    ...commonSkillsOf(),
  };
  return { roster, book: { skills, statuses: statusesOf(content), temperaments: content.temperaments, creatures } };
}
