import { strToU8 } from 'fflate';
import { crc32 } from '../../tiled/data/checksums.ts';
import { roll, seedRandom, type HasRandom } from '../random.ts';
import type { FloorId } from './floor-id.ts';

export const numberOf = (text: string): number => crc32(strToU8(text)) | 0;

/** Each purpose has a generator of its own, so that a floor's foes can be known without building it. */
export const chanceFor = ({ seed, depth }: FloorId, purpose: string): HasRandom => ({
  random: seedRandom(numberOf(`${purpose}:${depth}:${seed}`)),
});

/** From a list that checking has shown not to be empty. */
export function nth<T>(things: readonly T[], index: number): T {
  const thing = things[index % things.length];
  if (thing === undefined) throw new Error('There is nothing to choose from.');
  return thing;
}

export const draw = <T>(chance: HasRandom, things: readonly T[]): T =>
  nth(things, roll(chance, 0, Math.max(0, things.length - 1)));

export function shuffled<T>(chance: HasRandom, things: readonly T[]): T[] {
  const left = [...things];
  return things.flatMap(() => left.splice(roll(chance, 0, left.length - 1), 1));
}

/** A whole number that is always the same for a place, and far cheaper than a draw. */
export function grainAt(x: number, y: number, salt: number): number {
  const mixed = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ salt;
  const stirred = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return Math.imul(stirred ^ (stirred >>> 13), 0xc2b2ae35) >>> 16;
}
