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
