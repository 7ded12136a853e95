import { moveBody } from '../explore/move-body.ts';
import { STEP } from '../facing.ts';
import { add, distance, normalise, same, scale, subtract, type Point } from '../vector.ts';
import { CellCache } from '../world/cell-cache.ts';
import { areJoined, nodePlace } from '../world/lattice.ts';
import type { Terrain } from '../world/terrain.ts';

const MOST_PUSHES = 3;
const MOST_STRIDES = 3;
/** Footholds are kept in squares of this many nodes, since a table of a million is slow. */
const CHUNK = 32;
const WAYS = Object.values(STEP);

/** Where a body can stand, at or beside a node of the walking lattice. */
export interface Foothold {
  node: Point;
  place: Point;
  /** It is off its node, against a wall. A gap that holds no node may still let a steered body through. */
  tight: boolean;
  /** The number of the region that a search has put it in, or -1. */
  region: number;
}

export class Footholds {
  private readonly chunks = new CellCache(() => Array<Foothold | null | undefined>(CHUNK * CHUNK));

  constructor(private readonly terrain: Terrain) {}

  /** Those in the square that reaches some distance from a place, nearest first. */
  about(place: Point, reach: number): Foothold[] {
    const spacing = this.terrain.nodeSpacing;
    const found: Foothold[] = [];
    for (let y = Math.floor((place.y - reach) / spacing.y); y <= Math.ceil((place.y + reach) / spacing.y); y++) {
      for (let x = Math.floor((place.x - reach) / spacing.x); x <= Math.ceil((place.x + reach) / spacing.x); x++) {
        const foothold = this.at(x, y);
        if (foothold) found.push(foothold);
      }
    }
    return found.sort((a, b) => distance(a.place, place) - distance(b.place, place));
  }

  beside({ node }: Foothold): Foothold[] {
    return WAYS.map(({ x, y }) => this.at(node.x + x, node.y + y)).filter((it) => it !== null);
  }

  /** Whether a test passes there, or half a tile nearer to a goal. */
  serves({ place }: Foothold, goal: Point, passes: (place: Point) => boolean): boolean {
    const { terrain } = this;
    return passes(place) || passes(moveBody(terrain, place, scale(normalise(subtract(goal, place)), terrain.tile / 2)));
  }

  /** Whether the step between two is one that routes take. */
  isPlain(from: Foothold, to: Foothold): boolean {
    return !from.tight && !to.tight && areJoined(this.terrain, from.node, to.node);
  }

  /** Whether a body can be steered from one place to another close by: lining up first, or sliding along a wall. */
  leadsTo(from: Point, to: Point): boolean {
    const turnsAt = (corner: Point) => this.terrain.isClear(from, corner) && this.terrain.isClear(corner, to);
    if (turnsAt({ x: from.x, y: to.y }) || turnsAt({ x: to.x, y: from.y })) return true;
    let place = from;
    for (let stride = 0; stride < MOST_STRIDES && distance(place, to) >= this.terrain.unit; stride++) {
      place = moveBody(this.terrain, place, subtract(to, place));
    }
    return distance(place, to) < this.terrain.unit;
  }

  at(x: number, y: number): Foothold | null {
    const column = Math.floor(x / CHUNK);
    const row = Math.floor(y / CHUNK);
    const chunk = this.chunks.get(column, row);
    const index = (y - row * CHUNK) * CHUNK + x - column * CHUNK;
    const known = chunk[index];
    return known === undefined ? (chunk[index] = this.find({ x, y })) : known;
  }

  private find(node: Point): Foothold | null {
    let place = nodePlace(this.terrain, node);
    for (let pushes = 0; pushes <= MOST_PUSHES; pushes++) {
      const contact = this.terrain.contact(place);
      if (!contact) return { node, place, tight: pushes > 0, region: -1 };
      if (same(contact, place)) break;
      place = add(contact, scale(normalise(subtract(place, contact)), this.terrain.bodyRadius));
    }
    return null;
  }
}
