import { describe, expect, test } from 'vitest';
import { battleOn, having } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const give = (status, turns = 2, more = {}) => ({ effects: [{ kind: 'status', status, turns }], ...more });

describe('a status', () => {
  test('lasts so many of its bearer’s turns', () => {
    const battle = battleOn(`W g`);
    expect(battle.cast(give('poisoned'), 'g')).toEqual(['goblin is poisoned']);
    expect([battle.endRound(), battle.endRound(), battle.endRound()]).toEqual([
      ['goblin takes 2 from poisoned'],
      ['goblin takes 2 from poisoned', 'goblin is no longer poisoned'],
      [],
    ]);
  });

  test('does not count the turn in which its bearer gave it to itself', () => {
    const battle = battleOn(`W g`, { W: { health: 9 } });
    battle.cast(give('mending', 1, { affects: 'allies' }), 'W');
    expect([battle.endRound(), battle.endRound()]).toEqual([['warden gains 2'], ['warden is no longer mending']]);
  });

  test.each([
    [1, 2],
    [3, 3],
  ])('does not stack: %i turns on top of 2 leave %i', (turns, left) => {
    const battle = battleOn(`W g`, { g: having('poisoned') });
    battle.cast(give('poisoned', turns), 'g');
    expect(battle.unit('g').statuses).toMatchObject([{ turns: left }]);
  });

  test('changes stats, though none to less than nothing', () => {
    expect(battleOn(`W g`, { W: having('weak') }).use('strike', 'g')).toEqual(['goblin takes 5']);
    expect(battleOn(`W o`, { o: having('weak') }).use('strike', 'o')).toEqual(['ogre takes 7']);
    expect(battleOn(`W g`, { g: having('weak') }).use('strike', 'g')).toEqual(['goblin takes 8']);
    expect(battleOn(`W . g`, { W: having('rooted') }).move(1)).toEqual(['refused: unreachable']);
  });

  test('scales each blow, with any other that does', () => {
    const battle = battleOn(`W g`, { g: having('marked', 'guarded') });
    expect(battle.use('strike', 'g')).toEqual(['goblin takes 6, open, guarded']);
  });

  test('is cleansed only if it is harmful', () => {
    const battle = battleOn(`W R g`, { R: having('poisoned', 'mending', 'weak') });
    expect(battle.cast({ affects: 'allies', effects: [{ kind: 'cleanse' }] }, 'R')).toEqual([
      'ranger is no longer poisoned',
      'ranger is no longer weak',
    ]);
  });

  test('is lifted alone, harmful or not, by a cleansing that names it', () => {
    const battle = battleOn(`W g`, { g: having('poisoned', 'guarded', 'mending') });
    const tear = { effects: [{ kind: 'cleanse', status: 'guarded' }, { kind: 'damage' }] };
    expect(battle.cast(tear, 'g')).toEqual(['goblin is no longer guarded', 'goblin takes 8']);
  });

  test('that fells its bearer as the turn begins passes the turn, and nothing heals the fallen', () => {
    const battle = battleOn(`W g o`, { g: { health: 2, ...having('poisoned', 'mending') } });
    expect(battle.endTurn()).toEqual(["goblin's turn", 'goblin takes 2 from poisoned', 'goblin falls', "ogre's turn"]);
  });
});

describe('the stunned', () => {
  test('lose their turns, even when everyone is', () => {
    const battle = battleOn(`W g`, { W: having('stunned'), g: having('stunned') });
    expect(battle.endTurn().filter((line) => line.includes('loses'))).toEqual([
      'goblin loses the turn',
      'warden loses the turn',
      'goblin loses the turn',
    ]);
  });

  test('by their own skill do not walk off afterwards', () => {
    const battle = battleOn(`W g`);
    expect(battle.cast(give('stunned', 1, { affects: 'allies' }), 'W')).toEqual(['warden is stunned', "goblin's turn"]);
  });
});

describe('the taunted', () => {
  const taunted = (changes = {}) =>
    battleOn(`R . g . W o`, { first: 'g', g: { statuses: [{ id: 'taunted', turns: 2, by: 'W' }] }, ...changes });

  test('strike only at the taunter, or at others along with them', () => {
    expect(taunted().cast({}, 'R')).toEqual(['refused: taunted']);
    expect(taunted().cast({}, 'W')).toHaveLength(1);
    expect(taunted({ R: { cell: at(3) } }).cast({ shape: 'cross' }, 'R')).toHaveLength(2);
  });

  test('may still help a friend', () => {
    expect(taunted().cast(give('mending', 1, { affects: 'allies' }), 'o')).toEqual(['ogre is mending']);
  });

  test('are free once the taunter has fallen', () => {
    expect(taunted({ W: { health: 0 } }).cast({}, 'R')).toEqual(['ranger takes 8']);
  });
});

describe('one who retaliates', () => {
  test('strikes back once, and is not struck back at in turn', () => {
    const battle = battleOn(`W g`, { W: having('braced'), g: having('braced') });
    expect(battle.cast({ effects: [{ kind: 'damage' }, { kind: 'damage' }] }, 'g')).toEqual([
      'goblin takes 8',
      'goblin takes 8',
      'warden takes 6 from counter',
    ]);
  });

  test.each([
    ['from afar', `W . g o`, having('braced'), {}],
    ['when stunned', `W g o`, having('braced', 'stunned'), {}],
    ['when felled', `W g o`, { health: 1, ...having('braced') }, {}],
    ['when unhurt', `W g o`, having('braced'), give('weak')],
    ['once pushed away', `W g . o`, having('braced'), { effects: [{ kind: 'damage' }, { kind: 'push' }] }],
  ])('does not %s', (_, drawing, g, skill) => {
    const battle = battleOn(drawing, { g });
    battle.cast(skill, 'g');
    expect([battle.state.turn.acted, battle.unit('W').health]).toEqual([true, 20]);
  });
});
