import { roll, seedRandom } from '../../../../src/rules/random.ts';

/** The first of the seeds that a test tries. `PROPERTY_SEED=7` tries others. */
const FIRST_SEED = (Number(process.env.PROPERTY_SEED ?? 1) - 1) * 100_000;

export const seeds = (count: number) => Array.from({ length: count }, (_, index) => FIRST_SEED + index);

/** Seeded chance, for cases that are too tangled for fast-check to shrink. */
export class Dice {
  random: readonly number[];

  constructor(seed: number) {
    this.random = seedRandom(seed);
  }

  roll(least: number, most: number): number {
    return roll(this, least, most);
  }

  chance(percent: number): boolean {
    return this.roll(1, 100) <= percent;
  }

  /** There is none out of none. */
  pick<T>(things: readonly T[]): T {
    return things[this.roll(0, Math.max(0, things.length - 1))];
  }

  some<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.roll(least, most) }, (_, index) => make(index));
  }

  shuffled<T>(things: readonly T[]): T[] {
    const left = [...things];
    return things.flatMap(() => left.splice(this.roll(0, left.length - 1), 1));
  }
}
