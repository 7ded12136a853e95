import { describe, expect, test } from 'vitest';
import { battleOn } from '../support/battle-on.ts';

describe('damage', () => {
  test('is attack less defence, and at least 1', () => {
    expect(battleOn(`W o`).use('strike', 'o')).toEqual(['ogre takes 4']);
    expect(battleOn(`W o`, { o: { stats: { defence: 99 } } }).use('strike', 'o')).toEqual(['ogre takes 1']);
  });

  test.each([
    ['left', 'goblin takes 8'],
    ['up', 'goblin takes 10 in the side'],
    ['right', 'goblin takes 12 in the back'],
  ])('depends on the flank: facing %s, %s', (facing, line) => {
    expect(battleOn(`W g`, { g: { facing } }).use('strike', 'g')).toEqual([line]);
  });

  test.each([
    ['left', 'goblin takes 8'],
    ['right', 'goblin takes 10 in the side'],
  ])('from an exact diagonal is the kinder of two flanks: facing %s, %s', (facing, line) => {
    expect(battleOn(`R .\n. g`, { g: { facing } }).use('bow', 'g')).toEqual([line]);
  });

  test('rounds an exact half up', () => {
    const battle = battleOn(`W g`, { W: { stats: { attack: 11 } }, g: { facing: 'up', stats: { defence: 3 } } });
    battle.state.skills = { strike: { ...battle.state.skills.strike, effects: [{ kind: 'damage', power: 60 }] } };
    expect(battle.use('strike', 'g')).toEqual(['goblin takes 5 in the side']);
  });

  test('is a number against a kind of foe that is called "constructor"', () => {
    const battle = battleOn(`W g`, { W: { attacks: { strike: { ogre: 99 } } }, g: { kind: 'constructor' } });
    expect(battle.use('strike', 'g')).toEqual(['goblin takes 8']);
  });

  test('is scaled by difficulty for foes alone', () => {
    const battle = battleOn(`W g`, { battle: { foePower: 150 } });
    const log = [...battle.use('strike', 'g'), ...battle.endTurn(), ...battle.use('strike', 'W')];
    expect(log).toEqual(['goblin takes 8', "goblin's turn", 'warden takes 12']);
  });
});

test('healing stops at full health, and is for allies alone', () => {
  const battle = battleOn(`L W g`, { W: { health: 16 }, g: { health: 5 } });
  expect([...battle.use('mend', 'g'), ...battle.use('mend', 'W')]).toEqual(['refused: no-target', 'warden gains 4']);
});
