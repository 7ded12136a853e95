import type { Command } from '../command.ts';
import { build } from './build.ts';
import { play } from './play.ts';
import { tiles } from './tiles.ts';

/** In the order of `--help`. */
export const COMMANDS: readonly Command[] = [play, build, tiles];
