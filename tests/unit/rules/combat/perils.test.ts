import { expect, test } from 'vitest';
import { omensOver, worstFrom } from '../../../../src/rules/combat/perils.ts';
import { DATA_SCHEMAS } from '../../../../src/rules/content/schemas.ts';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const worstOn = (drawing: string) => {
  const battle = battleOn(drawing);
  return worstFrom(battle.state, battle.unit('g'), battle.unit('W'))?.amount;
};

test('the worst that a foe could do counts the flanks that it can walk to', () => {
  expect([`. W . g`, `. W . g\n. . . .`, `. W g\n# . .\n# # #`, `W . . . . . g`].map(worstOn)).toEqual([
    8,
    10,
    10,
    undefined,
  ]);
  expect(worstOn(`. . g\n. W .`)).toBe(12);
});

test('an announced blow is foretold as it then lands', () => {
  const effects = [{ kind: 'damage', power: 200 }];
  const slam = { name: 'Slam', description: '-', icon: '-', range: [1, 1], announced: true, effects };
  const battle = battleOn(`W g`, { first: 'g', skills: DATA_SCHEMAS.skills.parse({ slam }), g: { skills: ['slam'] } });
  battle.use('slam', at(0));
  expect(omensOver(battle.state)).toMatchObject([{ skill: 'slam', target: { id: 'W' }, amount: 16 }]);
  expect(battle.endTurn()).toContain('warden takes 16');
});
