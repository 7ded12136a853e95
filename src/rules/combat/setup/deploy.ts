import { lowest } from '../../best.ts';
import { distance, manhattan, same, type Point } from '../../vector.ts';
import { layOf, type Field } from '../field.ts';
import { spread } from '../reach.ts';

/** How many steps lie between the leader and the first foe, where there is room. */
const OPENING_GAP = 5;
/** No foe begins nearer than this to a hero, where there is room. */
export const LEAST_GAP = 3;

export interface Deployment {
  party: Point[];
  foes: Point[];
}

/**
 * Gives everyone a cell of their own. The party gathers round its leader, and the foes square up across from it
 * on the side that they came from. `towards` is a cell far off in that direction.
 */
export function deploy(field: Field, start: Point, towards: Point, heroes: number, foeCount: number): Deployment {
  const floor = spread(
    layOf({ ...field, tiles: field.tiles.map((it) => ({ ...it, cost: Math.sign(it.cost) })) }),
    [start],
    Infinity,
  );
  const taken = [start];
  const take = (penalty: (cell: Point, steps: number) => number): Point => {
    const free = floor.filter(({ cell }) => !taken.some((other) => same(other, cell)));
    const cell = lowest(free, (reach) => penalty(reach.cell, reach.cost))?.cell ?? start;
    taken.push(cell);
    return cell;
  };
  const forwardness = (cell: Point) => distance(start, towards) - distance(cell, towards);
  // Figures are taller than a cell, so a neighbour above or below hides most of one, and a diagonal one a little.
  const crowdingBy = (other: Point, cell: Point) =>
    other.x === cell.x ? Math.max(0, 5 - 2 * distance(other, cell)) : Number(distance(other, cell) < 1.5);
  const crowding = (cell: Point) => taken.reduce((sum, other) => sum + crowdingBy(other, cell), 0);

  const party = [start];
  while (party.length < heroes) {
    party.push(take((cell, steps) => steps + Math.max(0, forwardness(cell)) * 2 + crowding(cell) * 1.2));
  }
  const intrusion = (cell: Point) => Math.max(0, LEAST_GAP - Math.min(...party.map((hero) => manhattan(hero, cell))));
  const first = take((cell, steps) => Math.abs(steps - OPENING_GAP) * 2 - forwardness(cell) + intrusion(cell) * 10);
  const foes = [first];
  while (foes.length < foeCount) {
    const detour = (cell: Point, steps: number) => Math.max(0, steps - manhattan(start, cell));
    const nearness = (steps: number) => Math.max(0, OPENING_GAP - steps);
    foes.push(
      take(
        (cell, steps) =>
          distance(cell, first) + crowding(cell) * 2 + intrusion(cell) * 10 + nearness(steps) + detour(cell, steps),
      ),
    );
  }
  return { party, foes };
}
