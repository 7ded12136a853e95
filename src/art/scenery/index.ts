import type { ArtFile } from '../kit/art-file.ts';
import { brazier } from './brazier.ts';
import { glowcapPatch, nightshadeBush, oreVein, sunleafPatch } from './gatherables.ts';
import { details } from './ground/details.ts';
import { gate, lever } from './mechanisms.ts';
import { beacon, chest, waylamp } from './objects.ts';
import { STANDING_SHEETS, TERRAIN_SHEETS } from './sheets.ts';
import { objectSheet, sheet, standingSheet, terrainSheet } from './tools/sheet-files.ts';

export const files = (): ArtFile[] => [
  ...Object.entries(TERRAIN_SHEETS).map(([name, terrains]) => terrainSheet(name, terrains)),
  sheet('tiles/details', Object.values(details()).flat(), 16),
  ...Object.entries(STANDING_SHEETS).map(([name, kind]) => standingSheet(name, kind)),
  objectSheet('chest', chest),
  objectSheet('waylamp', waylamp, 32, 48),
  objectSheet('brazier', brazier),
  objectSheet('beacon', beacon, 48, 80),
  objectSheet('gate', gate, 48, 48),
  objectSheet('lever', lever),
  objectSheet('nightshade-bush', nightshadeBush),
  objectSheet('glowcap-patch', glowcapPatch),
  objectSheet('sunleaf-patch', sunleafPatch),
  objectSheet('ore-vein', oreVein),
];
