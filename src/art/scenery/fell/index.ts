import type { ArtFile } from '../../kit/art-file.ts';
import { objectSheet, sheet, standingSheet, terrainSheet } from '../tools/sheet-files.ts';
import { frostbellPatch, starIronVein } from './finds.ts';
import { details, rose } from './inlays.ts';
import { greatLamp, mirror } from './instruments.ts';
import { STANDING_SHEETS, TERRAIN_SHEETS } from './sheets.ts';
import { fellLamp } from './waymarks.ts';

export const files = (): ArtFile[] => [
  ...Object.entries(TERRAIN_SHEETS).map(([name, terrains]) => terrainSheet(name, terrains)),
  ...Object.entries(STANDING_SHEETS).map(([name, kind]) => standingSheet(name, kind)),
  sheet('tiles/fell-details', details()),
  sheet('tiles/fell-rose', [rose(7)]),
  sheet('tiles/fell-great-rose', [rose(11)]),
  objectSheet('fell-lamp', fellLamp, 32, 48),
  objectSheet('great-lamp', greatLamp, 32, 48),
  objectSheet('mirror', mirror),
  objectSheet('frostbell-patch', frostbellPatch),
  objectSheet('star-iron-vein', starIronVein),
];
