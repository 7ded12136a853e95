import { TICKS_PER_SECOND } from '../../rules/explore/walk.ts';
import type { Course } from '../../rules/trial/course.ts';
import type { Say } from '../../services/catalogue.ts';

/** How a time stands against another. Its sign says so as well as its colour. */
export interface Gap {
  text: string;
  look: 'ahead' | 'behind' | 'level';
}

const hundredthsIn = (ticks: number) => Math.round((ticks * 100) / TICKS_PER_SECOND);
const twoDigits = (value: number) => String(value).padStart(2, '0');

export const describeSize = (say: Say, { laps, lamps: { length: lamps } }: Course): string =>
  laps === 1 ? say('trial.size.one-lap', { lamps }) : say('trial.size', { laps, lamps });

/** As in "1:02.35". */
export function describeTime(say: Say, ticks: number): string {
  const all = hundredthsIn(ticks);
  return say('trial.time', {
    minutes: Math.floor(all / 6000),
    seconds: twoDigits(Math.floor(all / 100) % 60),
    hundredths: twoDigits(all % 100),
  });
}

/** As in "-0.35". There is none without a best to stand against. */
export function describeGap(say: Say, ticks: number, best: number | undefined): Gap | undefined {
  if (best === undefined) return undefined;
  // Between the times as they are shown, so that the sum can be checked by eye.
  const all = Math.abs(hundredthsIn(ticks) - hundredthsIn(best));
  const look = ticks === best ? 'level' : ticks < best ? 'ahead' : 'behind';
  return { look, text: say(`trial.gap.${look}`, { seconds: Math.floor(all / 100), hundredths: twoDigits(all % 100) }) };
}
