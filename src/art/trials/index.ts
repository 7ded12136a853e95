import type { ArtFile } from '../kit/art-file.ts';
import { objectSheet, sheet } from '../scenery/tools/sheet-files.ts';
import { board } from './board.ts';
import { lamp } from './lamp.ts';
import { medals } from './medals.ts';

export const files = (): ArtFile[] => [
  objectSheet('trial-board', board, 48, 64),
  objectSheet('trial-lamp', lamp, 32, 48),
  sheet('ui/medals', medals()),
];
