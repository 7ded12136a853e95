import type { ArtFile } from '../../kit/art-file.ts';
import { standingSheet, terrainSheet } from '../tools/sheet-files.ts';
import { RELICS } from './relics.ts';
import { strata } from './strata.ts';

export const files = (): ArtFile[] => [
  ...strata().map(([name, terrains]) => terrainSheet(`delve-${name}`, terrains)),
  standingSheet('delve-relics', { width: 48, height: 48, columns: 5, things: RELICS }),
];
