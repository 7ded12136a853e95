import { expect, test } from 'vitest';
import { deliberate, isWorthPointingAt } from '../../../../src/modes/combat/player/deliberation.ts';
import { skill } from '../../../../src/rules/content/definitions/skills.ts';
import { same } from '../../../../src/rules/vector.ts';
import { battleOn } from '../../rules/support/battle-on.ts';
import { at } from '../../rules/support/drawing.ts';

const effects = [{ kind: 'trap', effects: [{ kind: 'damage' }] }];
const snare = skill.parse({ name: 'Snare', description: '-', icon: 'icon', range: [1, 1], effects });

test('a tile behind a figure can be pointed at if a skill could be aimed there after a walk', () => {
  const { state } = battleOn(`W . . . . . . . . .\n. . . g . . . . . .`, {
    skills: { snare },
    W: { skills: ['snare'] },
  });
  const deliberation = deliberate(state, at(0), 'snare', []);
  expect(deliberation.tiles.some(({ cell }) => same(cell, at(3)))).toBe(false);
  expect([at(3), at(9)].map((cell) => isWorthPointingAt(state, deliberation, cell))).toEqual([true, false]);
});
