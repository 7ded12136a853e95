import { defined } from '../content/content.ts';
import { SLOTS } from '../content/definitions/items.ts';
import type { Skill } from '../content/definitions/skills.ts';
import type { Tweak } from '../content/definitions/tweaks.ts';
import type { Hero } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { matches } from '../filters/filter.ts';
import { subjectIn } from '../filters/subjects.ts';
import { wornIn } from '../items/equipment.ts';
import { sourcesIn } from '../items/properties.ts';
import { tweakSkill } from './tweak-skill.ts';

/** By slot, so that the order of dressing does not matter. Two of the same gem or affix count as one. */
function wornTweaks(game: Facts, hero: Hero): Tweak[] {
  const worn = SLOTS.flatMap((slot) => wornIn(game, hero, slot) ?? []);
  return [...new Set(worn.flatMap((item) => sourcesIn(game, item)).flatMap(({ tweaks = [] }) => tweaks))];
}

/** A skill in one hero's hands. It is the definition itself unless something that they wear changes it. */
export function skillAsWielded(game: Facts, hero: Hero, id: string): Skill {
  const subject = subjectIn(game.content.skills, id);
  return wornTweaks(game, hero)
    .filter(({ skills }) => skills && matches(skills, game, subject))
    .reduce(tweakSkill, defined(game.content.skills, id));
}

/** How many tiles a hero's gear adds to the radius of their lantern. */
export const wornLight = (game: Facts, hero: Hero): number =>
  wornTweaks(game, hero).reduce((sum, { light = 0 }) => sum + light, 0);
