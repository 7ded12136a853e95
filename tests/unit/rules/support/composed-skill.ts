import { FIGHTER_STATES, skill } from '../../../../src/rules/content/definitions/skills.ts';
import { skillOf } from './cast.ts';
import type { Dice } from './dice.ts';

// Read from the schema, so that a new shape or effect is tried as soon as it exists.
const EFFECT_KINDS = skill.shape.effects.element.options.map(({ shape }) => shape.kind.value);
const SHAPES = skill.shape.shape.unwrap().options;
const ELEMENTS = skill.shape.element.unwrap().options;

/** Any skill that the schema allows, sensible or not. */
export function composedSkill(dice: Dice, statuses: string[], creatures: string[]) {
  const filter = () =>
    dice.pick([
      () => ({ state: dice.pick(FIGHTER_STATES) }),
      () => ({ not: filter() }),
      () => ({ any: [{ tag: 'big' }, { status: dice.pick(statuses) }] }),
    ])();
  const aimed = () => ({ self: dice.chance(15), on: dice.chance(15) ? filter() : undefined });
  const fields = {
    damage: () => ({ power: dice.roll(0, 200), ...aimed() }),
    status: () => ({ status: dice.pick(statuses), turns: dice.roll(1, 3), ...aimed() }),
    heal: () => ({ amount: dice.roll(0, 12), ...aimed() }),
    push: () => ({ tiles: dice.roll(1, 4), ...aimed() }),
    pull: () => ({ tiles: dice.roll(1, 4), ...aimed() }),
    cleanse: aimed,
    swap: aimed,
    delay: () => ({ percent: dice.pick([-100, -100, -30, 50, 300]), ...aimed() }),
    spill: () => ({ surface: dice.pick(['water', 'oil']) }),
    trap: () => ({ effects: dice.some(1, 2, () => effect(dice.pick(['damage', 'status']))) }),
    summon: () => ({ creature: dice.pick(creatures), most: dice.roll(1, 2) }),
  };
  const effect = (kind: string) => ({ kind, ...fields[kind]?.() });
  const least = dice.roll(0, 2);
  return skillOf({
    range: [least, least + dice.roll(0, 3)],
    shape: dice.pick(SHAPES),
    straight: dice.chance(15),
    lobbed: dice.chance(25),
    announced: dice.chance(15),
    element: dice.chance(40) ? dice.pick(ELEMENTS) : undefined,
    affects: dice.pick(['foes', 'foes', 'allies', 'everyone']),
    targets: dice.chance(10) ? filter() : undefined,
    cooldown: dice.pick([0, 0, 1, 3]),
    effects: dice.some(1, 3, () => effect(dice.chance(35) ? 'damage' : dice.pick(EFFECT_KINDS))),
  });
}
