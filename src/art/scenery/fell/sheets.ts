import type { Terrain } from '../ground/terrain.ts';
import type { StandingSheet } from '../sheets.ts';
import * as made from '../standing/furniture.ts';
import { crystals } from '../standing/wilds.ts';
import { tones } from '../tools/colours.ts';
import * as built from './buildings.ts';
import * as indoors from './furniture.ts';
import * as halls from './halls.ts';
import { cliffFace, cloud, cornice, dais, gulf, ledge, scoured } from './heights.ts';
import * as instruments from './instruments.ts';
import { brass, ice, snow } from './ramps.ts';
import { snowed } from './snowed.ts';
import * as land from './snowfields.ts';
import { deeps, floe, slush, tarn } from './waters.ts';
import * as marks from './waymarks.ts';
import * as wild from './wilds.ts';

const snowCoping = (step: number) => snow(step + 5);
const brassCoping = (step: number) => brass(step + 2);

// The order of every list here gives the tile ids that the maps use, so add only at the end.

export const TERRAIN_SHEETS: Record<string, Record<string, Terrain>> = {
  fell: {
    snow: land.snowfield,
    drift: land.drift,
    hollow: land.hollow,
    moor: land.moor,
    trail: land.trail,
    scree: land.scree,
    paving: land.paving,
    tussocks: land.tussocks,
    thicket: land.thicket,
    cliffFace,
    cornice,
    ledge: ledge(3, (patch) => land.snowAt(patch, 5)),
    highLedge: ledge(8, scoured),
    terrace: dais(3, snowCoping, 3),
    highTerrace: dais(8, snowCoping, 4),
    floe,
    lowCloud: cloud(4),
    highCloud: cloud(5),
    tarn,
    slush,
    gulf,
    deeps,
  },
  'fell-halls': {
    flagstones: halls.flagstones,
    chequers: halls.chequers,
    starFloor: halls.starFloor,
    carpet: halls.carpet,
    dais: dais(4, brassCoping, 3),
    highDais: dais(8, brassCoping, 4),
    wallShadow: halls.wallShadow,
    wallFace: halls.wallFace,
    wallTop: halls.wallTop,
    falseWall: halls.wallTop,
  },
};

export const STANDING_SHEETS: Record<string, StandingSheet> = {
  'fell-props': {
    width: 48,
    height: 80,
    columns: 12,
    things: {
      tallFir: wild.fir(6, 3),
      fir: wild.fir(5, 2),
      darkFir: wild.fir(5, 4.5),
      youngFir: wild.fir(3, 2.5),
      sapling: wild.fir(2, 3),
      larch: wild.fir(4, 5.5, (step) => tones('thatch')(step - 0.3)),
      snag: wild.snag,
      juniper: wild.juniper,
      berryBush: wild.berryBush,
      rock: wild.rocks('-1,-3,8 6,1,3.5', 10),
      stones: wild.rocks('-2,-1,5 4,1,3.5', 7),
      boulder: wild.rocks('-2,-8,14 10,-1,7 -12,2,4', 18),
      crag: wild.crags('-2,2,46 10,4,22 -11,5,15', 0.3, 0.35),
      lowCrag: wild.crags('4,2,28 -7,4,19', 0.4, 0.4),
      iceSpikes: crystals('0,0,22 -5,2,13 5,3,10', (step) => ice(step && step + 1)),
      web: wild.web,
      cairn: marks.cairn,
      ploughStone: marks.starStone(36, '-2,-8 2,-13 -2,-18 1,-24'),
      crookStone: marks.starStone(27, '2,-4 -2,-9 2,-15'),
      lowWall: marks.lowWall,
      iceBlocks: marks.iceBlocks,
      sledge: marks.sledge,
      snowman: marks.snowman,
      statue: marks.statue,
      signpost: snowed(made.signpost, 1),
      woodpile: snowed(made.woodpile),
      fence: snowed(made.fence(true, false), 1),
      fencePost: snowed(made.fence(false, false), 1),
      tent: snowed(made.tent, 3),
      haystack: snowed(made.haystack, 5),
      column: (sketch) => built.column(sketch.shadow(11), 0, 0, 38),
      shelves: indoors.shelves(1),
      moreShelves: indoors.shelves(2),
      desk: indoors.desk,
      books: indoors.books,
      globe: instruments.globe,
      spyglass: instruments.spyglass,
      lens: instruments.lens,
      starWindow: indoors.starWindow,
      wallChart: indoors.wallChart,
      banner: indoors.banner,
      flagCairn: [marks.flagCairn, 4],
      stoneLantern: [marks.stoneLantern, 4],
      candelabrum: [indoors.candelabrum, 4],
    },
  },
  'fell-features': {
    width: 80,
    height: 80,
    columns: 8,
    things: {
      bellArch: marks.bellArch,
      icefall: wild.icefall,
      pinnacle: wild.crags('-2,0,68 17,3,38 -19,5,30', 0.42, 0.45),
      flagLine: [marks.flagLine, 4],
      orrery: [instruments.orrery, instruments.ORRERY_FRAMES],
    },
  },
  'fell-landmarks': {
    width: 208,
    height: 160,
    columns: 3,
    things: {
      hut: built.hut,
      observatory: built.observatory,
      greatTelescope: instruments.greatTelescope,
      shrine: built.shrine,
      farPeaks: wild.farPeaks,
    },
  },
};
