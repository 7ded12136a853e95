import EasyStar from 'easystarjs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkAim, targetsOf } from '../../../../src/rules/combat/aim.ts';
import { activeUnit } from '../../../../src/rules/combat/battle.ts';
import { cellsIn, tileAt } from '../../../../src/rules/combat/field.ts';
import { pathOf, reachable } from '../../../../src/rules/combat/reach.ts';
import { inSight } from '../../../../src/rules/combat/sight.ts';
import { battleOn, fieldOf } from '../support/battle-on.ts';
import { forAll } from '../support/for-all.ts';

const [WIDTH, HEIGHT] = [8, 6];
const CELLS = WIDTH * HEIGHT;
const FIGHTERS = 'WRLSgaos';
const each = (marks: string) => fc.array(fc.constantFrom(...marks.split('')), { minLength: CELLS, maxLength: CELLS });

/** Walls, water, mud, hills, light, thin walls and fences, with four a side. */
const drawings = fc
  .tuple(each('.......#~,,^*'), each('          |:'), fc.uniqueArray(fc.nat(CELLS - 1), { minLength: 8, maxLength: 8 }))
  .map(([marks, gaps, places]) =>
    marks
      .map((mark, index) => (FIGHTERS[places.indexOf(index)] ?? mark) + ((index + 1) % WIDTH ? gaps[index] : '\n'))
      .join(''),
  );

/** What easystar finds the cheapest way to a cell to cost, told of the ground by nothing but the field's tiles. */
function costByEasystar({ field, units }, mover, goal): number | undefined {
  const isOpposed = (x, y) => units.some(({ cell, side }) => side !== mover.side && cell.x === x && cell.y === y);
  const grid = Array.from({ length: HEIGHT }, (_, y) =>
    Array.from({ length: WIDTH }, (_, x) => (isOpposed(x, y) ? 0 : field.tiles[y * WIDTH + x].cost)),
  );
  const finder = new EasyStar.js();
  finder.enableSync();
  finder.setGrid(grid);
  finder.setAcceptableTiles([1, 2, 3, 4, 5]);
  for (let cost = 1; cost <= 5; cost++) finder.setTileCost(cost, cost);
  field.tiles.forEach(({ walls }, index) => {
    const sides = ['top', 'bottom', 'left', 'right'].filter((side) => !walls.includes(side));
    finder.setDirectionalCondition(
      index % WIDTH,
      Math.floor(index / WIDTH),
      sides.map((side) => side.toUpperCase()),
    );
  });
  let found;
  finder.findPath(mover.cell.x, mover.cell.y, goal.x, goal.y, (path) => (found = path));
  finder.calculate();
  return found?.slice(1).reduce((sum, { x, y }) => sum + grid[y][x], 0);
}

test('reachable tiles and easystarjs agree on every cost', () =>
  forAll(150, fc.tuple(drawings, each('1112345'), fc.nat(20)), ([drawing, costs, move]) => {
    const battle = battleOn(drawing, { W: { stats: { move } } });
    const { state } = battle;
    state.field.tiles.forEach((tile, index) => (tile.cost &&= Number(costs[index])));
    const mover = battle.unit('W');
    const isFree = ({ x, y }) => state.units.every((it) => it === mover || it.cell.x !== x || it.cell.y !== y);
    const expected = cellsIn(state.field.area)
      .filter(isFree)
      .map((cell) => [`${cell.x},${cell.y}`, costByEasystar(state, mover, cell) ?? Infinity])
      .filter(([, cost]) => cost <= move);
    const reaches = reachable(state, mover);
    expect(new Map(reaches.map(({ cell, cost }) => [`${cell.x},${cell.y}`, cost]))).toEqual(new Map(expected));
    const costOfPath = (reach) => pathOf(reach).reduce((sum, cell) => sum + tileAt(state.field, cell).cost, 0);
    expect(reaches.map(costOfPath)).toEqual(reaches.map(({ cost }) => cost));
  }));

test('sight holds both ways alike', () =>
  forAll(100, drawings, (drawing) => {
    const field = fieldOf(drawing);
    const cells = cellsIn(field.area);
    const oneWay = cells.flatMap((from) => cells.filter((to) => inSight(field, from, to) !== inSight(field, to, from)));
    expect(oneWay).toEqual([]);
  }));

test('the cells offered as targets are just those at which a skill may be aimed', () =>
  forAll(100, fc.tuple(drawings, fc.boolean()), ([drawing, dark]) => {
    const { state } = battleOn(drawing, { dark });
    for (const skill of Object.values(state.skills)) {
      const user = activeUnit(state);
      const legal = cellsIn(state.field.area).filter((cell) => !checkAim(state, user, skill, cell));
      expect(targetsOf(state, user, skill)).toEqual(legal);
    }
  }));
