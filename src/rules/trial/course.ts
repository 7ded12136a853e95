import { objectOutline } from '../../tiled/geometry.ts';
import { ContentError } from '../../tiled/problem.ts';
import { mapIdOf, type Content } from '../content/content.ts';
import { OBJECT_CLASSES } from '../content/tiled-classes.ts';
import { TICKS_PER_SECOND } from '../explore/walk.ts';
import { hashOfGround } from '../recording/hash-ground.ts';
import { hashOf } from '../recording/hash.ts';
import type { Point } from '../vector.ts';
import { findStart } from '../world/find-start.ts';
import type { Spawn } from '../world/layout.ts';
import { feetOf } from '../world/read-layout.ts';
import type { World } from '../world/world.ts';
import { courseFaults } from './course-faults.ts';
import { groundOf, lampsOf, MEDALS, objectsOfClass, type CourseLamp, type Medal } from './course-parts.ts';

const USUAL_LAPS = 3;

/** A map as a trial sees it. */
export interface Course {
  /** With its gates shut, and without those who come and go. */
  world: World;
  start: Spawn;
  laps: number;
  /** In their order. The last ends a lap, whichever way it is run. */
  lamps: CourseLamp[];
  boards: { position: Point; sprite: string }[];
  flight: { path: Point[]; seconds: number };
  /** In ticks, for all the laps. The best first. */
  pars: { medal: Medal; ticks: number }[];
  /** Of all that a time depends on. Times are compared only while it stays the same. */
  fingerprint: string;
}

/** The ids of a game's courses. */
export const coursesOf = (content: Content): string[] => [
  ...new Set((content.game.trials ?? []).flatMap((name) => mapIdOf(content, name) ?? [])),
];

export const isCourse = (content: Content, map: string): boolean => coursesOf(content).includes(map);

/** It throws if the map cannot be run. */
export function readCourse(drawn: World): Course {
  const faults = courseFaults(drawn);
  if (faults.length > 0) throw new ContentError(faults);
  const world = groundOf(drawn);
  const { map, layout, properties, walkOnEmpty } = world;
  const start = findStart(world);
  const laps = properties.laps ?? USUAL_LAPS;
  const lamps = lampsOf(world).map(({ placed: _placed, ...lamp }) => lamp);
  // By their shapes alone, so that drawing an object afresh in the same place changes nothing.
  const walls = [...layout.solids, ...layout.gates].map(({ points }) => JSON.stringify(points)).sort();
  const stops = lamps.map(({ position, reach }) => [position, reach]);
  return {
    world,
    start,
    laps,
    lamps,
    boards: objectsOfClass(world, 'TrialBoard').flatMap(({ placed, values }) =>
      values ? { position: feetOf(placed), sprite: values.sprite } : [],
    ),
    flight: flightOf(world, [start.position, ...lamps.map(({ position }) => position)]),
    pars: MEDALS.flatMap((medal) => {
      const seconds = properties[medal];
      return seconds === undefined ? [] : { medal, ticks: Math.round(seconds * TICKS_PER_SECOND) };
    }),
    fingerprint: hashOf([hashOfGround(map), walls, walkOnEmpty, start.position, laps, stops]),
  };
}

function flightOf(world: World, byTheLamps: Point[]): Course['flight'] {
  const [drawn] = objectsOfClass(world, 'FlyThrough');
  const { seconds } = drawn?.values ?? OBJECT_CLASSES.FlyThrough.parse({});
  if (!drawn) return { path: byTheLamps, seconds };
  const { points, closed } = objectOutline(drawn.placed.layer, drawn.placed.object);
  return { path: [...points, ...(closed ? points.slice(0, 1) : [])], seconds };
}

/** The lamps of one lap, in the order in which they must be lit. */
export const lapOf = ({ lamps }: Course, reversed: boolean): CourseLamp[] =>
  reversed ? [...lamps.slice(0, -1).reverse(), ...lamps.slice(-1)] : lamps;

export const medalFor = ({ pars }: Course, ticks: number): Medal | undefined =>
  pars.find((par) => ticks <= par.ticks)?.medal;
