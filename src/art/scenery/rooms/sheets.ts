import type { Terrain } from '../ground/terrain.ts';
import type { StandingSheet } from '../sheets.ts';
import * as fires from './fires.ts';
import * as flat from './floor-things.ts';
import * as floors from './floors.ts';
import { FURNITURE } from './furniture-sheet.ts';
import * as hung from './hangings.ts';
import * as machines from './machines.ts';
import { chasm } from './mine-ground.ts';
import {
  bearFur,
  bottleGreen,
  brick,
  crimson,
  driftwood,
  hearthstone,
  indigo,
  paleBoards,
  plaster,
  smokedBoards,
  thatch,
  waxedBoards,
} from './ramps.ts';
import * as walls from './walls.ts';
import * as windows from './windows.ts';

// The order of every list here gives the tile ids that the maps use, so add only at the end.

export const TERRAINS: Record<string, Terrain> = {
  waxedBoards: floors.planks(waxedBoards),
  paleBoards: floors.planks(paleBoards),
  greyBoards: floors.planks(driftwood),
  flags: floors.flags,
  chequers: floors.chequers,
  quarryTiles: floors.quarryTiles,
  redRug: floors.rug(crimson),
  blueRug: floors.rug(indigo),
  greenRug: floors.rug(bottleGreen),
  flour: floors.flour,
  straw: floors.straw,
  wallShade: walls.wallShade,
  limewashedWall: walls.limewashed,
  ashlarWall: walls.ashlar,
  rubbleWall: walls.rubble,
  clinkerWall: walls.clinker,
  paperedWall: walls.papered,
  logWall: walls.logs,
  wallTop: walls.wallTop,
  chasm,
  parquet: floors.parquet,
  smokedBoards: floors.planks(smokedBoards),
};

const TRIMMINGS: StandingSheet['things'] = {
  plainWindow: windows.plainWindow,
  redWindow: windows.curtained(crimson),
  goldWindow: windows.curtained(thatch),
  snowedWindow: windows.snowedWindow,
  porthole: windows.porthole,
  lancet: windows.lancet,
  wallPost: windows.wallPost,
  larder: hung.larder,
  pans: hung.pans,
  eels: hung.eels,
  tools: hung.tools,
  snowshoes: hung.snowshoes,
  socks: hung.socks,
  tapers: hung.tapers,
  coats: hung.coats,
  emptyPeg: hung.emptyPeg,
  jarShelf: hung.wallShelf(['jam', 'pickles', 'honey', 'crock'], ['plate', 'jug', 'plate']),
  sconce: [hung.sconce, 4],
  landscape: hung.landscape,
  portrait: hung.portrait,
  slate: hung.slate,
  honourRoll: hung.honourRoll,
  dartboard: hung.dartboard,
  antlers: hung.antlers,
  banner: hung.banner,
  lampPoles: hung.lampPoles,
  net: hung.net,
  pelt: hung.pelt(hearthstone),
  clock: [hung.clock, 4],
  chart: hung.chart,
  threshold: flat.threshold,
  windowLight: flat.windowLight,
  bearskin: flat.hide(bearFur),
  sheepskin: flat.hide(plaster),
  ragRug: flat.ragRug,
  fishingHatch: [flat.fishingHatch, 4],
  trapdoor: flat.trapdoor,
  sunMosaic: flat.sunMosaic,
  droppedPapers: flat.droppedPapers,
  mouse: flat.mouse,
};

const FIXTURES: StandingSheet['things'] = {
  stoneHearth: [
    fires.hearth(hearthstone, [
      ['jug', -20, -28],
      ['plate', -8, -29],
      ['plate', 0, -29],
      ['plate', 8, -29],
    ]),
    4,
  ],
  brickHearth: [
    fires.hearth(brick, [
      ['kettle', -19, -28],
      ['crock', -8, -28],
      ['fish', 2, -35],
      ['pickles', 11, -28],
    ]),
    4,
  ],
  forge: [fires.forge, 4],
  motherLamp: [fires.motherLamp, 4],
  gears: [machines.gears, 4],
  millstones: [machines.millstones, 4],
  valleyModel: machines.valleyModel,
  stairs: machines.stairs,
  puntTable: machines.puntTable,
  windingGear: machines.windingGear,
  bareHearth: [fires.hearth(hearthstone, [['kettle', -20, -28]]), 4],
};

export const STANDING_SHEETS: Record<string, StandingSheet> = {
  'rooms-furniture': { width: 48, height: 48, columns: 12, things: FURNITURE },
  'rooms-trimmings': { width: 48, height: 48, columns: 12, things: TRIMMINGS },
  'rooms-fixtures': { width: 80, height: 80, columns: 4, things: FIXTURES },
};
