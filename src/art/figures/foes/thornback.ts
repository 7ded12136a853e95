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
  ...gVvFFFgg98ggFvvFf..
  ..gVvgGgggFFFFrFFFvFf.
  00gvgGggrFVVvFFFg0Fvf9
  .9gFggFFFVvFFvvFF98ff.
  ..FFg0FFvvFgFFfvvfff..
  ..FvF98vFFFFgfFffvuf..
  .9fFvvvFfFffrffffff8..
  0..ffFfff.fff.ffff..9.`;

const TRUNK = `
  .6776677666666666.
  677867766666666666
  677677666666666666
  .6767666666666666.
  .6667666666666666.
  ..66666666666666..
  ...666666666666...
  ....6666666666....`;

/** Glowering, roaring, and hurt. */
const FACE = `
  8.8..8..7.7. 8.8..8..7.7. 8.8..8..7.7.
  888788877776 888788877776 888788877776
  878877877676 86668778666. 878877877676
  866687786666 8#YY#77#YY#6 8#7887777#66
  7#YY#77#YY#6 77yy6776yy66 77##6776##66
  77yy6776yy66 7#0#0##0#0#6 7#7767767#66
  677787767666 6#qqqyyqqq#6 677787767666
  6#0##0#0##06 6#qqyyyyqq#6 66#0####0#66
  .6#0#6##0#6. .6#0#00#0#6. .6########6.
  ..66.66.66.. ..66.66.66.. ..66.66.66..`;

const PROFILE = `
  8..8.8... 8..8.8... 8..8.8...
  88788877. 88788877. 88788877.
  788778877 787766668 788778877
  778766668 7787#YY#7 7787#7877
  6777#YY#. 67776yy77 67777##7.
  67676yy77 676#0#0#0 676767777
  667777776 66#qyy... 667777776
  666#0#0#0 66#qq.... 666#0###.
  .666#0#6. .66#0#0#. .666##06.
  ..6.666.. ..666666. ..6.666..`;

/** Knuckles down, and raised. */
const ARM = `
  ..0.... .0.0.0.
  .0887.. 8788777
  ..8777. 8877777
  .88777. 8777776
  .87776. .77776.
  08776.. 0vVVv6.
  .7776.. .87vv..
  .vVV6.. .8776..
  .87vv7. .87760.
  8877776 .77776.
  8777776 ..7777.
  7777676 ..7776.
  0.0.0.. ...66..`;

const LEG = `
  .8776.
  .8776.
  .8776.
  887766
  8.77.6`;

const STUMP = `
  .......8..8.........
  ..0...8878877...0...
  ..8g..8#6776#6.g8...
  .gGVv.77776766gVvF..
  gVvFgF6#0#0#66FFfvf8
  FFfFFff666666ffFfff.`;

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
      { cels: cels(ARM, FAR), at: [3, -13], track: '0 0 -2 0,-1 2,-1 0 -3,-13,1 4,1 2 2,-3' },
      { cels: cels(LEG, FAR), at: [-6, -5], track: '0 0 2 0 -3 0,-1' },
      { cels: cels(LEG), at: [-10, -5], track: '0 0 -2 0,-1 3' },
      { ...trunk, at: [-12, -12] },
      { cels: cels(BRAMBLES), at: [-13, -24], track: HEAVE },
      { cels: cels(PROFILE), at: [5, -18], track: '0 0,1 0,1 0 0,1 0 0,-2,1 -1,0,1 0,1 -1,-1,2', edged: true },
      { cels: cels(ARM), at: [-4, -13], track: '0 0 3,-1 0 -3 0,-1 -3,-13,1 5,2 3,1 -1,-3', edged: true },
    ],
    back: [...arms, ...legs, trunk, { cels: flipped(cels(BRAMBLES)), at: [-11, -23], track: HEAVE }],
  },
};
