import { expect, test } from 'vitest';
import { battleOn } from '../../support/battle-on.ts';
import { skillOf } from '../../support/cast.ts';
import { at } from '../../support/drawing.ts';

const reach = (...cells) => ({ battle: { goal: { kind: 'reach', cells, heroes: 1 } } });
const braziers = { battle: { goal: { kind: 'braziers' } } };
const skills = { snuff: skillOf({ range: [1, 1], effects: [{ kind: 'damage', power: 50 }, { kind: 'snuff' }] }) };

test('a hero makes for the way out, and not for the foe', () => {
  expect(battleOn(`. . . . . W . . . . g`, reach(at(0))).playTurn()[0]).toBe('warden walks to 2,0');
});

test('a hero takes the winning step before any blow', () => {
  expect(battleOn(`. . W . g g`, { ...reach(at(0)), g: { health: 1 } }).playTurn()).toEqual([
    'warden walks to 0,0',
    'victory',
  ]);
});

test('a foe strikes the hero who is nearly there', () => {
  const battle = battleOn(`W . a . R . . .`, {
    ...reach(at(7)),
    first: 'a',
    R: { facing: 'left' },
    a: { stats: { move: 0 } },
  });
  expect(battle.playTurn()[0]).toBe('ranger takes 8');
});

test('a foe strikes from the side on which it bars the way out', () => {
  const battle = battleOn(`. . . g . . . . .\n. . . W . . . . .`, {
    ...reach(at(8, 1)),
    first: 'g',
    W: { facing: 'up' },
    g: { stats: { move: 2 } },
  });
  expect(battle.playTurn()[0]).toBe('goblin walks to 4,1');
});

test('a hero goes to light a brazier', () => {
  expect(battleOn(`& . . W . . g`, braziers).playTurn()).toEqual([
    'warden walks to 1,0',
    'brazier lit at 0,0',
    'victory',
  ]);
});

test('a hero deals first with a foe who would put the braziers out again', () => {
  const battle = battleOn(`& W g . &`, { ...braziers, skills, g: { skills: ['snuff'] } });
  expect(battle.playTurn()[0]).toMatch(/^goblin takes/);
});

test('a foe puts a brazier out', () => {
  const battle = battleOn(`& . g . W . &`, {
    ...braziers,
    skills,
    first: 'g',
    W: { facing: 'left' },
    g: { skills: ['strike', 'snuff'] },
  });
  battle.state.props[0].lit = true;
  expect(battle.playTurn()).toContain('brazier snuffed at 0,0');
});

test('a foe goes for the ward', () => {
  const battle = battleOn(`W g R`, {
    first: 'g',
    R: { part: 'ward', facing: 'left' },
    battle: { goal: { kind: 'protect' } },
  });
  expect(battle.playTurn()[0]).toBe('ranger takes 8');
});

test('a hero fells whoever threatens the ward', () => {
  const weak = { health: 8, stats: { move: 0 } };
  const battle = battleOn(`g W g R`, { g: weak, g2: weak, R: { part: 'ward' }, battle: { goal: { kind: 'protect' } } });
  expect(battle.playTurn()).toContain('goblin 2 falls');
});

test('the ward gets out of harm’s way', () => {
  const battle = battleOn(`. W . R . g`, {
    first: 'R',
    R: { part: 'ward', skills: ['strike'] },
    battle: { goal: { kind: 'protect' } },
  });
  expect(battle.playTurn()[0]).toBe('ranger walks to 0,0');
});

test('a party that has only to last does not go looking for a fight', () => {
  expect(battleOn(`W . . . . . . . . g`, { battle: { goal: { kind: 'survive', rounds: 5 } } }).playTurn()).toEqual([]);
});

test('a hero goes for the leader', () => {
  const battle = battleOn(`g . R . g`, {
    R: { skills: ['bow'] },
    g: { facing: 'right' },
    g2: { part: 'leader' },
    battle: { goal: { kind: 'leader' } },
  });
  expect(battle.playTurn()[0]).toBe('goblin 2 takes 8');
});
