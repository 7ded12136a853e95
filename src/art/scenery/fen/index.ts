import type { ArtFile } from '../../kit/art-file.ts';
import { objectSheet, sheet, standingSheet, terrainSheet } from '../tools/sheet-files.ts';
import { details } from './details.ts';
import { bogbeanPatch, moonflowers, peatStack } from './objects.ts';
import { chapelLamp } from './relics.ts';
import { STANDING_SHEETS, TERRAIN_SHEETS } from './sheets.ts';

export const files = (): ArtFile[] => [
  sheet('tiles/fen-details', Object.values(details()).flat(), 8),
  ...Object.entries(TERRAIN_SHEETS).map(([name, terrains]) => terrainSheet(name, terrains)),
  ...Object.entries(STANDING_SHEETS).map(([name, kind]) => standingSheet(name, kind)),
  objectSheet('moonflowers', moonflowers, 48, 48),
  objectSheet('chapel-lamp', chapelLamp),
  objectSheet('bogbean-patch', bogbeanPatch),
  objectSheet('peat-stack', peatStack),
];
