import { describe, expect, test } from 'vitest';
import { battleOn, having } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

describe('a pushed foe', () => {
  const bash = (drawing, changes = {}) => battleOn(drawing, changes).use('shield-bash', 'g');

  test('slides as far as the skill says', () => {
    expect(bash(`W g . . .`)).toEqual(['goblin takes 4', 'goblin slides to 3,0']);
  });

  test.each([`W g #`, `W g:.`, `W g|o`, `W g`])('takes the collision where it cannot go: %s', (drawing) => {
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

const push = (tiles = 2) => ({ effects: [{ kind: 'push', tiles }] });

describe('the ground under a push', () => {
  test.each([
    ['deep water ducks it, and it climbs out', `W g ~`, ['goblin takes 6 from water', 'goblin is wet']],
    ['shallows wet it on the way', `W g - .`, ['goblin slides to 2,0', 'goblin is wet', 'goblin slides to 3,0']],
    [
      'fire catches it on the way',
      `W g + .`,
      ['goblin slides to 2,0', 'goblin takes 3 from fire', 'goblin is burning', 'goblin slides to 3,0'],
    ],
    ['ice carries it on to the far bank', `W g = = = = . .`, ['goblin slides to 6,0']],
    ['ice carries it into a wall', `W g = = = #`, ['goblin slides to 4,0', 'goblin hits a wall', 'goblin takes 3']],
    ['a cliff is a wall from below', `W g /`, ['goblin hits a wall', 'goblin takes 3']],
    ['a slope is nothing', `W g ^ .`, ['goblin slides to 3,0']],
    ['a brazier is a wall', `W g &`, ['goblin hits a wall', 'goblin takes 3']],
  ])('%s', (_, drawing, log) => expect(battleOn(drawing).cast(push(), 'g')).toEqual(log));

  test('a ledge hurts by its height', () => {
    expect(battleOn(`W / . . g`, { g: { cell: at(1) } }).cast(push(), 'g')).toEqual([
      'goblin slides to 2,0',
      'goblin takes 4 from fall',
      'goblin slides to 3,0',
    ]);
  });

  test('whom it fells goes no further', () => {
    expect(battleOn(`W g + . o`, { g: { health: 3 } }).cast(push(), 'g')).toEqual([
      'goblin slides to 2,0',
      'goblin takes 3 from fire',
      'goblin falls',
    ]);
  });
});

describe('a pull', () => {
  const pull = { effects: [{ kind: 'pull', tiles: 5 }] };

  test('ends beside its user, and hurts neither', () => {
    expect(battleOn(`W . . g`).cast(pull, 'g')).toEqual(['goblin slides to 1,0']);
  });

  test('drags into whoever or whatever is between', () => {
    expect(battleOn(`W o g`).cast(pull, 'g')).toEqual(['goblin hits ogre', 'goblin takes 3', 'ogre takes 3']);
    expect(battleOn(`W ~ g`).cast(pull, 'g')).toEqual(['goblin takes 6 from water', 'goblin is wet']);
  });

  test('of a row takes the nearest first', () => {
    const tug = { shape: 'line', effects: [{ kind: 'pull' }] };
    expect(battleOn(`W . g o`).cast(tug, 'g')).toEqual(['goblin slides to 1,0', 'ogre slides to 2,0']);
  });

  test('of a burst draws to its centre, and no further', () => {
    expect(battleOn(`W . . . g`).cast({ ...pull, shape: 'cross' }, at(3))).toEqual(['goblin slides to 3,0']);
  });
});

describe('on its user', () => {
  const own = (kind) => ({ effects: [{ kind, tiles: 3, self: true }] });

  test('a push is a step back, which no wall punishes', () => {
    expect(battleOn(`# . W g`).cast(own('push'), 'g')).toEqual(['warden slides to 1,0']);
  });

  test('a pull is a dash towards the target', () => {
    expect(battleOn(`W . . g`).cast(own('pull'), 'g')).toEqual(['warden slides to 2,0']);
  });
});

describe('a leap', () => {
  const leap = { effects: [{ kind: 'leap' }] };
  const pounce = { effects: [{ kind: 'leap' }, { kind: 'damage' }] };

  test('clears water, fire and foes', () => {
    expect(battleOn(`W ~ + g .`).cast(leap, at(4))).toEqual(['warden leaps to 4,0']);
  });

  test('feels the ground that it lands on', () => {
    expect(battleOn(`W . + g`).cast(leap, at(2)).slice(1)).toEqual(['warden takes 3 from fire', 'warden is burning']);
  });

  test('at someone lands on their nearest free side, and strikes from there', () => {
    expect(battleOn(`W . . g .`).cast(pounce, 'g')).toEqual(['warden leaps to 2,0', 'goblin takes 8']);
    expect(battleOn(`W . o g .`).cast(pounce, 'g')).toEqual(['warden leaps to 4,0', 'goblin takes 12 in the back']);
  });

  test('at its own user goes nowhere', () => {
    const hop = { shape: 'cross', effects: pounce.effects };
    expect(battleOn(`. W g`).cast(hop, 'W')).toEqual(['goblin takes 8']);
  });

  test('is refused with nowhere to land, and to the rooted', () => {
    expect(battleOn(`W ~ g`).cast(pounce, 'g')).toEqual(['refused: no-room']);
    expect(battleOn(`W ~ g`).cast(leap, at(1))).toEqual(['refused: no-room']);
    expect(battleOn(`W . . g`, { W: having('rooted') }).cast(leap, at(2))).toEqual(['refused: rooted']);
  });
});

test('a swap trades places, and each feels the new ground', () => {
  const battle = battleOn(`W + g`, { W: { cell: at(1) } });
  expect(battle.cast({ effects: [{ kind: 'swap' }] }, 'g')).toEqual([
    'warden steps to 2,0',
    'goblin steps to 1,0',
    'goblin takes 3 from fire',
    'goblin is burning',
  ]);
});

test.each(['push', 'pull', 'swap'])('the steadfast hold firm against a %s', (kind) => {
  const battle = battleOn(`W . g .`, { g: having('guarded') });
  expect(battle.cast({ effects: [{ kind }] }, 'g')).toEqual(['goblin holds firm']);
});
