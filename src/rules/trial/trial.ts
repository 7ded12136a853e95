import type { Placed } from '../entities/entity.ts';
import { findRoute } from '../explore/find-route.ts';
import { steeringFor, strollOf } from '../explore/lead.ts';
import { halt, SPEED, TICKS_PER_SECOND, walk, walkRoute } from '../explore/walk.ts';
import { facingToward } from '../facing.ts';
import { length, type Point } from '../vector.ts';
import { isWithinReach, type CourseLamp } from './course-parts.ts';
import { lapOf, type Course } from './course.ts';
import { extendGhost, ghostFrom, type Ghost } from './ghost.ts';

/** The countdown's first number. Each lasts a second. */
export const COUNT_FROM = 3;

/** Being shown the way is a little slower than finding it. */
const GUIDED_PACE = 0.85;

/** One attempt at a course, as plain data. */
export interface Trial {
  reversed: boolean;
  /** Ticks until the off. */
  countdown: number;
  /** Since the off. */
  ticks: number;
  runner: Placed;
  steering: Point;
  /** The runner's route was found for them, by `seek`. */
  guided: boolean;
  /** The tick at which each lamp was lit, through every lap. */
  splits: number[];
  /** The orders of the lamps that are within reach, so that a wrong one is remarked on only once a visit. */
  beside: number[];
  ghost: Ghost;
}

export type TrialCommand =
  | { type: 'tick' }
  | { type: 'steer'; direction: Point; pace?: number }
  | { type: 'walk-to'; place: Point }
  /** Makes for the next lamp. */
  | { type: 'seek' };

export type TrialMessage =
  | { type: 'counted'; left: number }
  | { type: 'set-off' }
  | { type: 'lit'; lamp: CourseLamp }
  | { type: 'out-of-order'; lamp: CourseLamp }
  | { type: 'lapped'; lap: number; ticks: number }
  | { type: 'finished' };

export interface TrialOutcome {
  messages: TrialMessage[];
  /** When there is one, nothing has changed. */
  refusal?: 'not-now' | 'no-way';
}

export function newTrial(course: Course, reversed: boolean): Trial {
  const { position, facing } = course.start;
  const [first] = lapOf(course, reversed);
  return {
    reversed,
    countdown: COUNT_FROM * TICKS_PER_SECOND,
    ticks: 0,
    runner: { id: 'runner', position, facing: reversed && first ? facingToward(position, first.position) : facing },
    steering: { x: 0, y: 0 },
    guided: false,
    splits: [],
    beside: ordersAbout(course, position),
    ghost: ghostFrom(position),
  };
}

export const isFinished = ({ laps, lamps }: Course, { splits }: Trial): boolean => splits.length >= laps * lamps.length;

/** From 1. */
export const lapNumber = ({ laps, lamps }: Course, { splits }: Trial): number =>
  Math.min(laps, Math.floor(splits.length / lamps.length) + 1);

export const nextLamp = (course: Course, trial: Trial): CourseLamp | undefined =>
  isFinished(course, trial) ? undefined : lapOf(course, trial.reversed)[trial.splits.length % course.lamps.length];

/** A lap begins with only the last lamp burning, which goes out as the first is lit. At the finish all stay lit. */
export function litLamps(course: Course, trial: Trial): CourseLamp[] {
  const lap = lapOf(course, trial.reversed);
  const count = trial.splits.length % lap.length;
  if (isFinished(course, trial)) return lap;
  return count === 0 ? lap.slice(-1) : lap.slice(0, count);
}

/** The ticks of each lap that has been finished. */
export function lapTimes({ lamps }: Course, splits: readonly number[]): number[] {
  const ends = splits.filter((_, index) => (index + 1) % lamps.length === 0);
  return ends.map((end, lap) => end - (ends[lap - 1] ?? 0));
}

/** The one way in which a trial changes. Orders given during the countdown are obeyed at the off. */
export function applyTrialCommand(course: Course, trial: Trial, command: TrialCommand): TrialOutcome {
  const next = nextLamp(course, trial);
  if (!next) return { messages: [], refusal: 'not-now' };
  switch (command.type) {
    case 'tick':
      return { messages: trial.countdown > 0 ? countDown(trial) : run(course, trial, next) };
    case 'steer':
      return steer(trial, command.direction, command.pace ?? 1);
    case 'walk-to':
      return send(course, trial, command.place, false);
    case 'seek':
      return send(course, trial, next.position, true);
  }
}

function steer(trial: Trial, direction: Point, pace: number): TrialOutcome {
  if (!Number.isFinite(direction.x + direction.y + pace)) return { messages: [], refusal: 'no-way' };
  if (length(direction) > 0) delete trial.runner.route;
  trial.steering = steeringFor(direction, pace);
  return { messages: [] };
}

function send({ world }: Course, trial: Trial, place: Point, guided: boolean): TrialOutcome {
  const route = Number.isFinite(place.x + place.y) ? findRoute(world.terrain, trial.runner.position, place) : [];
  if (route.length === 0) return { messages: [], refusal: 'no-way' };
  trial.runner.route = route;
  trial.steering = { x: 0, y: 0 };
  trial.guided = guided;
  return { messages: [] };
}

function countDown(trial: Trial): TrialMessage[] {
  const left = trial.countdown-- / TICKS_PER_SECOND;
  if (trial.countdown === 0) return [{ type: 'set-off' }];
  return Number.isInteger(left) ? [{ type: 'counted', left }] : [];
}

function run(course: Course, trial: Trial, next: CourseLamp): TrialMessage[] {
  const { runner, steering, beside } = trial;
  const { terrain } = course.world;
  if (length(steering) > 0) walk(terrain, runner, steering, SPEED.party * (strollOf(steering) ?? 1));
  else walkRoute(terrain, runner, SPEED.party * (trial.guided ? GUIDED_PACE : 1));
  extendGhost(trial.ghost, ++trial.ticks, runner.position);
  trial.beside = ordersAbout(course, runner.position);
  if (trial.beside.includes(next.order)) return light(course, trial, next);
  const lit = litLamps(course, trial);
  return course.lamps
    .filter((lamp) => trial.beside.includes(lamp.order) && !beside.includes(lamp.order) && !lit.includes(lamp))
    .map((lamp) => ({ type: 'out-of-order', lamp }));
}

function light(course: Course, trial: Trial, lamp: CourseLamp): TrialMessage[] {
  const messages: TrialMessage[] = [{ type: 'lit', lamp }];
  if (trial.splits.push(trial.ticks) % course.lamps.length === 0) {
    const laps = lapTimes(course, trial.splits);
    messages.push({ type: 'lapped', lap: laps.length, ticks: laps.at(-1) ?? 0 });
  }
  if (!isFinished(course, trial)) return messages;
  halt(trial.runner);
  return [...messages, { type: 'finished' }];
}

const ordersAbout = ({ lamps }: Course, place: Point) =>
  lamps.filter((lamp) => isWithinReach(lamp, place)).map(({ order }) => order);
