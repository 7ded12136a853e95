import { highest } from '../../best.ts';
import type { Encounter } from '../../content/schemas.ts';
import { add, distance, manhattan, same, type Point } from '../../vector.ts';
import { isHero, unitAt, type Battle, type Goal } from '../battle.ts';
import { ABOUT, isFloor, tileAt } from '../field.ts';
import { braziersOf, propAt } from '../props.ts';
import { spread } from '../reach.ts';
import { LEAST_GAP } from './deploy.ts';

const BRAZIER = { radius: 2.5, furthest: 8 };
const EXIT_CELLS = 4;
/** How far from where they would have stood the heroes may be placed. */
const PLACING_COST = 2;

const isEmpty = (battle: Battle, cell: Point) => !unitAt(battle, cell) && !propAt(battle, cell);
const heroCells = ({ units }: Battle) => units.filter(isHero).map(({ cell }) => cell);

/** The cell that lies furthest beyond the foes. */
export function farSideOf(battle: Battle, start: Point, towards: Point): Point {
  const depth = (cell: Point) => distance(start, towards) - distance(cell, towards) + distance(start, cell) / 4;
  return highest(spread(battle, [start], Infinity), ({ cell }) => depth(cell))?.cell ?? start;
}

/** Sets out whatever an encounter's goal needs. `exit` is where a goal of reaching lies. */
export function setGoal(battle: Battle, goal: Encounter['goal'], exit: Point): Goal {
  switch (goal.kind) {
    case 'braziers':
      for (let count = braziersOf(battle).length; count < goal.count; count++) setOutBrazier(battle);
      if (braziersOf(battle).every(({ lit }) => lit)) setOutBrazier(battle);
      return { kind: 'braziers' };
    case 'reach': {
      const cells = spread(battle, [exit], Infinity).map(({ cell }) => cell);
      const clear = cells.filter((cell) => unitAt(battle, cell)?.side !== 'party');
      return { kind: 'reach', cells: clear.slice(0, Math.max(EXIT_CELLS, goal.heroes)), heroes: goal.heroes };
    }
    case 'survive':
    case 'protect':
      return { kind: goal.kind, rounds: goal.rounds };
    default:
      return { kind: goal.kind };
  }
}

/** As far from the heroes and the other braziers as may be. It blocks its cell only where that shuts no way. */
function setOutBrazier(battle: Battle): void {
  const apartFrom = [...heroCells(battle), ...braziersOf(battle).map(({ cell }) => cell)];
  const isInTheOpen = (cell: Point) =>
    ABOUT.map((step) => add(cell, step)).every((near) => {
      const tile = tileAt(battle.field, near);
      return isFloor(battle, near) && tile?.walls.length === 0 && tile.height === tileAt(battle.field, cell)?.height;
    });
  const places = spread(battle, heroCells(battle), BRAZIER.furthest).filter(({ cell }) => isEmpty(battle, cell));
  const worth = (cell: Point) => Math.min(...apartFrom.map((it) => distance(it, cell))) + (isInTheOpen(cell) ? 100 : 0);
  const cell = highest(places, (place) => worth(place.cell))?.cell;
  const tile = cell && tileAt(battle.field, cell);
  if (!cell || !tile) return;
  if (isInTheOpen(cell) && tile.surface !== 'water') tile.cost = 0;
  battle.props = [...battle.props, { kind: 'brazier', cell, radius: BRAZIER.radius, lit: false }];
}

/** Where the heroes stand, and the free ground near by that is no nearer to the foes than is fair. */
export function placingZone(battle: Battle): Point[] {
  const { units, goal } = battle;
  const foes = units.filter(({ side }) => side === 'foes');
  const isFair = (cell: Point) =>
    foes.every((foe) => manhattan(foe.cell, cell) > LEAST_GAP) &&
    !(goal.kind === 'reach' && goal.cells.some((exit) => same(exit, cell)));
  return spread(battle, heroCells(battle), PLACING_COST)
    .filter(({ cell, from }) => !from || (isEmpty(battle, cell) && isFair(cell)))
    .map(({ cell }) => cell);
}
