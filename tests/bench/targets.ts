import type { Figures } from './measure.ts';

export interface Results {
  baseline: Figures;
  ours: Figures;
  /** Ours, with ten times the cells. */
  large: Figures;
}

export interface Verdict {
  target: string;
  ratio: number;
  bound: string;
  met: boolean;
}

/** How much two measures of one frame time may differ on a shared machine. */
const NOISE = 1.25;

const atLeast = (least: number, target: string, ratio: number): Verdict => {
  return { target, ratio, bound: `at least ${least}`, met: ratio >= least };
};
const atMost = (most: number, target: string, ratio: number): Verdict => {
  return { target, ratio, bound: `at most ${most}`, met: ratio <= most };
};

export function judge({ baseline, ours, large }: Results): Verdict[] {
  return [
    atLeast(10, "Phaser's time to open, over ours", baseline.openMs / ours.openMs),
    atLeast(10, "Phaser's memory, over ours", baseline.megabytes / ours.megabytes),
    atMost(12, 'Time to open, with ten times the cells', large.openMs / ours.openMs),
    atMost(12, 'Memory, with ten times the cells', large.megabytes / ours.megabytes),
    atMost(NOISE, 'Frame time, with ten times the cells', large.frameMs / ours.frameMs),
  ];
}
