import { z } from 'zod';
import type { Course } from './course.ts';
import { ghostSchema } from './ghost.ts';
import { lapTimes, type Trial } from './trial.ts';

const ticks = z.int().min(1);

/** The fastest run, and the fastest lap of any run. What a later release adds is kept. */
const schema = z.looseObject({ ticks, splits: z.array(ticks), bestLap: ticks, ghost: ghostSchema });

export type TrialRecord = z.output<typeof schema>;

/** How the trials' records are kept. A tie leaves the record with whoever set it first. */
export const TRIAL_RECORDS = {
  name: 'trials',
  schema,
  best: (held: TrialRecord, offered: TrialRecord): TrialRecord => ({
    ...held,
    ...(offered.ticks < held.ticks && offered),
    bestLap: Math.min(held.bestLap, offered.bestLap),
  }),
};

export const directionOf = (reversed: boolean) => (reversed ? 'reversed' : 'forward');

const prefixOf = ({ world }: Course, reversed: boolean) => `${world.id}/${directionOf(reversed)}/`;

/** An edited course has another key, so its old records are neither beaten nor lost, and return if the edit is undone. */
export const recordKey = (course: Course, reversed: boolean): string => prefixOf(course, reversed) + course.fingerprint;

/** Of a trial that is finished. */
export const recordOf = (course: Course, trial: Trial): TrialRecord => ({
  ticks: trial.ticks,
  splits: trial.splits,
  bestLap: Math.min(...lapTimes(course, trial.splits)),
  ghost: trial.ghost,
});

/** The record of the newest other layout of a course. */
export function earlierRecord(
  records: ReadonlyMap<string, TrialRecord>,
  course: Course,
  reversed: boolean,
): TrialRecord | undefined {
  const isEarlier = (key: string) => key.startsWith(prefixOf(course, reversed)) && key !== recordKey(course, reversed);
  return [...records].findLast(([key]) => isEarlier(key))?.[1];
}
