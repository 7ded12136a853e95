import type { ArtFile } from '../../kit/art-file.ts';
import { objectSheet, sheet, standingSheet, terrainSheet } from '../tools/sheet-files.ts';
import { gloamVeil } from './gloam-veil.ts';
import { falseWall, rails } from './mine-ground.ts';
import { STANDING_SHEETS, TERRAINS } from './sheets.ts';

export const files = (): ArtFile[] => [
  terrainSheet('rooms', TERRAINS),
  sheet('tiles/rooms-mine', [...rails(), falseWall()]),
  ...Object.entries(STANDING_SHEETS).map(([name, kind]) => standingSheet(name, kind)),
  objectSheet('gloam-veil', gloamVeil, 48, 56),
];
