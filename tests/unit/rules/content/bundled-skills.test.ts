import { expect, test } from 'vitest';
import { content } from '../support/bundled-game.ts';

/** What a skill does, with every number taken out. Its words, looks and prerequisites are no part of that. */
function designOf({ shape, straight, lobbed, announced, element, affects, targets, effects }): string {
  const design = { shape, straight, lobbed, announced, element, affects, targets, effects };
  return JSON.stringify(design, (_, value) => (typeof value === 'number' ? undefined : value));
}

test.each(Object.entries(content.heroes))('the %s has a skill to learn at every level', (_, { skills, learns }) => {
  expect(new Set([...skills, ...learns]).size).toBe(skills.length + content.game.levels.length);
});

test('no two skills differ only in numbers', () => {
  const designs = Object.entries(content.skills).map(([id, skill]) => ({ id, design: designOf(skill) }));
  const twins = designs.filter((one) => designs.some((other) => other !== one && other.design === one.design));
  expect(twins).toEqual([]);
});
