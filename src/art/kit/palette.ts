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
  oak: '14303a 1c4c42 2b6e45 45934a 74b84f b0d868',
  pine: '11242f 173a3f 1f5448 2f7352 52985c 86bb6c',
  birch: '23493f 3a7045 62993f 93bf48 c6dc62 ecf09a',
  autumn: '4a1c38 7e2a3c b8443a e0733a f5a742 ffd876',
  blossom: '5a2c55 934470 c9668c ec94a8 fbc4c4 fff0e4',
  blight: '1f1a33 33264f 4d3573 6c4a96 9a6fd0 c9a5ee',
  turf: '2a5a45 346b49 3f7b4d 4b8b4f 599c51 68aa54 7fbb59 9ccd66',
  crag: '2f2638 4d3c48 71585a 987a6a bb9f80 dcc6a0',
  cavern: '17142a 27233f 3d3859 575273 767190 9a96ae c2c0cc',
  silt: '6f6478 887c88 978b92 a4989a bbb0aa',
  shingle: '252a4a 34426b 476090 6486b0 92b2cc',
  thatch: '5e3c30 8f6136 bd8c42 dcb356 f3dc84',
  crystal: '1d4a6e 2388a0 3fd0cf a0f5e4 f0fffa',
  plaster: '8d7c84 bfae9f e6d6b8 f8eed4',
  cobble: '6f6670 928680 aa9f94 b9ae9f cfc5b0',
  track: '86613f b08657 c39b62 cfa86c dfbd80',
  mist: 'c0cfe0',
};

export type RampName = keyof typeof RAMPS;

/** From words of six hex digits. */
export const coloursOf = (hexes: string): Colour[] => hexes.split(' ').map((hex) => parseInt(`${hex}ff`, 16));

export const ramp = (name: RampName): Colour[] => coloursOf(RAMPS[name]);

/** Steps past either end give that end. */
export const stepOf = (colours: readonly Colour[], step: number): Colour =>
  colours[Math.max(0, Math.min(colours.length - 1, Math.floor(step)))] ?? CLEAR;

export const tone = (name: RampName, step: number): Colour => stepOf(ramp(name), step);

export const withAlpha = (colour: Colour, alpha: number): Colour =>
  ((colour & 0xffffff00) | Math.round(alpha * 255)) >>> 0;

export const INK = tone('ink', 0);
