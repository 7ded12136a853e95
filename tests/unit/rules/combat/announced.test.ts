import { expect, test } from 'vitest';
import { battleOn, having } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

/** The ogre has announced a blow at a cell, and it is the warden's turn. */
function announced(drawing: string, target, skill = {}, changes = {}) {
  const battle = battleOn(drawing, { first: 'o', ...changes });
  expect(battle.cast({ id: 'slam', announced: true, ...skill }, target)).toEqual([
    'ogre announces slam',
    "warden's turn",
  ]);
  return battle;
}

const push = { effects: [{ kind: 'push' }] };

test('an announced blow ends the turn, and lands as the next begins, which is still whole', () => {
  const battle = announced(`W o`, 'W');
  expect(battle.endTurn()).toEqual(["ogre's turn", 'warden takes 8']);
  expect(battle.use('strike', 'W')).toEqual(['warden takes 8']);
});

test('it misses one who has stepped away, and hits one who has stepped in', () => {
  const [away, into] = [announced(`. W o`, 'W'), announced(`W . o`, at(1))];
  away.move(0);
  into.move(1);
  expect([away.endTurn().at(-1), into.endTurn().at(-1)]).toEqual(["ogre's turn", 'warden takes 8']);
});

test('it shifts with its user, even onto a friend', () => {
  const battle = announced(`W g o .`, 'W', { affects: 'everyone' });
  battle.cast(push, 'o');
  expect(battle.endTurn(2).slice(-2)).toEqual(["ogre's turn", 'goblin takes 12 in the back']);
});

test.each([{}, { shape: 'square' }, { effects: [{ kind: 'leap' }] }, { effects: [{ kind: 'spill', surface: 'oil' }] }])(
  'shifted off the field, it does nothing: %j',
  (skill) => {
    const battle = announced(`W o . .`, at(3), skill);
    battle.cast(push, 'o');
    expect(battle.endTurn()).toEqual(["ogre's turn"]);
  },
);

test.each([
  ['a stun', { effects: [{ kind: 'status', status: 'stunned', turns: 1 }] }],
  ['freezing', { element: 'frost' }],
])('it is interrupted by %s', (_, skill) => {
  const battle = announced(`W o`, 'W', {}, { o: having('wet') });
  expect(battle.cast(skill, 'o').at(-1)).toBe('ogre is interrupted');
  battle.endRound();
  battle.endRound();
  expect(battle.unit('W').health).toBe(20);
});

test('it does not land if poison fells its user first', () => {
  const battle = announced(`W o`, 'W', {}, { o: { health: 1, ...having('poisoned') } });
  expect(battle.endTurn()).toEqual(["ogre's turn", 'ogre takes 2 from poisoned', 'ogre falls', 'victory']);
});

test('it can end the battle between turns', () => {
  expect(
    announced(`W o`, 'W', {}, { W: { health: 1 } })
      .endTurn()
      .at(-1),
  ).toBe('defeat');
});
