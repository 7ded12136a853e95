import { describe, expect, test } from 'vitest';
import { battleOn } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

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

  test('is scaled by difficulty for foes alone', () => {
    const battle = battleOn(`W g`, { foePower: 150 });
    const log = [...battle.use('strike', 'g'), ...battle.endTurn(), ...battle.use('strike', 'W')];
    expect(log).toEqual(['goblin takes 8', "goblin's turn", 'warden takes 12']);
  });
});

test('healing stops at full health, and is for allies alone', () => {
  const battle = battleOn(`L W g`, { W: { health: 16 }, g: { health: 5 } });
  expect([...battle.use('mend', 'g'), ...battle.use('mend', 'W')]).toEqual(['refused: no-target', 'warden gains 4']);
});

describe('the shroud', () => {
  test.each([
    ['halves damage in the dark', `R . s`, 'shade takes 4, shrouded'],
    ['hides from more than two tiles', `R . . s`, 'refused: shrouded'],
    ['is lifted by an ally’s lantern', `R . . s . L`, 'shade takes 8'],
    ['holds just beyond that lantern', `R . s . . L`, 'shade takes 4, shrouded'],
  ])('%s', (_, drawing, line) => expect(battleOn(drawing, { dark: true }).use('bow', 's')).toEqual([line]));

  test('is lifted by the map’s own light', () => {
    expect(battleOn(`R . . * s`, { dark: true, s: { cell: at(3) } }).use('bow', 's')).toEqual(['shade takes 8']);
  });

  test('comes back when the lantern’s bearer has fallen', () => {
    expect(battleOn(`R . . s L`, { dark: true, L: { health: 0 } }).use('bow', 's')).toEqual(['refused: shrouded']);
  });

  test('is for the gloam alone', () => {
    expect(battleOn(`R . . g`, { dark: true }).use('bow', 'g')).toEqual(['goblin takes 8']);
  });
});

describe('sight', () => {
  test.each([
    ['a wall', `R # g`],
    ['a hill', `R ^ g`],
    ['a thin wall', `R .|g`],
    ['a slanting wall', `R #\n# g`],
  ])('is blocked by %s', (_, drawing) => expect(battleOn(drawing).use('bow', 'g')).toEqual(['refused: out-of-sight']));

  test.each([
    ['water', `R ~ g`],
    ['a fence', `R .:g`],
    ['other fighters', `R W o g`],
    ['a corner', `R #\n. g`],
  ])('passes %s', (_, drawing) => expect(battleOn(drawing).use('bow', 'g')).toEqual(['goblin takes 8']));

  test('passes a hill for one who stands as high', () => {
    expect(battleOn(`R ^ ^ g`, { R: { cell: at(1) } }).use('bow', 'g')).toEqual(['goblin takes 8']);
  });

  test('nobody strikes through a thin wall', () => {
    expect(battleOn(`W|g`).use('strike', 'g')).toEqual(['refused: out-of-sight']);
  });
});

describe('shapes', () => {
  test('a line goes through every foe in range, and spares allies', () => {
    expect(battleOn(`R g W . o g`).use('pierce', 'g')).toEqual(['ogre takes 4', 'goblin takes 8']);
  });

  test.each([`R g # o`, `R g ^ o`, `R g|o`])('a line stops where sight does: %s', (drawing) => {
    expect(battleOn(drawing).use('pierce', 'g')).toEqual(['goblin takes 8']);
  });

  test('a line is never aslant', () => {
    expect(battleOn(`R .\n. g`).use('pierce', 'g')).toEqual(['refused: out-of-range']);
  });

  test('a cross may be aimed at bare ground, and throws foes outward', () => {
    const battle = battleOn(`
      . . . . . .
      . . . g . .
      S . . . o .
      . . . W g .`);
    expect(battle.use('thunder', at(3, 2))).toEqual([
      'goblin takes 8',
      'goblin slides to 3,0',
      'ogre takes 4',
      'ogre slides to 5,2',
    ]);
  });

  test('a cross does not reach through a thin wall', () => {
    expect(battleOn(`S . .|g`).use('thunder', at(2))).toEqual(['refused: no-target']);
  });
});

describe('a pushed foe', () => {
  const bash = (drawing, changes = {}) => battleOn(drawing, changes).use('shield-bash', 'g');

  test('slides as far as the skill says', () => {
    expect(bash(`W g . . .`)).toEqual(['goblin takes 4', 'goblin slides to 3,0']);
  });

  test.each([`W g #`, `W g ~`, `W g:.`, `W g|o`, `W g`])('takes the collision where it cannot go: %s', (drawing) => {
    expect(bash(drawing)).toEqual(['goblin takes 4', 'goblin hits a wall', 'goblin takes 3']);
  });

  test('hurts whoever stops it too', () => {
    expect(bash(`W g . R`)).toEqual([
      'goblin takes 4',
      'goblin slides to 2,0',
      'goblin hits ranger',
      'goblin takes 3',
      'ranger takes 3',
    ]);
  });

  test('stays where it is if the blow has felled it', () => {
    expect(bash(`W g . o`, { g: { health: 4 } })).toEqual(['goblin takes 4', 'goblin falls']);
  });

  test('does not collide with a row that is pushed with it', () => {
    expect(battleOn(`S g o .`).use('gale', 'g')).toEqual(['ogre slides to 3,0', 'goblin slides to 2,0']);
  });
});
