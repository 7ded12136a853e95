import { worldOf, type Game } from '../context.ts';
import type { Placed } from '../entities/entity.ts';
import { doorAt } from '../explore/exits.ts';
import type { Way } from '../explore/ways.ts';
import { distance, rectHolds, type Point } from '../vector.ts';
import { floorFrom, MOST_ROUTE_NODES, nodePlace, nodeUnder } from '../world/lattice.ts';

/** In tiles, beyond a thing's own foot. */
const NEAR = 1.3;

/** The floor that the party can walk to, the nearest first. */
export class Bearings {
  private readonly floor: Point[];
  private readonly tile: number;

  constructor(private readonly game: Game) {
    const { terrain } = worldOf(game);
    const start = nodeUnder(terrain, game.state.party[0].position);
    this.floor = (start ? floorFrom(terrain, start, MOST_ROUTE_NODES) : []).map((node) => nodePlace(terrain, node));
    this.tile = terrain.tile;
  }

  /** How much floor is nearer than a place. Infinite, when there is no way to it. */
  farness(place: Point, foot = 0): number {
    const index = this.floor.findIndex((it) => distance(it, place) <= foot + NEAR * this.tile);
    // On a vast map, what lies beyond the survey may yet be reached.
    return index >= 0 ? index : this.floor.length >= MOST_ROUTE_NODES ? MOST_ROUTE_NODES : Infinity;
  }

  nearest(things: readonly Placed[]): Placed | undefined {
    const ranked = things.map((thing) => ({ thing, farness: this.farness(thing.position, thing.solid) }));
    return ranked.filter(({ farness }) => farness < Infinity).sort((a, b) => a.farness - b.farness)[0]?.thing;
  }

  /** An edge is made for by a place beyond it. */
  canLeaveBy({ exit }: Pick<Way, 'exit'>): boolean {
    return !rectHolds(worldOf(this.game).terrain.bounds, exit) || this.farness(exit) < Infinity;
  }

  /** Not the very nearest, since a route may end a step short. */
  placeOutsideDoors(): Point | undefined {
    return this.floor
      .slice(0, 1000)
      .filter((place) => !doorAt(this.game, place))
      .slice(0, 20)
      .at(-1);
  }
}
