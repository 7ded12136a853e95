import { defined } from '../content/content.ts';
import type { Fighter, Skill } from '../content/schemas.ts';
import type { Game } from '../context.ts';
import { copy } from '../copy.ts';
import { subjectIn } from '../filters/subjects.ts';
import { lanternOf, WEATHER_RULES, weatherHere } from '../living/sky.ts';
import { explainStat, statsOf } from '../stats/explain-stat.ts';
import { battleSkills } from '../stats/skills.ts';
import { clamp } from '../vector.ts';
import type { Battle, Unit } from './battle.ts';

/** What a unit is, as against where it stands and how it fares. */
export type Recruit = Omit<Unit, 'health' | 'cell' | 'facing' | 'cooldowns' | 'readyAt'>;

const LETTERS = 'ABCDEFGHIJKLMNOP';

const recruitOf = ({ name, role, figure, stats, skills, gloam, light }: Fighter) => ({
  name,
  role,
  figure,
  stats,
  skills,
  gloam,
  light,
});

/** The party and an encounter's foes, as the content, their equipment and the weather have them now. */
export function rosterOf(game: Game, encounter: string): Recruit[] {
  const { content, state } = game;
  const kinds = content.encounters[encounter]?.foes ?? [];
  const foes = kinds.map((kind, index): Recruit => {
    const foe = defined(content.foes, kind);
    const letter = LETTERS[kinds.slice(0, index).filter((other) => other === kind).length];
    const name = kinds.indexOf(kind) === kinds.lastIndexOf(kind) ? foe.name : `${foe.name} ${letter}`;
    return { ...recruitOf(foe), id: `${kind}#${index}`, kind, side: 'foes', name };
  });
  const heroes = state.party.map((hero): Recruit => {
    const { id } = hero;
    const skills = battleSkills(game, hero);
    const attackOn = (skill: string, { kind }: Recruit) =>
      explainStat(game, hero, 'attack', { skill: subjectIn(content.skills, skill), foe: subjectIn(content.foes, kind) })
        .value;
    const attacks = skills.map(
      (skill) => [skill, Object.fromEntries(foes.map((foe) => [foe.id, attackOn(skill, foe)]))] as const,
    );
    return {
      ...recruitOf(defined(content.heroes, id)),
      id,
      kind: id,
      side: 'party',
      name: hero.hero.name,
      stats: statsOf(game, hero),
      skills,
      attacks: Object.fromEntries(attacks),
      light: lanternOf(game, hero),
    };
  });
  return [...heroes, ...foes];
}

/** Fog shortens their range, though never to less than their least. */
export function skillsOf(game: Game, roster: readonly Recruit[]): Battle['skills'] {
  const { longestRange } = WEATHER_RULES[weatherHere(game)];
  const inWeather = (skill: Skill): Skill => ({
    ...skill,
    range: [skill.range[0], clamp(longestRange, ...skill.range)],
  });
  return Object.fromEntries(
    roster.flatMap(({ skills }) => skills).map((id) => [id, inWeather(defined(game.content.skills, id))]),
  );
}

/** Brings a battle under way into line with edited definitions. Everyone keeps their place and their wounds. */
export function recastBattle(game: Game, battle: Battle): void {
  const roster = copy(rosterOf(game, battle.encounter));
  Object.assign(battle.skills, copy(skillsOf(game, roster)));
  for (const unit of battle.units) {
    const wounds = unit.stats.health - unit.health;
    Object.assign(
      unit,
      roster.find(({ id }) => id === unit.id),
    );
    if (unit.health > 0) unit.health = clamp(unit.stats.health - wounds, 1, unit.stats.health);
  }
}
