import { oak, tones, water } from '../tools/colours.ts';
import type { Drawing } from '../tools/sketch.ts';
import * as made from './furniture.ts';
import * as wild from './wilds.ts';

const blight = tones('blight');
const cavern = tones('cavern');
const amethyst = (step: number) => blight(step + 1);
const caveRock = (step: number) => cavern(step + 2);

/** Small things that stand; a pair is a drawing and its number of frames. The order gives the ids: add at the end. */
export const PROPS: Record<string, Drawing | [Drawing, number]> = {
  bush: wild.bush(oak),
  berryBush: wild.bush(oak, 'ut\nts'),
  roseBush: wild.bush(oak, '.J.\nJKI\n.I.'),
  paleBush: wild.bush(tones('birch')),
  autumnBush: wild.bush(tones('autumn')),
  gloamBush: wild.bush(blight),
  rock: wild.rocks('-1,-3,8 6,1,3.5', 10),
  mossyRock: wild.rocks('1,-3,8 -6,2,3', 10, true),
  smallRocks: wild.rocks('-2,-1,5 4,1,3.5', 8),
  boulder: wild.rocks('-2,-8,14 10,-1,7 -12,2,4', 18, true),
  stump: wild.stump,
  log: wild.log,
  toadstools: wild.toadstools,
  menhir: wild.menhir(32, '.D.\nD.C\n.C.\n.C.\nCCB\n.B.'),
  shortMenhir: wild.menhir(22, 'bbb\nb..\nb.b\nbbb'),
  pillar: wild.pillar(34),
  brokenPillar: wild.pillar(16),
  fenceEast: made.fence(true, false),
  fenceSouth: made.fence(false, true),
  fenceCorner: made.fence(true, true),
  fencePost: made.fence(false, false),
  signpost: made.signpost,
  lampPost: made.lampPost,
  well: made.well,
  barrel: (sketch) => made.barrel(sketch.shadow(8), 0, 1),
  crate: (sketch) => made.crate(sketch.shadow(9), 0, 1),
  stores: (sketch) => made.barrel(made.crate(made.crate(sketch.shadow(16, 5), -6, 0), -4, -10), 7, 2),
  sacks: made.sacks,
  cart: made.cart,
  haystack: made.haystack,
  redStall: made.stall(),
  blueStall: made.stall(water),
  bench: made.bench,
  woodpile: made.woodpile,
  scarecrow: made.scarecrow,
  tent: made.tent,
  washingLine: [made.washingLine, 4],
  torch: [made.torch, 4],
  campfire: [made.campfire, 4],
  pitProp: made.pitProp,
  mineCart: made.mineCart,
  stalagmite: wild.stalagmites('0,0,26 5,3,9'),
  stalagmites: wild.stalagmites('3,-1,18 -4,1,13 3,4,6'),
  caveRock: wild.rocks('-1,-3,8 6,2,3.5', 10, false, caveRock),
  crystal: [wild.crystals('0,0,24 -5,2,13 5,3,11'), 4],
  smallCrystal: [wild.crystals('-2,1,13 3,3,8'), 4],
  amethyst: [wild.crystals('1,0,20 -4,2,14 5,3,8', amethyst), 4],
  glowCaps: wild.fungi('2,-11,6 -5,-4,4 6,-1,3'),
  giantGlowCap: wild.fungi('1,-22,13 -8,-5,4', amethyst),
  noticeBoard: made.noticeBoard,
  oilCart: made.oilCart,
  lowWall: made.lowWall,
};
