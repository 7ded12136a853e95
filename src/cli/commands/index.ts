import type { Command } from '../command.ts';
import { build } from './build.ts';
import { check } from './check.ts';
import { delve } from './delve.ts';
import { host } from './host.ts';
import { newGame } from './new.ts';
import { play } from './play.ts';
import { replay } from './replay.ts';
import { simulate } from './simulate.ts';
import { strings } from './strings.ts';
import { tiles } from './tiles.ts';

/** In the order of `--help`. */
export const COMMANDS: readonly Command[] = [
  newGame,
  play,
  check,
  build,
  host,
  tiles,
  delve,
  strings,
  simulate,
  replay,
];
