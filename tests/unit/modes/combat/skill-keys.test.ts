import { expect, test } from 'vitest';
import { skillFor } from '../../../../src/modes/combat/player/skill-keys.ts';
import { activeUnit } from '../../../../src/rules/combat/battle.ts';
import { battleOn } from '../../rules/support/battle-on.ts';

function heroWhoKnows(skills: string[], cooldowns = {}) {
  const { state } = battleOn(`R . . g`);
  Object.assign(activeUnit(state), { skills, cooldowns, light: 0 });
  return state;
}

test('next and previous go round the skills that are ready', () => {
  const battle = heroWhoKnows(['a', 'b', 'c', 'd'], { b: 2 });
  const from = (action) => [undefined, 'a', 'c', 'd'].map((aimed) => skillFor(battle, aimed, action));
  expect(from('next-skill')).toEqual(['a', 'c', 'd', 'a']);
  expect(from('previous-skill')).toEqual(['d', 'd', 'a', 'c']);
});

test('a slot keeps its skill whether that is ready or not', () =>
  expect(skillFor(heroWhoKnows(['a', 'b'], { b: 2 }), undefined, 'skill-2')).toBe('b'));

test('with none ready there is no next', () =>
  expect(skillFor(heroWhoKnows(['a'], { a: 1 }), undefined, 'next-skill')).toBeUndefined());
