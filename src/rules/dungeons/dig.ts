import { roll, type HasRandom } from '../random.ts';
import { add, clamp, type Point } from '../vector.ts';
import { nth } from './chance.ts';
import type { Chart, Link, Slot } from './chart.ts';
import { Corners } from './corners.ts';
import type { Room } from './room.ts';

/** In tiles: between one band of rooms and the next, and round them all. */
const GUTTER = 6;
const MARGIN = 3;
/** So many tiles on each side of a gate, its corridor runs straight and is just as wide as the gate. */
const NECK = 2;

type Axis = 'x' | 'y';
const SIZE = { x: 'width', y: 'height' } as const;

export interface Site extends Point {
  slot: Slot;
  room: Room;
}

export interface Corridor {
  link: Link;
  /** Corners by its walls, outside the rooms, where something may stand without blocking the way. */
  nooks: Point[];
  middle: Point;
  /** The corner where a gate would stand. */
  neck: Point;
}

/** A floor's shape: where its rooms lie, and the corners of what is painted between and about them. */
export interface Digging {
  sites: Site[];
  corridors: Corridor[];
  rock: Corners;
  trail: Corners;
  damp: Corners;
}

/** Where each column or row of slots begins and ends. It is as broad as its broadest room. */
function bandsOf(rooms: ReadonlyMap<Slot, Room>, axis: Axis): Map<number, { start: number; end: number }> {
  let end = MARGIN - GUTTER;
  const lines = [...new Set([...rooms.keys()].map((slot) => slot[axis]))].sort((a, b) => a - b);
  return new Map(
    lines.map((line) => {
      const start = end + GUTTER;
      end = start + Math.max(...[...rooms].map(([slot, { rock }]) => (slot[axis] === line ? rock[SIZE[axis]] : 0)));
      return [line, { start, end }];
    }),
  );
}

export function dig({ links }: Chart, rooms: ReadonlyMap<Slot, Room>, chance: HasRandom): Digging {
  const bands = { x: bandsOf(rooms, 'x'), y: bandsOf(rooms, 'y') };
  const bandOf = (slot: Slot, axis: Axis) => bands[axis].get(slot[axis]) ?? { start: 0, end: 0 };
  const extent = (axis: Axis) => Math.max(...[...bands[axis].values()].map(({ end }) => end)) + MARGIN;
  const [width, height] = [extent('x'), extent('y')];
  const sites = [...rooms].map(([slot, room]): Site => {
    const within = (axis: Axis) =>
      roll(chance, bandOf(slot, axis).start, bandOf(slot, axis).end - room.rock[SIZE[axis]]);
    return { slot, room, x: within('x'), y: within('y') };
  });
  const digging: Digging = {
    sites,
    corridors: [],
    rock: new Corners(width, height, true),
    trail: new Corners(width, height),
    damp: new Corners(width, height),
  };
  for (const { room, x, y } of sites) {
    for (const part of ['rock', 'trail', 'damp'] as const) digging[part].paste(room[part], x, y);
  }
  for (const link of links) {
    const axis = link.from.y === link.to.y ? 'x' : 'y';
    const ends = sites.filter(({ slot }) => slot === link.from || slot === link.to).sort((a, b) => a[axis] - b[axis]);
    const [near, far] = [nth(ends, 0), nth(ends, 1)];
    digging.corridors.push({
      link,
      ...tunnel(digging, chance, { axis, near, far, bend: bandOf(near.slot, axis).end }),
    });
  }
  return digging;
}

interface Course {
  axis: Axis;
  near: Site;
  far: Site;
  /** Where the gutter between them begins. A corridor shifts sideways only there, so it never meets another. */
  bend: number;
}

/** For each step from one doorway to the other, the corridor's middle and how far it reaches to either side. */
function survey(chance: HasRandom, { axis, near, far, bend }: Course) {
  const other = axis === 'x' ? 'y' : 'x';
  const from = add(near, near.room.doorways[axis === 'x' ? 'right' : 'down'] ?? near);
  const to = add(far, far.room.doorways[axis === 'x' ? 'left' : 'up'] ?? far);
  const leaves = near[axis] + near.room.rock[SIZE[axis]];
  let [sway, before, after] = [0, 1, 1];
  return Array.from({ length: to[axis] - from[axis] + 1 }, (_, step) => {
    const along = from[axis] + step;
    const isOutside = along > leaves && along < far[axis] - NECK;
    if (!isOutside) [sway, before, after] = [0, 1, 1];
    else if (step % 3 === 0) [sway, before] = [clamp(sway + roll(chance, -1, 1), -1, 1), roll(chance, 1, 2)];
    else if (step % 3 === 1) after = roll(chance, 1, 2);
    const share = clamp((along - bend) / (GUTTER - NECK - 1), 0, 1);
    return {
      along,
      isOutside,
      before,
      after,
      middle: Math.round(from[other] + (to[other] - from[other]) * share) + sway,
    };
  });
}

function tunnel({ rock, trail, damp }: Digging, chance: HasRandom, course: Course): Omit<Corridor, 'link'> {
  const { axis, far } = course;
  const at = (along: number, across: number) => (axis === 'x' ? { x: along, y: across } : { x: across, y: along });
  const steps = survey(chance, course);
  const nooks: Point[] = [];
  for (const [index, { along, isOutside, before, after, middle }] of steps.entries()) {
    const middles = steps.slice(Math.max(0, index - 1), index + 2).map((step) => step.middle);
    const [least, most] = [Math.min(...middles) - before, Math.max(...middles) + after];
    for (let across = least - 1; across <= most + 1; across++) {
      const { x, y } = at(along, across);
      const isWall = across < least || across > most;
      if (Math.abs(across - middle) <= 1 && !isWall) damp.set(x, y, false);
      else if (rock.has(x, y)) damp.set(x, y);
      if (!isWall) rock.set(x, y, false);
    }
    for (let across = Math.min(middle, nth(middles, 0)); across <= Math.max(middle, nth(middles, 0)); across++) {
      trail.set(at(along, across).x, at(along, across).y);
    }
    if (isOutside && before > 1) nooks.push(at(along, least));
    else if (isOutside && after > 1) nooks.push(at(along, most));
  }
  const halfway = nth(steps, steps.length >> 1);
  return {
    nooks,
    middle: at(halfway.along, halfway.middle),
    neck: at(far[axis] + 1, nth(steps, steps.length - 1).middle),
  };
}
