import { expect, test } from 'vitest';
import { plansFor } from '../../../../src/rules/combat/plans.ts';
import { bestPlan } from '../../../../src/rules/combat/tactics.ts';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

test('it finishes off whoever it can', () => {
  const battle = battleOn(`W g R`, { first: 'g', W: { facing: 'left' }, R: { health: 8, facing: 'left' } });
  expect(battle.playTurn().slice(0, 2)).toEqual(['ranger takes 8', 'ranger falls']);
});

test('it joins in on the wounded', () => {
  expect(
    battleOn(`g . R . g`, { g: { facing: 'right' }, g2: { health: 12 }, R: { skills: ['bow'] } }).playTurn()[0],
  ).toBe('goblin 2 takes 8');
});

test('it goes round for the back', () => {
  const battle = battleOn(`. . g\n. W .`, { first: 'g' });
  expect(battle.playTurn()).toEqual(['goblin walks to 0,1', 'warden takes 12 in the back']);
});

test('it lines up two foes for one shot', () => {
  expect(battleOn(`R . . .\n. . g g`).playTurn().slice(1)).toEqual(['goblin 2 takes 8', 'goblin takes 8']);
});

test('it does not shove a foe into a friend who would fall', () => {
  const battle = battleOn(`W g R`, { R: { health: 3 }, W: { stats: { attack: 2, move: 0 } } });
  expect(battle.playTurn()).toEqual(['goblin takes 2']);
});

test('a shooter fires from as far as it can', () => {
  expect(battleOn(`W . . . . . a`, { first: 'a' }).playTurn()).toEqual(['archer walks to 4,0', 'warden takes 8']);
});

test('a shooter who can fire at once does so, and then gives ground', () => {
  expect(battleOn(`W . a . .`, { first: 'a' }).playTurn()).toEqual([
    'warden takes 8',
    'archer walks to 4,0',
    'archer turns left',
  ]);
});

test('a shooter steps out of arm’s reach to fire', () => {
  expect(battleOn(`W a . . .`, { first: 'a' }).playTurn()).toEqual(['archer walks to 4,0', 'warden takes 8']);
});

test('a shooter makes for a place to fire from, not for a foe that it cannot see', () => {
  const battle = battleOn(`. . . . . a . . . . . .\n~ ~ ~ # # # # # # # # .\n. W # . . . . . . . . .`, { first: 'a' });
  expect(battle.playTurn()[0]).toBe('archer walks to 2,0');
});

test('it takes the long way round a wall', () => {
  const battle = battleOn(`W # g\n. # .\n. # .\n. . .`, { first: 'g' });
  expect(battle.playTurn()[0]).toBe('goblin walks to 2,3');
});

test('it goes round ground that it could never step on', () => {
  const battle = battleOn(`W . , g\n. . . .`, { first: 'g', g: { stats: { move: 1 } } });
  expect(battle.playTurn()[0]).toBe('goblin walks to 3,1');
});

test('it queues behind a friend in a passage, and then keeps still', () => {
  const battle = battleOn(`W o . . g`, { first: 'g' });
  expect(battle.playTurn()).toEqual(['goblin walks to 2,0']);
  battle.endTurn(2);
  expect(battle.playTurn()).toEqual([]);
});

test('a fighter who is well placed does not shuffle', () => {
  expect(battleOn(`. . . .\n. W g .\n. . . .`, { first: 'g', g: { stats: { move: 1 } } }).playTurn()).toEqual([
    'warden takes 8',
  ]);
});

test('the gloam strikes from the dark when it can', () => {
  const battle = battleOn(`* . s\nW . .\n. . .`, { dark: true, first: 's', s: { stats: { move: 4 } } });
  expect(battle.playTurn()).toEqual(['shade walks to 0,2', 'warden takes 10 in the side']);
});

test('the healer mends a friend in danger, and does not fuss over a scratch', () => {
  expect(battleOn(`L W g`, { W: { health: 4 } }).playTurn()[0]).toBe('warden gains 10');
  expect(battleOn(`L W g`, { W: { health: 17 } }).playTurn()[0]).toBe('goblin takes 8');
});

test('the healer does not run at a pack that would fell her', () => {
  const battle = battleOn(`. . . . . . g\nW L . . . . g\n. . . . . . g`, { first: 'L' });
  expect(battle.playTurn()).not.toContainEqual(expect.stringContaining('takes'));
  expect(battle.unit('L').cell.x).toBeLessThanOrEqual(2);
});

test('the healer fights when she is the last', () => {
  expect(battleOn(`. . . . . g\nL . . . . g\n. . . . . g`).playTurn()).toContain('goblin 2 takes 8');
});

test('the lantern is carried to where it exposes the gloam', () => {
  const battle = battleOn(`L W . . s`, { dark: true, W: { health: 4 }, L: { skills: ['mend'] } });
  expect(battle.playTurn()).toEqual(['warden gains 10', 'lamplighter walks to 2,0']);
});

test('the best plan against one foe says where to stand', () => {
  const { state } = battleOn(`W . .\n. g .`);
  expect(bestPlan(state, plansFor(state, 'strike', at(1, 1))).stand.cell).toEqual(at(2, 1));
});

test.each([
  ['W', 'archer walks to 5,0'],
  ['R', 'archer walks to 3,0'],
])('it keeps further from the hero whose weapon is enchanted against it: %s', (hero, walk) => {
  const heroes = { W: { skills: ['strike'] }, R: { skills: ['strike'] } };
  heroes[hero].attacks = { strike: { a: 19 } };
  expect(battleOn(`W . . . a . . . R`, { first: 'a', ...heroes }).playTurn()).toContain(walk);
});
