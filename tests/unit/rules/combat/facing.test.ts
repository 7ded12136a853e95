import { expect, test } from 'vitest';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

test('a unit faces the way of its last step, and then what it aims at', () => {
  const battle = battleOn(`W . .\n. . g`);
  battle.move(0, 1);
  expect(battle.unit('W').facing).toBe('down');
  battle.cast({}, 'g');
  expect(battle.unit('W').facing).toBe('right');
});

test('a turn that is ended leaves it facing the nearest opponent', () => {
  expect(battleOn(`g W . o`).endTurn()).toEqual(['warden turns left', "goblin's turn"]);
});

test('a facing that is chosen stands, though it bare the back', () => {
  const battle = battleOn(`W g`);
  expect([...battle.do({ type: 'face', facing: 'left' }), ...battle.endTurn(), ...battle.use('strike', 'W')]).toEqual([
    'warden turns left',
    "goblin's turn",
    'warden takes 12 in the back',
  ]);
});

test('facing costs neither the move nor the action', () => {
  const battle = battleOn(`W . g`);
  battle.do({ type: 'face', facing: 'up' });
  expect([...battle.move(1), ...battle.use('strike', 'g')]).toEqual([
    'warden walks to 1,0',
    'goblin takes 8',
    "goblin's turn",
  ]);
});

test('a facing that was chosen before a move does not outlast it', () => {
  const battle = battleOn(`. W . g`);
  battle.do({ type: 'face', facing: 'up' });
  battle.move(0);
  expect(battle.endTurn()[0]).toBe('warden turns right');
});

test('a push does not turn anyone', () => {
  const battle = battleOn(`W g . .`, { g: { facing: 'up' } });
  battle.use('shield-bash', 'g');
  expect(battle.unit('g')).toMatchObject({ cell: at(3), facing: 'up' });
});

test('a facing that was chosen after the move stands after the skill that ends the turn', () => {
  const battle = battleOn(`W . g`);
  battle.move(1);
  battle.do({ type: 'face', facing: 'left' });
  expect(battle.use('strike', 'g')).toEqual(['goblin takes 8', 'warden turns left', "goblin's turn"]);
});

test('one who ends a turn on a friend or the ground turns back to the foe', () => {
  const battle = battleOn(`W L . . g`, { first: 'L', W: { health: 5 } });
  battle.move(2);
  expect(battle.use('mend', 'W')).toEqual(['warden gains 10', 'lamplighter turns right', "warden's turn"]);
});
