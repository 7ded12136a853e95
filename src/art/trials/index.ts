import type { ArtFile } from '../kit/art-file.ts';
import { objectSheet, sheet } from '../scenery/tools/sheet-files.ts';
import { board } from './board.ts';
import { medals } from './medals.ts';

export const files = (): ArtFile[] => [objectSheet('trial-board', board, 48, 64), sheet('ui/medals', medals())];
