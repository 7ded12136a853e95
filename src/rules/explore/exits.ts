import { worldOf, type Game } from '../context.ts';
import { has, type With } from '../entities/entity.ts';
import { FACINGS, STEP } from '../facing.ts';
import { entitiesHere, type Destination } from '../state.ts';
import { add, distance, dot, rectHolds, scale, subtract, type Point } from '../vector.ts';
import { encloses, nearestOnEdge, type Solid } from '../world/solid.ts';

/** In tiles: how near to an edge the leader must come. The middle of the last cell will do. */
const EDGE_BAND = 0.65;

/** The door that a body in some place touches. A touch is enough, since a door may be drawn on a wall. */
export function doorAt(game: Game, place: Point): With<'door'> | undefined {
  const { bodyRadius, unit } = worldOf(game).terrain;
  return entitiesHere(game.state)
    .filter(has('door'))
    .find(({ door }) => {
      const outline = { points: door.area, closed: true };
      return encloses(outline, place) || distance(nearestOnEdge(outline, place), place) <= bodyRadius + unit;
    });
}

/** Where the leader lands by crossing an edge that they steer at, or with `anyWay` any edge that they stand at. */
export function overTheEdge(game: Game, anyWay: boolean): Destination | undefined {
  const { terrain, neighbours } = worldOf(game);
  const { party, steering } = game.state;
  const [{ position }] = party;
  const isWall = ({ isVoid }: Solid) => !isVoid;
  for (const heading of FACINGS.map((way) => STEP[way]).filter((step) => anyWay || dot(step, steering) > 0)) {
    const over = add(position, scale(heading, terrain.tile * EDGE_BAND));
    if (rectHolds(terrain.bounds, over)) continue;
    for (const { map, origin } of neighbours) {
      const theirs = game.worlds.get(map).terrain;
      const there = subtract(add(over, scale(heading, theirs.tile / 2)), origin);
      if (!theirs.fits(there) || terrain.meets(position, over, isWall)) continue;
      if (!theirs.meets(subtract(position, origin), there, isWall)) return { map, position: there };
    }
  }
  return undefined;
}
