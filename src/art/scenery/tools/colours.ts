import { coloursOf, ramp, stepOf, tone, withAlpha, type Colour, type RampName } from '../../kit/palette.ts';

/** Gives a step of one ramp; steps past either end give that end. */
export type Tones = (step: number) => Colour;

function tonesOf(colours: readonly Colour[]): Tones {
  return (step) => stepOf(colours, step);
}

export const tones = (name: RampName): Tones => tonesOf(ramp(name));

/** A ramp of one region's own, as hex colours from dark to light. */
export const rampOf = (hexes: string): Tones => tonesOf(coloursOf(hexes));

export const earth = tones('earth');
export const stone = tones('stone');
export const gold = tones('gold');
export const oak = tones('oak');
export const turf = tones('turf');
export const water = tones('water');

const NIGHT_BLUE = 0x11183eff;

/** Shadows are see-through, so that one picture suits any ground. */
export const shade = (strength: number): Colour => withAlpha(NIGHT_BLUE, strength);
export const SHADOW = shade(0.3);

const lettered = (letters: string, name: RampName) =>
  letters.split('').map((letter, step): [string, Colour] => [letter, tone(name, step)]);

/** The letters of every text grid in the scenery, each run from dark to light. */
export const KEY: Readonly<Record<string, Colour>> = Object.fromEntries([
  ...lettered('#+', 'ink'),
  ...lettered('01234', 'earth'),
  ...lettered('abcde', 'stone'),
  ...lettered('fghijk', 'oak'),
  ...lettered('lmnop', 'water'),
  ...lettered('rstu', 'red'),
  ...lettered('xyz', 'gold'),
  ...lettered('ABCDE', 'crystal'),
  ...lettered('FGHIJK', 'blossom'),
  ...lettered('TUV', 'violet'),
  ['_', SHADOW],
]);
