import { checkSkill } from '../content/check-skill.ts';
import type { Effect, Skill } from '../content/definitions/skills.ts';
import { LONGEST_STATUS } from '../content/definitions/statuses.ts';
import type { Tweak } from '../content/definitions/tweaks.ts';
import { clamp } from '../vector.ts';

/** The limits of a written skill. A save holds the battle's skills, and is read by the same schema. */
const MOST = { tiles: 20, turns: LONGEST_STATUS, power: 10_000 };

function tweakEffect<Kind extends Effect>(effect: Kind, tweak: Tweak): Kind {
  const { power = 100, tiles = 0, turns = 0 } = tweak;
  const scaled = (amount: number) => Math.min(MOST.power, Math.round((amount * power) / 100));
  switch (effect.kind) {
    case 'damage':
      return { ...effect, power: scaled(effect.power) };
    case 'heal':
      return power === 100 ? effect : { ...effect, amount: scaled(effect.amount) };
    case 'push':
    case 'pull':
      return { ...effect, tiles: clamp(effect.tiles + tiles, 1, MOST.tiles) };
    case 'status':
      return { ...effect, turns: clamp(effect.turns + turns, 1, MOST.turns) };
    case 'trap':
      return { ...effect, effects: effect.effects.map((it) => tweakEffect(it, tweak)) };
    default:
      return effect;
  }
}

/** A skill as a tweak leaves it: the very same one, if that would change nothing or leave a skill that cannot work. */
export function tweakSkill(skill: Skill, tweak: Tweak): Skill {
  const { nearest = skill.range[0], range = 0, cooldown = 0, effects = [], element } = tweak;
  const changed: Skill = {
    ...skill,
    range: [nearest, clamp(skill.range[1] + range, nearest, MOST.tiles)],
    cooldown: Math.max(0, skill.cooldown + cooldown),
    shape: tweak.shape ?? skill.shape,
    straight: tweak.straight ?? skill.straight,
    lobbed: tweak.lobbed ?? skill.lobbed,
    announced: tweak.announced ?? skill.announced,
    affects: tweak.affects ?? skill.affects,
    ...(element && { element }),
    effects: [...skill.effects.map((it) => tweakEffect(it, tweak)), ...effects],
  };
  if (JSON.stringify(changed) === JSON.stringify(skill) || checkSkill(changed).length > 0) return skill;
  // On a line of its own, since each line is translated by itself.
  return { ...changed, description: `${skill.description}\n${tweak.says}` };
}
