import { add, distance, dot, length, normalise, same, scale, subtract, type Point } from '../vector.ts';
import type { Terrain } from '../world/terrain.ts';

const MOST_PUSHES = 4;
/** A step that gets less than this share of its way has met a wall head on. */
const STALLED = 0.35;
/** How far to the side a walker looks for a way round a corner, in standard pixels. */
const CORNER_PROBES = [2, 4, 6, 8];

/** Where a body ends when it tries to move by some amount: never in a wall, and never further than was asked. */
export function moveBody(terrain: Terrain, from: Point, by: Point): Point {
  const steps = Math.ceil((length(by) * 2) / terrain.bodyRadius);
  let place = from;
  for (let step = 0; step < steps; step++) place = stride(terrain, place, scale(by, 1 / steps));
  return place;
}

function stride(terrain: Terrain, from: Point, by: Point): Point {
  const size = length(by);
  const slid = slide(terrain, from, by);
  if (same(slid, add(from, by))) return slid;
  // In a nook each wall pushes the body at the other. Taking only steps that gain ground keeps it from shivering.
  const gains = (place: Point) => dot(subtract(place, from), by) > 0;
  const progress = subtract(slid, from);
  if (gains(slid) && length(progress) >= size * STALLED) {
    // Along a wall at the same speed as in the open.
    const full = slide(terrain, from, scale(normalise(progress), size));
    return gains(full) ? full : slid;
  }
  const side = wayRound(terrain, slid, normalise(by));
  if (side) return slide(terrain, from, scale(side, size));
  return gains(slid) ? slid : from;
}

/** Steps, and is pushed back out of whatever it overlaps. */
function slide(terrain: Terrain, from: Point, by: Point): Point {
  let place = add(from, by);
  for (let pushes = 0; pushes <= MOST_PUSHES; pushes++) {
    const contact = terrain.contact(place);
    if (!contact) return distance(place, from) <= length(by) * 1.000001 ? place : from;
    place = add(contact, scale(normalise(subtract(place, contact)), terrain.bodyRadius));
  }
  return from;
}

function wayRound(terrain: Terrain, from: Point, ahead: Point): Point | undefined {
  const left = { x: ahead.y, y: -ahead.x };
  for (const probe of CORNER_PROBES) {
    for (const side of [left, scale(left, -1)]) {
      const beside = add(from, scale(side, probe * terrain.unit));
      const beyond = add(beside, scale(ahead, terrain.bodyRadius));
      if (terrain.isClear(from, beside) && terrain.isClear(beside, beyond)) return side;
    }
  }
  return undefined;
}
