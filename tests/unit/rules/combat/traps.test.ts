import { expect, test } from 'vitest';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const trap = (...effects) => ({ effects: [{ kind: 'trap', effects }] });
const snare = trap({ kind: 'damage' }, { kind: 'status', status: 'rooted' });

/** The warden has laid a trap on a cell, and the turn has passed. */
function laid(drawing: string, x: number, skill = snare, changes = {}) {
  const battle = battleOn(drawing, changes);
  battle.cast(skill, at(x));
  battle.endTurn();
  return battle;
}

test('a trap springs once, under the foe who steps on it', () => {
  const battle = laid(`W . . g`, 2);
  expect(battle.move(2)).toEqual([
    'goblin walks to 2,0',
    'trap sprung at 2,0',
    'goblin takes 8 from trap',
    'goblin is rooted',
  ]);
  expect(battle.state.props).toEqual([]);
});

test('no foe walks past it', () => {
  expect(laid(`W . . g`, 2).move(1)).toEqual(['refused: unreachable']);
});

test('its own side steps over it', () => {
  expect(laid(`W R . . g`, 2).move(3)).toEqual(['ranger walks to 3,0']);
});

test('it stops a push', () => {
  expect(
    laid(`W R g . .`, 3)
      .cast({ effects: [{ kind: 'push', tiles: 2 }] }, 'g')
      .slice(0, 2),
  ).toEqual(['goblin slides to 3,0', 'trap sprung at 3,0']);
});

test('it catches one who leaps onto it', () => {
  expect(laid(`W . . g`, 1).cast({ effects: [{ kind: 'leap' }] }, at(1))).toContain('goblin takes 8 from trap');
});

test.each([`W g`, `W ~ g`, `W ! g`])('it needs a free cell: %s', (drawing) => {
  expect(battleOn(drawing).cast(snare, at(1))).toEqual(['refused: no-room']);
});

test('its effects have their filters', () => {
  const battle = laid(`W . g`, 1, trap({ kind: 'damage', on: { state: 'gloam' } }));
  expect(battle.move(1)).toEqual(['goblin walks to 1,0', 'trap sprung at 1,0']);
});

test('it outlasts whoever laid it', () => {
  const battle = laid(`W . g . R`, 1);
  battle.unit('W').health = 0;
  battle.endTurn();
  expect(battle.move(1)).toContain('goblin takes 8 from trap');
});

test('one whom it stuns does nothing more that turn', () => {
  const battle = laid(`W . g`, 1, trap({ kind: 'status', status: 'stunned', turns: 1 }));
  expect(battle.move(1).slice(-2)).toEqual(['goblin is stunned', "warden's turn"]);
});
