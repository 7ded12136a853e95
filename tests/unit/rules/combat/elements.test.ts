import { describe, expect, test } from 'vitest';
import { battleOn, having } from '../support/battle-on.ts';
import { at } from '../support/drawing.ts';

const [fire, frost, shock] = ['fire', 'frost', 'shock'].map((element) => ({ element }));
const spill = (surface) => ({ effects: [{ kind: 'spill', surface }] });
const inRain = { battle: { raining: true } };

describe('fire', () => {
  test('spreads over grass by a cell a round, burns for two, and leaves ash', () => {
    const battle = battleOn(`W " " . " g`);
    expect(battle.cast(fire, at(1))).toEqual(['fire at 1,0']);
    expect(battle.endRound()).toEqual(['embers at 1,0', 'fire at 2,0']);
    expect(battle.endRound()).toEqual(['ash at 1,0', 'embers at 2,0']);
    expect(battle.endRound()).toEqual(['ash at 2,0']);
    expect(battle.cast(fire, at(1))).toEqual(['refused: no-target']);
  });

  test('does not spread through a wall', () => {
    expect(battleOn(`W +|" g`).endRound()).toEqual(['embers at 1,0']);
  });

  test('takes a whole slick of oil at once, and whoever stands in it', () => {
    expect(battleOn(`W % % % . % g`, { g: { cell: at(3) } }).cast(fire, at(1))).toEqual([
      'fire at 1,0 2,0 3,0',
      'goblin takes 3 from fire',
      'goblin is burning',
    ]);
  });

  test('takes oil that the same skill spills', () => {
    expect(battleOn(`W . g`).cast({ ...fire, ...spill('oil') }, at(1))).toEqual(['oil at 1,0', 'fire at 1,0']);
  });

  test('hurts one who stays in it once a turn, not twice', () => {
    const battle = battleOn(`W + g`);
    battle.move(1);
    expect(battle.endRound()).toEqual(['embers at 1,0', 'warden takes 3 from burning']);
  });

  test('is walked round when the move is long enough, and else through', () => {
    const walk = (move) => battleOn(`W + . g\n. . . .`, { W: { stats: { move } } }).move(2);
    expect(walk(4)).toEqual(['warden walks to 2,0']);
    expect(walk(3)).toContain('warden is burning');
  });

  test('that fells a walker ends the turn there', () => {
    expect(battleOn(`W + . g R`, { W: { health: 3 } }).move(2)).toEqual([
      'warden walks to 1,0',
      'warden takes 3 from fire',
      'warden falls',
      "ranger's turn",
    ]);
  });
});

describe('the wet', () => {
  test('take half from fire, which dries them', () => {
    expect(battleOn(`W g`, { g: having('wet') }).cast(fire, 'g')).toEqual([
      'goblin takes 4, damped',
      'goblin is no longer wet',
    ]);
  });

  test('walk through fire unhurt', () => {
    expect(battleOn(`W + g`, { W: having('wet') }).move(1)).toEqual(['warden walks to 1,0']);
  });

  test('stop burning', () => {
    expect(
      battleOn(`W - g`, { W: having('burning') })
        .move(1)
        .slice(1),
    ).toEqual(['warden is no longer burning', 'warden is wet']);
  });

  test('include whoever stands in water, even as the battle begins', () => {
    expect(battleOn(`W - g`, { g: { cell: at(1) } }).cast(fire, 'g')).toEqual(['goblin takes 4, damped']);
  });

  test('are made by spilt water, which also drowns a fire', () => {
    expect(battleOn(`W g`).cast(spill('water'), 'g')).toEqual(['water at 1,0', 'goblin is wet']);
    expect(battleOn(`W + g`).cast(spill('water'), at(1))).toEqual(['water at 1,0']);
  });

  test('oil is not spilt on water or fire', () => {
    for (const x of [1, 2]) expect(battleOn(`W - + g`).cast(spill('oil'), at(x))).toEqual(['refused: no-target']);
  });
});

describe('in rain', () => {
  test('neither grass nor oil takes fire', () => {
    for (const x of [1, 2]) expect(battleOn(`W " % g`, inRain).cast(fire, at(x))).toEqual(['refused: no-target']);
  });

  test('everyone is wet', () => {
    expect(battleOn(`W g`, inRain).cast(fire, 'g')).toEqual(['goblin takes 4, damped']);
    expect(battleOn(`W g a`, inRain).cast(shock, 'g')).toEqual(['goblin takes 8', 'archer takes 5 from shock']);
  });
});

describe('frost', () => {
  test('turns deep water into floor', () => {
    const battle = battleOn(`W ~ . g`);
    expect(battle.move(2)).toEqual(['refused: unreachable']);
    expect(battle.cast(frost, at(1))).toEqual(['ice at 1,0']);
    expect(battle.move(2)[0]).toBe('warden walks to 2,0');
  });

  test('freezes the wet, who lose a turn', () => {
    const battle = battleOn(`W g`, { g: having('wet') });
    expect(battle.cast(frost, 'g')).toEqual(['goblin takes 8', 'goblin is no longer wet', 'goblin is frozen']);
    expect(battle.endRound()).toEqual(['goblin loses the turn', 'goblin is no longer frozen']);
  });

  test('only hurts the dry, and puts out fire', () => {
    expect(battleOn(`W g`).cast(frost, 'g')).toEqual(['goblin takes 8']);
    expect(battleOn(`W + g`).cast(frost, at(1))).toEqual(['ash at 1,0']);
  });

  test('is undone by fire', () => {
    expect(battleOn(`W = g`).cast(fire, at(1))).toEqual(['water at 1,0']);
    expect(battleOn(`W g`, { g: having('frozen') }).cast(fire, 'g')).toContain('goblin is no longer frozen');
  });

  test('leaves ice that does not melt under someone', () => {
    expect(battleOn(`W = g`, { g: { cell: at(1) } }).cast(fire, 'g')).toEqual(['goblin takes 8']);
  });
});

describe('shock', () => {
  const wet = (...ids) => Object.fromEntries(ids.map((id) => [id, having('wet')]));

  test('jumps on from wet to wet, two tiles at most, to friend and foe', () => {
    expect(battleOn(`W g . R . a . . s`, wet('g', 'R', 'a', 's')).cast(shock, 'g')).toEqual([
      'goblin takes 8',
      'ranger takes 5 from shock',
      'archer takes 5 from shock',
    ]);
  });

  test.each([
    ['from the dry', ['a']],
    ['to the dry', ['g']],
    ['to its user', ['g', 'W']],
  ])('does not jump %s', (_, ids) => {
    expect(battleOn(`W g a`, wet(...ids)).cast(shock, 'g')).toEqual(['goblin takes 8']);
  });

  test('reaches nobody twice', () => {
    const battle = battleOn(`W g g a`, wet('g', 'g2', 'a'));
    expect(battle.cast({ ...shock, shape: 'line', range: [1, 2] }, 'g')).toEqual([
      'goblin 2 takes 8',
      'archer takes 5 from shock',
      'goblin takes 8',
    ]);
  });

  test('jumps from one whom it fells', () => {
    const battle = battleOn(`W g a`, { ...wet('a'), g: { health: 1, ...having('wet') } });
    expect(battle.cast(shock, 'g').at(-1)).toBe('archer takes 5 from shock');
  });
});
