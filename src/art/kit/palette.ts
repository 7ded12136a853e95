/** 0xRRGGBBAA. */
export type Colour = number;

export const CLEAR: Colour = 0;

/** Dark to light. Shadows lean blue, highlights yellow. */
const RAMPS = {
  ink: '1a1626 2e2a42',
  leaf: '17383d 225745 34794a 55a04f 8cc65c',
  grass: '3c7a4c 54984f 6bad55 8cc65c',
  earth: '4a3034 7a5240 b08657 cfa86c e8cc8e',
  water: '23407a 2c62a3 3d8cc4 74c3dc d6f2ee',
  stone: '3a3a55 5b5f7a 858ca0 b4bbc4 ece8dc',
  red: '5c2038 93303e c44d42 e87d4e',
  gold: 'd08a32 f5bf4a fff0a0',
  skin: 'b9705a e8a67c fad2a6',
  violet: '3d2a63 64429b 9a6fd0',
  tan: '8f5240 c4835a e0a878',
  umber: '5a3430 8a543c b0764e',
  gloam: '221c3d 372f5e 524a85 7c77ad b3b1d9',
  glow: 'c79bf2 f0dcff ffffff',
  midnight: '1c1f3a 252b4d 36406b',
};

export type RampName = keyof typeof RAMPS;

export const ramp = (name: RampName): Colour[] => RAMPS[name].split(' ').map((hex) => parseInt(`${hex}ff`, 16));

/** A step of a ramp; steps past either end give that end. */
export function tone(name: RampName, step: number): Colour {
  const colours = ramp(name);
  return colours[Math.max(0, Math.min(colours.length - 1, Math.floor(step)))] ?? CLEAR;
}

export const withAlpha = (colour: Colour, alpha: number): Colour =>
  ((colour & 0xffffff00) | Math.round(alpha * 255)) >>> 0;

export const INK = tone('ink', 0);
