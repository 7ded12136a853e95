import { cel, cels } from '../grid.ts';
import { flipped, type Part, type Puppet } from './puppet.ts';

/** At rest, and squeezed down before it puffs. */
const CAP = `
  ........PPVVv....... ....................
  ......PPVVVVVvv..... ....................
  .....PVQQVVVVvvv.... ....................
  ....PVQWQPVVQPvvu... .......PPVVVvv......
  ...PVVVQPVVVPPvvu... ....PPVQQVVVVvvvv...
  ..PVVVVVVVVVvvvvvu.. ..PPVVQWQPVVWQvvvvu.
  .PQQVVVVQQVvvvvQPvu. PPVVVVVQPVVVQPvvvvuu
  PVQPVVVVQPvvvvvPPuuu PWQVVVVVVWQvvvvvWQuu
  VVVvvvvvvvvvvuuuuuuu VQPVvvvvvQPvvuuuQPuu
  vvujJjJjJjJjJjJjJjuu vvujJjJjJjJjJjJjJjuu
  .v................u. ....................`;

const STALK = `
  ..mmmmmk..
  .mMMMmmmk.
  .M55MMMmm.
  M555MMMMmk
  M55MMMMMmk
  M5MMMMMmmk
  MMMMMMmmmk
  .mMMmmmmk.
  ..mmkkkk..`;

/** Sullen, straining, puffing and hurt. */
const FACE = `
  ###..### ##....## ###..### #......#
  #Y#..#Y# .##..##. #W#..#W# .##..##.
  ........ ........ ...##... #......#
  ...##... ..####.. ..#PP#.. ...##...
  ..#..#.. ........ ...##... ...##...`;

const PROFILE = `
  ###. #... ###. #...
  #Y#. .##. #W#. .##.
  .... .... .... ....
  ..## .### ..#P ..##
  .... .... ..#P ..##`;

const FOOT = `
  .Mmk
  MMmk`;

/** Nothing, then a cloud as it bursts and as it thins. */
const SPORES = `
  ...................... .......Q......l....... ...P.......Q......P...
  ...................... ...l......QP......Q... ......................
  ...................... ..........PP.......... Q......l.......P.....Q
  ...................... .QP...P.........P..QP. ......................
  ...................... .PP................PP. ..P................l..
  ...................... ...................... ......................
  ...................... l....................l ......................`;

const SHRIVELLED = `
  .....VVvv.......
  ...VVPVvvvu..P..
  ..VvvvvvPvuu.M..
  MmvuujJjJjuuuMm.
  .mkkkJJJJJJkkkk.`;

/** The cap swings further than the stalk, which makes the waddle. */
const SWAY = '0 0,1 -2,1 0,-1 2,1 0,-1 0,2,1 0,-3 0,-1 -1,2,1';
const NOD = '0 0,1 1,1 0,-1 -1,1 0,-1 0,2,1 1,-3 0,-1 -2,2,1';
const ROCK = '0 0 -1 0,-1 1 0,-1 0,1 0,-1 0 0';
const BOB = '0 0 0 0,-1 0 0,-1 0,1 0,-1 0 0';

const spores: Part = { cels: cels(SPORES), at: [-11, -25], track: '0 0 0 0 0 0 0 0,0,1 0,0,2 0' };
const stalk = (track: string): Part => ({ cels: cels(STALK), at: [-5, -10], track });
const cap = (track: string): Part => ({ cels: cels(CAP), at: [-10, -20], track, edged: true });
const feet: Part[] = [
  { cels: cels(FOOT), at: [-6, -2], track: '0 0 0 0 0,-2 0,-1 -1 0 0 0,-1', edged: true },
  { cels: flipped(cels(FOOT)), at: [2, -2], track: '0 0 0,-2 0,-1 0 0 1 0 0 0', edged: true },
];

export const GLOAMCAP: Puppet = {
  size: 32,
  lunge: 1,
  remains: cel(SHRIVELLED),
  parts: {
    front: [
      ...feet,
      stalk(ROCK),
      cap(SWAY),
      { cels: cels(FACE), at: [-4, -8], track: '0 0 -1 0,-1 1 0,-1 0,2,1 0,-1,2 0,0,2 0,1,3' },
      spores,
    ],
    side: [
      { cels: flipped(cels(FOOT)), at: [0, -2], track: '0 0 2 0,-1 -3 -1 0 0 0 1,-1' },
      stalk(BOB),
      { cels: flipped(cels(FOOT)), at: [-3, -2], track: '0 0 -2 0 3 1,-1 0 0 0 0', edged: true },
      cap(NOD),
      { cels: cels(PROFILE), at: [0, -8], track: '0 0 0 0,-1 0 0,-1 0,2,1 0,-1,2 0,0,2 0,1,3' },
      spores,
    ],
    back: [...feet, stalk(ROCK), { ...cap(SWAY), at: [-10, -18] }, spores],
  },
};
