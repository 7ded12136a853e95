import { defined } from '../../content/content.ts';
import type { Fighter, Skill } from '../../content/schemas.ts';
import type { Game } from '../../context.ts';
import { subjectIn } from '../../filters/subjects.ts';
import { lanternOf, WEATHER_RULES, weatherHere } from '../../living/sky.ts';
import { own } from '../../own.ts';
import { explainStat, statsOf } from '../../stats/explain-stat.ts';
import { battleSkills } from '../../stats/skills.ts';
import { skillAsWielded, wornLight } from '../../stats/worn-tweaks.ts';
import { lettered, type Recruit, type Side } from '../battle.ts';
import { variantIdOf } from './variants.ts';

export interface Roster {
  /** The heroes, and any ward. */
  party: Recruit[];
  foes: Recruit[];
  reserves: { round: number; recruit: Recruit }[];
  /** All that anyone above can summon, and all that those can. */
  creatures: Record<string, Recruit>;
  /** The skills that heroes' gear has changed, by the ids that those heroes have for them. */
  variants: Record<string, Skill>;
}

function recruitOf(kind: string, side: Side, fighter: Fighter & Partial<Pick<Recruit, 'phases'>>): Recruit {
  const { name, role, figure, tags, stats, skills, gloam, light, temperament, phases = [] } = fighter;
  return { id: kind, kind, side, name, role, figure, tags, stats, skills, gloam, light, temperament, phases };
}

/** Those of every phase too. */
export const skillsEverOf = ({ skills, phases = [] }: Pick<Recruit, 'skills'> & Partial<Recruit>): string[] => [
  ...skills,
  ...phases.flatMap((phase) => phase.skills ?? []),
];

/** The kinds of creature that some skills can bring about, at however many removes. */
export function summonedBy({ skills, foes }: Game['content'], ids: readonly string[]): string[] {
  const calledBy = (id: string) =>
    own(skills, id)?.effects.flatMap((it) => (it.kind === 'summon' ? it.creature : [])) ?? [];
  const kinds = new Set(ids.flatMap(calledBy));
  for (const kind of kinds) {
    for (const called of skillsEverOf(own(foes, kind) ?? { skills: [] }).flatMap(calledBy)) kinds.add(called);
  }
  return [...kinds];
}

/** The party and an encounter's foes, as the content, their equipment and the weather have them now. */
export function rosterOf(game: Game, encounter: string, itemSkills: readonly string[]): Roster {
  const { content, state } = game;
  const { foes: first = [], waves = [], goal } = own(content.encounters, encounter) ?? {};
  const creatureOf = (kind: string, side: Side) => recruitOf(kind, side, defined(content.foes, kind));
  const arrivals = [{ round: 1, foes: first }, ...waves].flatMap(({ round, foes }) =>
    foes.map((kind) => ({ round, kind })),
  );
  const kinds = arrivals.map(({ kind }) => kind);
  const foes = arrivals.map(({ round, kind }, index) => {
    const recruit: Recruit = { ...creatureOf(kind, 'foes'), id: `${kind}#${index}` };
    if (index === 0 && goal?.kind === 'leader') recruit.part = 'leader';
    if (kinds.indexOf(kind) === kinds.lastIndexOf(kind)) return { round, recruit };
    return { round, recruit: lettered(recruit, kinds.slice(0, index).filter((other) => other === kind).length) };
  });
  const wards: Recruit[] =
    goal?.kind === 'protect' ? [{ ...creatureOf(goal.ward, 'party'), id: '@ward', part: 'ward' }] : [];
  const others = [...foes.map(({ recruit }) => recruit), ...wards];
  const summoned = summonedBy(content, [
    ...state.party.flatMap((hero) => battleSkills(game, hero)),
    ...others.flatMap(skillsEverOf),
    ...itemSkills,
  ]);
  const variants: Roster['variants'] = {};
  const heroes = state.party.map((hero): Recruit => {
    const skills = battleSkills(game, hero).map((skill) => {
      const wielded = skillAsWielded(game, hero, skill);
      if (wielded === content.skills[skill]) return { skill, id: skill };
      const id = variantIdOf(skill, hero.id);
      variants[id] = wielded;
      return { skill, id };
    });
    const attackOn = (skill: string, kind: string) =>
      explainStat(game, hero, 'attack', { skill: subjectIn(content.skills, skill), foe: subjectIn(content.foes, kind) })
        .value;
    const stats = statsOf(game, hero);
    const attacks = skills.flatMap(({ skill, id }) => {
      const unusual = [...new Set([...kinds, ...summoned])]
        .map((kind) => [kind, attackOn(skill, kind)] as const)
        .filter(([, attack]) => attack !== stats.attack);
      return unusual.length > 0 ? [[id, Object.fromEntries(unusual)] as const] : [];
    });
    return {
      ...recruitOf(hero.id, 'party', defined(content.heroes, hero.id)),
      name: hero.hero.name,
      stats,
      skills: skills.map(({ id }) => id),
      attacks: Object.fromEntries(attacks),
      light: lanternOf(game, hero) + wornLight(game, hero) * WEATHER_RULES[weatherHere(game)].lantern,
    };
  });
  return {
    party: [...heroes, ...wards],
    foes: foes.flatMap(({ round, recruit }) => (round === 1 ? recruit : [])),
    reserves: foes.filter(({ round }) => round > 1),
    creatures: Object.fromEntries(summoned.map((kind) => [kind, creatureOf(kind, 'foes')])),
    variants,
  };
}
