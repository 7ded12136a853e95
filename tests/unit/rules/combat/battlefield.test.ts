import { describe, expect, test } from 'vitest';
import { standing } from '../../../../src/rules/combat/battle.ts';
import { isDeepWater, isFloor, surfaceAt } from '../../../../src/rules/combat/field.ts';
import { isLit } from '../../../../src/rules/combat/light.ts';
import { manhattan } from '../../../../src/rules/vector.ts';
import { at } from '../support/drawing.ts';
import { fightOn, MEADOW } from '../support/fight-on.ts';

const party = ['warden', 'ranger'];

describe('where there is no room', () => {
  const positions = (play) => play.state.party.map(({ position }) => position);

  test.each([
    ['a cupboard', `@|. . . . . . .`],
    ['a cell in the rock', `@ # # . . . . .\n# # # . . . . .`],
  ])('in %s, the battle is on the nearest open ground, and takes nobody there for good', async (_, drawing) => {
    const play = await fightOn(drawing, {}, { party });
    const before = positions(play);
    expect(play.battle.field.throughWalls).toBeUndefined();
    expect(
      play.battle.units.filter(({ cell }) => cell.x > 0 && play.terrain.fits(play.terrain.centreOf(cell))),
    ).toHaveLength(3);
    expect(positions(play.win().must({ type: 'claim-victory' }))).toEqual(before);
  });

  test('on a pinnacle, the battle is at its foot', async () => {
    const { battle } = await fightOn(`@ . . . . .`, {}, { layers: [{ drawing: `^ _ _ _ _ _` }] });
    expect([battle.field.throughWalls, battle.units[0].cell]).toEqual([undefined, at(1)]);
  });

  test('on the whole map, it goes through the walls, yet takes nobody through them', async () => {
    const play = await fightOn(`@|.|.`, {}, { party });
    const before = positions(play);
    expect(new Set(play.battle.units.map(({ cell }) => `${cell.x},${cell.y}`)).size).toBe(3);
    expect(positions(play.win().must({ type: 'claim-victory' }))).toEqual(before);
  });
});

describe('the surface of a tile', () => {
  const tiles = {
    '"': { surface: 'grass' },
    '%': { surface: 'oil' },
    '-': { surface: 'water' },
    w: { surface: 'water', collides: true, seeOver: true },
    b: { surface: 'bare' },
  };
  const under = `@ " % - w . . . .\n. . . . . . . . .`;
  const surfaces = ({ battle }) => [0, 1, 2, 3, 4].map((x) => surfaceAt(battle, at(x))).join(' ');

  test('lies on the field, and water that blocks is deep', async () => {
    const play = await fightOn(under, {}, { tiles });
    expect(surfaces(play)).toBe('bare grass oil water water');
    expect([3, 4].map((x) => isDeepWater(play.battle, at(x)))).toEqual([false, true]);
  });

  test('is that of the topmost tile which has one, and a bridge has none', async () => {
    const layers = [{ drawing: `_ b . " = _ _ _ _\n_ _ _ _ _ _ _ _ _` }];
    expect(surfaces(await fightOn(under, {}, { tiles, layers }))).toBe('bare bare oil grass bare');
  });

  test('is not water where a rock stands in it, or frost would make floor of the rock', async () => {
    const layers = [{ drawing: `_ _ _ # # _ _ _ _\n_ _ _ _ _ _ _ _ _` }];
    expect(surfaces(await fightOn(under, {}, { tiles, layers }))).toBe('bare grass oil bare bare');
  });
});

describe('weather', () => {
  const under = (weather, options = {}) =>
    fightOn(
      MEADOW,
      {},
      { party: ['ranger', 'lamplighter'], before: ({ state }) => (state.weather = weather), ...options },
    );

  test('fog shortens every range to three, and leaves the shorter ones', async () => {
    const { skills } = (await under('fog')).battle;
    expect([skills.bow.range, skills.ember.range]).toEqual([
      [2, 3],
      [1, 2],
    ]);
  });

  test('rain wets the field and dims the lantern', async () => {
    const { raining, units } = (await under('rain')).battle;
    expect([raining, units[1].light]).toEqual([true, 1.4]);
  });

  test('does not come indoors', async () => {
    expect((await under('rain', { values: { outdoors: false } })).battle.raining).toBe(false);
  });
});

describe('a Brazier', () => {
  const HALL = `. . . . . . . .\n@ . b . . . . .\n. . . . . . . .`;
  const hall = (brazier = {}, more = {}) => ({
    things: { b: { type: 'Brazier', flag: 'lit', ...brazier } },
    values: { ambient: '#ff202040' },
    ...more,
  });

  test('blocks its cell, and is as cold as the map has it', async () => {
    const { battle } = await fightOn(HALL, {}, hall());
    expect(battle.props).toMatchObject([{ kind: 'brazier', cell: at(2, 1), radius: 2.5, lit: false }]);
    expect([isFloor(battle, at(2, 1)), isLit(battle, at(3, 1))]).toEqual([false, false]);
  });

  test('that was lit while exploring sets its flag and burns in battle, until it is snuffed', async () => {
    const { battle, state } = await fightOn(HALL, {}, hall({}, { before: (play) => play.approach('brazier') }));
    expect([state.flags, isLit(battle, at(4, 1))]).toEqual([['lit'], true]);
    expect(isLit({ ...battle, props: [{ ...battle.props[0], lit: false }] }, at(4, 1))).toBe(false);
  });

  test('that was kindled in battle burns on after a victory, and sets its flag', async () => {
    const play = await fightOn(HALL, {}, hall());
    play.must({ type: 'move', to: at(1, 1) }).must({ type: 'use-skill', skill: '@kindle', target: at(2, 1) });
    play.win().must({ type: 'claim-victory' });
    expect([play.the('brazier').on, play.state.flags]).toEqual([true, ['lit']]);
  });

  test('that burned from the start was not lit by the party, and sets no flag', async () => {
    const play = (await fightOn(HALL, {}, hall({ lit: true }))).win().must({ type: 'claim-victory' });
    expect([play.the('brazier').on, play.state.flags]).toEqual([true, []]);
  });

  test('that lies across water is part of the battle, but not of a goal', async () => {
    const drawing = `@ . . . . . . w . b`;
    const tiles = { w: { surface: 'water', collides: true, seeOver: true } };
    const { battle } = await fightOn(drawing, { goal: { kind: 'braziers', count: 2 } }, hall({}, { tiles }));
    expect(battle.props.map(({ entity }) => entity)).toEqual([undefined, undefined]);
    expect((await fightOn(drawing, {}, hall({}, { tiles }))).battle.props).toHaveLength(1);
  });

  test('counts towards a goal, for which more are set out', async () => {
    const { battle } = await fightOn(HALL, { goal: { kind: 'braziers', count: 3 } }, hall());
    expect(battle.props.map(({ entity }) => entity !== undefined)).toEqual([true, false, false]);
  });

  test('that already burns does not win the goal before a blow is struck', async () => {
    const play = await fightOn(HALL, { goal: { kind: 'braziers', count: 1 } }, hall({ lit: true }));
    expect(play.must({ type: 'end-turn' }).battle.outcome).toBeUndefined();
  });
});

describe('a goal', () => {
  test('of reaching lies at its Spot or Spawn, or else beyond the foes', async () => {
    const objects = [
      { type: 'Spot', name: 'well', ...at(3.5 * 16, 8) },
      { type: 'Spawn', name: 'gate', ...at(4.5 * 16, 8) },
    ];
    const exit = async (spot) => (await fightOn(MEADOW, { goal: { kind: 'reach', spot } }, { objects })).battle;
    expect((await exit('well')).goal.cells[0]).toEqual(at(3, 0));
    expect((await exit('gate')).goal.cells[0]).toEqual(at(4, 0));
    const { goal, units } = await exit('elsewhere');
    expect(goal.cells[0].x).toBeGreaterThan(units[1].cell.x);
  });

  test('of felling the leader marks the first foe, and one of protecting brings its ward', async () => {
    const parts = async (goal) =>
      (await fightOn(MEADOW, { foes: ['ogre', 'goblin'], goal })).battle.units.map(({ side, part }) => part ?? side);
    expect(await parts({ kind: 'leader' })).toEqual(['party', 'leader', 'foes']);
    expect(await parts({ kind: 'protect', ward: 'archer' })).toEqual(['party', 'ward', 'foes', 'foes']);
  });
});

test('a wave comes from the far side, lettered on from the first foes', async () => {
  const play = await fightOn(MEADOW, { waves: [{ round: 2, foes: ['goblin'] }] });
  const [, first, second] = standing(play.must({ type: 'end-turn' }).must({ type: 'end-turn' }).battle);
  expect([first.name, second.name]).toEqual(['goblin A', 'goblin B']);
  expect(second.cell.x).toBeGreaterThan(first.cell.x);
});

describe('placing', () => {
  const placing = (encounter = {}) => fightOn(MEADOW, { placing: true, ...encounter }, { party });
  const cells = ({ battle }) => battle.units.slice(0, 2).map(({ cell }) => cell);

  test('comes before any turn, and ends as the battle is joined', async () => {
    const play = await placing();
    expect(['end-turn', 'flee'].map((type) => play.refusalOf({ type }))).toEqual(['not-now', 'not-now']);
    const to = play.battle.placing.at(-1);
    play.must({ type: 'place', unit: 'warden', to }).must({ type: 'join-battle' });
    expect([cells(play)[0], play.refusalOf({ type: 'place', unit: 'ranger', to })]).toEqual([to, 'not-now']);
  });

  test('on another hero trades their places', async () => {
    const play = await placing();
    const [one, other] = cells(play);
    expect(cells(play.must({ type: 'place', unit: 'warden', to: other }))).toEqual([other, one]);
  });

  test('is for heroes alone, and never near the foes', async () => {
    const play = await placing();
    const { placing: zone, units } = play.battle;
    const foe = units[2];
    expect(Math.min(...zone.map((cell) => manhattan(cell, foe.cell)))).toBeGreaterThan(3);
    expect(play.refusalOf({ type: 'place', unit: foe.id, to: zone.at(-1) })).toBe('nothing-there');
    for (const to of [foe.cell, undefined])
      expect(play.refusalOf({ type: 'place', unit: 'warden', to })).toBe('unreachable');
  });

  test('is lost to an ambush', async () => {
    expect((await placing({ ambush: 'foes' })).battle.placing).toBeUndefined();
  });
});
