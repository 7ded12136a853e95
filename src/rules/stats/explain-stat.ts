import { defined } from '../content/content.ts';
import type { Hero } from '../entities/entity.ts';
import type { Facts, Subject } from '../filters/facts.ts';
import { matches } from '../filters/filter.ts';
import { definitionOf, subjectOf } from '../filters/subjects.ts';
import { sourcesIn, type Source } from '../items/properties.ts';
import { clamp } from '../vector.ts';
import { growthOf } from './levels.ts';
import type { Modifier } from './modifier.ts';
import { STAT_NAMES, STAT_RANGES, type StatName, type Stats } from './stat-names.ts';

/** The blow that a stat is wanted for, if any. */
export interface Occasion {
  skill?: Subject;
  foe?: Subject;
}

export interface Explanation {
  value: number;
  base: number;
  growth: number;
  /** Every modifier of the stat, whether or not it counts just now. */
  parts: { source: string; modifier: Modifier; counts: boolean }[];
}

/** A stat and where it comes from: flat changes first, then all percentages added together. */
export function explainStat(game: Facts, hero: Hero, stat: StatName, { skill, foe }: Occasion = {}): Explanation {
  const { content } = game;
  const counts = ({ when, skills, against }: Modifier) =>
    (!when || matches(when, game, subjectOf(content, hero))) &&
    (!skills || (skill !== undefined && matches(skills, game, skill))) &&
    (!against || (foe !== undefined && matches(against, game, foe)));
  const parts = sourcesFor(game, hero).flatMap(({ name, modifiers }) =>
    modifiers
      .filter((it) => it.stat === stat)
      .map((modifier) => ({ source: name, modifier, counts: counts(modifier) })),
  );
  const total = (of: 'flat' | 'percent') => parts.reduce((sum, it) => sum + (it.counts ? it.modifier[of] : 0), 0);
  const [base, growth] = [defined(content.heroes, hero.id).stats[stat], growthOf(content, hero, stat)];
  const value = Math.round((Math.max(0, base + growth + total('flat')) * (100 + total('percent'))) / 100);
  return { value: clamp(value, ...STAT_RANGES[stat]), base, growth, parts };
}

export const statsOf = (game: Facts, hero: Hero): Stats =>
  Object.fromEntries(STAT_NAMES.map((stat) => [stat, explainStat(game, hero, stat).value])) as Stats;

function sourcesFor(game: Facts, hero: Hero): Source[] {
  const keepsakes = game.state.bag.map((item): Source => {
    const { name, bonus } = definitionOf(game.content, item);
    return {
      name,
      modifiers: STAT_NAMES.flatMap((stat) => (bonus[stat] ? { stat, flat: bonus[stat], percent: 0 } : [])),
    };
  });
  return [
    ...(hero.contents ?? []).flatMap((item) => sourcesIn(game, item)),
    ...keepsakes,
    ...(hero.enchantments ?? []),
  ];
}
