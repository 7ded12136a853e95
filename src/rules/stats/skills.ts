import type { Refusal } from '../commands.ts';
import { defined } from '../content/content.ts';
import type { Context } from '../context.ts';
import type { Hero } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { matches } from '../filters/filter.ts';
import { subjectOf } from '../filters/subjects.ts';
import { wornIn } from '../items/equipment.ts';
import { levelOf } from './levels.ts';

export const knownSkills = ({ content }: Facts, { id, hero }: Hero): string[] => [
  ...new Set([
    ...defined(content.heroes, id).skills,
    ...hero.learned.filter((it) => Object.hasOwn(content.skills, it)),
  ]),
];

/** Each level after the first gives one. A skill that has been edited away costs nothing. */
export function skillPoints(game: Facts, hero: Hero): number {
  const { skills: given } = defined(game.content.heroes, hero.id);
  const spent = knownSkills(game, hero).filter((skill) => !given.includes(skill)).length;
  return Math.max(0, levelOf(game.content, hero) - 1 - spent);
}

export function hasWeaponFor(game: Facts, hero: Hero, skill: string): boolean {
  const { weapon } = defined(game.content.skills, skill);
  const held = wornIn(game, hero, 'weapon');
  return !weapon || (held !== undefined && matches(weapon, game, subjectOf(game.content, held)));
}

/** The plain attack is always among them, so that nobody goes into battle with nothing to do. */
export const battleSkills = (game: Facts, hero: Hero): string[] =>
  knownSkills(game, hero)
    .filter((skill, index) => index === 0 || (hasWeaponFor(game, hero, skill) && !hero.hero.stowed?.includes(skill)))
    .slice(0, game.content.game.carried);

/** Takes a skill into battle, or leaves it behind. */
export function carry(game: Facts, hero: Hero, skill: string, isCarried: boolean): Refusal | void {
  const [known, carried] = [knownSkills(game, hero), battleSkills(game, hero)];
  if (!known.includes(skill)) return 'unknown-skill';
  if (skill === known[0] || carried.includes(skill) === isCarried) return 'unsuitable';
  if (isCarried && !hasWeaponFor(game, hero, skill)) return 'requirement-unmet';
  if (isCarried && carried.length >= game.content.game.carried) return 'hands-full';
  // Those for which there was no room stay behind too, so that the place which is freed is the player's to fill.
  const left = known.filter(
    (it) => !carried.includes(it) && (hasWeaponFor(game, hero, it) || hero.hero.stowed?.includes(it)),
  );
  hero.hero.stowed = isCarried ? left.filter((it) => it !== skill) : [...left, skill];
}

export function checkLearning(game: Facts, hero: Hero, skill: string): Refusal | undefined {
  const known = knownSkills(game, hero);
  if (known.includes(skill)) return 'already-known';
  if (!defined(game.content.heroes, hero.id).learns.includes(skill)) return 'unknown-skill';
  const { after, requires } = defined(game.content.skills, skill);
  if (!after.every((it) => known.includes(it))) return 'needs-skill';
  if (requires && !matches(requires, game, subjectOf(game.content, hero))) return 'requirement-unmet';
  return skillPoints(game, hero) > 0 ? undefined : 'no-points';
}

export function learn(game: Facts, hero: Hero, skill: string): Refusal | void {
  const refusal = checkLearning(game, hero, skill);
  if (refusal) return refusal;
  hero.hero.learned.push(skill);
}

/** Every hero gets it all. */
export function gainExperience({ content, state, tell }: Context, amount: number): void {
  const before = levelOf(content, state.party[0]);
  for (const { hero } of state.party) hero.experience += amount;
  const level = levelOf(content, state.party[0]);
  if (level > before) tell({ type: 'levelled', level });
}
