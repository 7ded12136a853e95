import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chartFloor } from '../../../../src/rules/dungeons/chart.ts';
import { depthFrom, floorOfMap, mapOfFloor, tidySeed } from '../../../../src/rules/dungeons/floor-id.ts';
import { Floors } from '../../../../src/rules/dungeons/floors.ts';
import { loneBattle } from '../../../../src/rules/dungeons/lone-battle.ts';
import { applyCommand } from '../../../../src/rules/apply-command.ts';
import { floorOf as floorCells } from '../../../../src/rules/combat/field.ts';
import { newGame } from '../../../../src/rules/new-game.ts';
import { CORNER } from '../../../../src/tiled/load-wang-sets.ts';
import { writeMap } from '../../../../src/tiled/write-map.ts';
import { forAll } from '../support/for-all.ts';
import { content, files, floors } from './bundled-delve.ts';
import { walkFloor } from './walk-floor.ts';

const anyFloor = fc.record({ seed: fc.stringMatching(/^[a-z0-9]{1,12}$/), depth: fc.integer({ min: 1, max: 60 }) });
const written = async (source, floor) => writeMap((await source.build(floor)).map, (path) => path);

test('a seed and a depth give the same floor, whatever was built before, and any other gives another', async () => {
  const afresh = new Floors(files, content);
  await forAll(8, anyFloor, async (floor) => {
    const first = await written(floors, floor);
    expect(await written(floors, { ...floor, depth: floor.depth + 1 })).not.toBe(first);
    expect(await written(floors, { ...floor, seed: `${floor.seed}x` })).not.toBe(first);
    expect(await written(afresh, floor)).toBe(first);
    expect(afresh.contentOf(floor).encounters).toEqual(floors.contentOf(floor).encounters);
  });
});

test('every floor has a loop, every room of its plan, and no way between wings but their gates', () =>
  forAll(500, anyFloor, (floor) => {
    const plan = floors.planOf(floor);
    const { slots, links } = chartFloor(plan);
    expect(links.length).toBeGreaterThanOrEqual(slots.length);
    expect(new Set(slots.map(({ x, y }) => `${x},${y}`)).size).toBe(slots.length);
    const added = ['entrance', 'stairs', ...plan.keys.map(() => 'key'), ...(floor.depth % 5 === 0 ? ['boss'] : [])];
    expect(slots.map(({ kind }) => kind).sort()).toEqual([...plan.wings.flat(), ...added].sort());
    for (const { from, to, lock } of links) expect(to.wing - from.wing).toBe(Number(lock !== undefined));
  }));

test('no gate can be got round, and each has its key or its boss before it', () =>
  forAll(30, anyFloor, async (floor) => {
    const world = await floors.build(floor);
    const gates = world.layout.entities.filter(({ gate }) => gate);
    expect(gates.length).toBeGreaterThan(0);
    for (const { id, gate } of gates) {
      const before = walkFloor(world, (other) => other.id !== id);
      expect(before.filter(({ door }) => door)).toEqual([]);
      expect(before.some((it) => (gate.key ? it.container?.item === gate.key : it.name === gate.opensWhen))).toBe(true);
    }
  }));

test('a gate spans its corridor, so that not even a sliver is left at its ends', () =>
  forAll(30, anyFloor, async (floor) => {
    const { layout, terrain } = await floors.build(floor);
    for (const { bounds } of layout.gates) {
      const y = bounds.y + bounds.height / 2;
      expect([terrain.fits({ x: bounds.x, y }), terrain.fits({ x: bounds.x + bounds.width, y })]).toEqual([
        false,
        false,
      ]);
    }
  }));

test("the walls' tops meet their neighbours corner to corner, so no hard edge shows", () =>
  forAll(10, anyFloor, async (floor) => {
    const [{ map }, { rock }] = [await floors.build(floor), await floors.kit()];
    const { cells } = map.layers.find(({ name }) => name === 'Wall top');
    const has = (x, y, corner) => ((rock.sets.top.get(cells.get(x, y) - 1) ?? 0) & corner) > 0;
    const seams = [];
    for (let y = 1; y < map.bounds.height; y++) {
      for (let x = 1; x < map.bounds.width; x++) {
        const { topLeft, topRight, bottomLeft, bottomRight } = CORNER;
        const sides = [
          has(x, y, topLeft),
          has(x - 1, y, topRight),
          has(x, y - 1, bottomLeft),
          has(x - 1, y - 1, bottomRight),
        ];
        if (new Set(sides).size > 1) seams.push({ x, y });
      }
    }
    expect(seams).toEqual([]);
  }));

test('themes follow one another and begin again, and foes grow without end', () => {
  const [first, second] = content.delve.themes;
  const cycle = content.delve.themes.reduce((sum, it) => sum + it.floors, 0);
  const themeAt = (depth) => floors.planOf({ seed: 'a', depth }).theme;
  expect([first.floors, first.floors + 1, cycle + 1].map(themeAt)).toEqual([first, second, first]);
  const statsAt = (depth) => floors.contentOf({ seed: 'a', depth }).foes[first.foes[0]].stats;
  const [near, far, abyss] = [1, cycle + 1, 1000 * cycle + 1].map(statsAt);
  expect(far.health).toBeGreaterThan(near.health * 2);
  expect(abyss.attack).toBeGreaterThan(far.attack * 100);
});

test('a battle can be had by itself, on ample ground, with foes in proportion to the party', () =>
  forAll(40, fc.tuple(anyFloor, fc.integer({ min: 1, max: 8 })), async ([floor, size]) => {
    const { content: rules, world, encounter } = loneBattle(floors, await floors.kit(), floor, size);
    const game = { content: rules, worlds: { get: () => world }, state: newGame(rules, { seed: 1 }) };
    applyCommand(game, { type: 'arrive' });
    applyCommand(game, { type: 'start-battle', encounter });
    expect(floorCells(game.state.activity.battle).length).toBeGreaterThanOrEqual(70);
    const strength = ({ encounters, foes }) =>
      encounters[encounter].foes.length * foes[plan.theme.foes[0]].stats.health;
    const plan = floors.planOf(floor);
    if (!plan.boss) expect(strength(rules) / strength(floors.contentOf(floor))).toBeCloseTo(size / 4, 0.7);
  }));

test('a seed is the same however it is typed, and survives being a part of a map id', async () => {
  expect(['  Old Sallow! ', 'old_sallow', 'OLD--SALLOW'].map(tidySeed)).toEqual(Array(3).fill('old-sallow'));
  expect([':::', 'Niño', '2031-01-05'].map(tidySeed)).toEqual(['', 'niño', '2031-01-05']);
  await forAll(300, fc.string({ unit: 'grapheme', maxLength: 80 }), (typed) => {
    const seed = tidySeed(typed);
    expect(tidySeed(seed)).toBe(seed);
    expect(floorOfMap(mapOfFloor({ seed, depth: 3 }))).toEqual(seed ? { seed, depth: 3 } : undefined);
  });
  expect(['0', '1.5', '-2', '', '1e3', '1000000', '12'].map(depthFrom).filter(Boolean)).toEqual([12]);
});
