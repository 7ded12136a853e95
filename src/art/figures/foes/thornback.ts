import { cel, cels, INKS, slots } from '../grid.ts';
import { flipped, type Part, type Puppet } from './puppet.ts';

const BRAMBLES = `
  ..........0...........
  .....0....09....0.....
  .....09..g98g..09.....
  ......9gGGgggF.98.....
  .0...gGGgVVvgggF....0.
  .09.gGggVvFFvVvFF..09.
  ..9gGVVvvFg0FFFvFFF98.
  ...gVvFFFgg98gRFvvFf..
  ..gVvgGgRgFFFFrFFFvFf.
  00gvgGggrFVVvFFFg0Fvf9
  .9gFggFFFVvFFvvFF98ff.
  ..FFg0FFvvFgFFfvvfff..
  ..FvF98vFFFFRfFffvuf..
  .9fFvvvFfFffrffffff8..
  0..ffFfff.fff.ffff..9.`;

const TRUNK = `
  .7887788777776766.
  788978877677767766
  788788776776776766
  .7878776776776766.
  .7778776776776666.
  ..77677677667666..
  ...776776766666...
  ....6667666666....`;

/** Glowering, roaring, and hurt. */
const FACE = `
  9.9..9..8.8. 9.9..9..8.8. 9.9..9..8.8.
  999899988887 999899988887 999899988887
  989988988787 96669889666. 989988988787
  966698896667 9#YY#88#YY#7 9#8998888#77
  8#YY#88#YY#7 88yO6886Oy77 88##6886##77
  88Oy6886yO77 8#0#0##0#0#7 8#8868868#77
  788898878776 7#qqqOOqqq#6 788898878776
  7#0##0#0##06 7#qqOyyOqq#6 77#0####0#76
  .7#0#7##0#6. .7#0#00#0#6. .7########6.
  ..77.76.66.. ..77.76.66.. ..77.76.66..`;

const PROFILE = `
  9..9.9... 9..9.9... 9..9.9...
  99899988. 99899988. 99899988.
  899889988 898866669 899889988
  889866669 8898#YY#8 8898#8988
  7888#YY#. 78887Oy88 78888##8.
  78787Oy88 787#0#0#0 787878888
  778888887 77#qOy... 778888887
  677#0#0#0 67#qq.... 677#0###.
  .667#0#7. .66#0#0#. .667##07.
  ..6.667.. ..667777. ..6.667..`;

/** Knuckles down, and raised. */
const ARM = `
  ..0.... .0.0.0.
  .0998.. 9899887
  ..9887. 9988877
  .99887. 9888776
  .98776. .88776.
  09876.. 0vVVv6.
  .8876.. .98vv..
  .vVV6.. .9876..
  .98vv7. .98760.
  9988776 .88776.
  9888776 ..8877.
  8787676 ..7776.
  0.0.0.. ...66..`;

const LEG = `
  .8776.
  .8776.
  .8776.
  887766
  8.77.6`;

const STUMP = `
  .......9..9.........
  ..0...9989988...0...
  ..9g..9#6886#7.g9...
  .gGVv.88887877gVvF..
  gVvFgF7#0#0#76FFfvf9
  FFfFFff776766ffFfff.`;

const FAR = { ...INKS, ...slots('67890', 'earth', -1) };
const HEAVE = '0 0,1 -1 0,-1 1 0,-1 0,-1 0,3 0,1 0,1';
const GLARE = '0 0,1 -1,1 0 1,1 0 0,-2,1 0,3,1 0,2 0,-1,2';
const SWING = ['0 0 0,-2 0,-1 0,1 0 0,-12,1 3,2 1,1 -1,-3', '0 0 0,1 0 0,-2 0,-1 0,-12,1 -3,2 -1,1 1,-3'] as const;

const legs: Part[] = [
  { cels: cels(LEG), at: [-7, -5], track: '0 0 0 0 0,-2 0,-1' },
  { cels: cels(LEG), at: [1, -5], track: '0 0 0,-2 0,-1' },
];
const arms: Part[] = [
  { cels: cels(ARM), at: [-14, -14], track: SWING[0], edged: true },
  { cels: flipped(cels(ARM)), at: [7, -14], track: SWING[1], edged: true },
];
const trunk: Part = { cels: cels(TRUNK), at: [-9, -12], track: HEAVE };

export const THORNBACK: Puppet = {
  size: 32,
  lunge: 1,
  remains: cel(STUMP),
  parts: {
    front: [
      ...legs,
      trunk,
      { cels: cels(BRAMBLES), at: [-11, -25], track: HEAVE },
      ...arms,
      { cels: cels(FACE), at: [-6, -16], track: GLARE, edged: true },
    ],
    side: [
      { cels: cels(ARM, FAR), at: [3, -13], track: '0 0 -2 0,-1 2,-1 0 1,-13,1 4,0 2 2,-3' },
      { cels: cels(LEG, FAR), at: [-6, -5], track: '0 0 2 0 -3 0,-1' },
      { cels: cels(LEG), at: [-10, -5], track: '0 0 -2 0,-1 3' },
      { ...trunk, at: [-12, -12] },
      { cels: cels(BRAMBLES), at: [-13, -24], track: HEAVE },
      { cels: cels(PROFILE), at: [4, -18], track: GLARE, edged: true },
      { cels: cels(ARM), at: [-3, -13], track: '0 0 3,-1 0 -3 0,-1 0,-13,1 8,1 5 1,-3', edged: true },
    ],
    back: [...arms, ...legs, trunk, { cels: flipped(cels(BRAMBLES)), at: [-11, -23], track: HEAVE }],
  },
};
