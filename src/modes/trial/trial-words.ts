import { medalFor } from '../../rules/trial/course.ts';
import { directionOf } from '../../rules/trial/record.ts';
import { lapTimes } from '../../rules/trial/trial.ts';
import { describeGap, describeTime, type Gap } from '../../screens/words/trial-times.ts';
import type { Say, Wording } from '../../services/catalogue.ts';
import type { Attempt } from './attempt.ts';

export interface TimeLine {
  label: string;
  time: string;
  gap?: Gap;
}

export const titleOf = ({ translate }: Wording, { course: { world } }: Attempt): string =>
  translate(world.properties.title) ?? world.id;

export const nameOf = (wording: Wording, attempt: Attempt): string =>
  wording.say('trial.name', {
    course: titleOf(wording, attempt),
    direction: wording.say(`trial.${directionOf(attempt.trial.reversed)}`),
  });

/** Each lap so far, against the best lap on record. */
export const lapLines = (say: Say, { course, trial, record }: Attempt): TimeLine[] =>
  lapTimes(course, trial.splits).map((ticks, index) => ({
    label: say('trial.lap', { lap: index + 1 }),
    time: describeTime(say, ticks),
    gap: describeGap(say, ticks, record?.bestLap),
  }));

/** The last lamp that was lit, against the same lamp in the record. */
export function lastSplit(say: Say, { trial: { splits }, record }: Attempt): Gap | undefined {
  const ticks = splits.at(-1);
  return ticks === undefined ? undefined : describeGap(say, ticks, record?.splits[splits.length - 1]);
}

/** The next lamp's place in the lap, from 1, which is the number that it wears. */
export const nextNumber = ({ course, trial }: Attempt): number => (trial.splits.length % course.lamps.length) + 1;

export const isRecord = ({ trial, record }: Attempt): boolean => !record || trial.ticks < record.ticks;

/** The medal that a finished attempt has won. */
export function medalOf(say: Say, { course, trial }: Attempt) {
  const kind = medalFor(course, trial.ticks);
  return kind && { kind, label: say(`trial.medal.${kind}`) };
}
