import type { Content } from '../content/content.ts';
import type { Entity } from '../entities/entity.ts';
import { own } from '../own.ts';
import type { StatName } from './stat-names.ts';

export const levelOf = ({ game }: Content, { hero }: Entity): number =>
  1 + game.levels.filter((needed) => (hero?.experience ?? 0) >= needed).length;

/** The least that a hero of some level has. */
export const experienceAt = ({ game }: Content, level: number): number => game.levels.slice(0, level - 1).at(-1) ?? 0;

/** What a hero's levels have added to a stat. */
export const growthOf = (content: Content, hero: Entity, stat: StatName): number =>
  Math.floor((own(content.heroes, hero.id)?.growth[stat] ?? 0) * (levelOf(content, hero) - 1));
