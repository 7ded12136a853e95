import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus, xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';

/** Anything that holds its own generator, as plain data. */
export interface HasRandom {
  random: readonly number[];
}

export function seedRandom(seed: number): readonly number[] {
  const generator = xoroshiro128plus(seed);
  // Near seeds give near first draws until the generator has been stirred.
  generator.jump();
  return generator.getState();
}

/** A whole number from least to most, both included. */
export function roll(holder: HasRandom, least: number, most: number): number {
  const generator = xoroshiro128plusFromState(holder.random);
  const value = uniformInt(generator, least, most);
  holder.random = generator.getState();
  return value;
}

/** One number, or the least and the most. */
export type Range = number | readonly [number, number];

/** A fixed number draws nothing. */
export const rollRange = (holder: HasRandom, range: Range): number =>
  typeof range === 'number' ? range : roll(holder, range[0], range[1]);

/** One of some things, each as likely as its whole-number weight. There is none when all weigh nothing. */
export function pick<T>(holder: HasRandom, things: readonly T[], weightOf: (thing: T) => number): T | undefined {
  const total = things.reduce((sum, thing) => sum + weightOf(thing), 0);
  if (total <= 0) return undefined;
  let left = roll(holder, 0, total - 1);
  return things.find((thing) => (left -= weightOf(thing)) < 0);
}
