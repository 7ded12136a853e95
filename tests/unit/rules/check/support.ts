import { checkGame } from '../../../../src/rules/check/check-game.ts';
import { MemoryFiles } from '../../../../src/tiled/memory-files.ts';
import { describeProblem } from '../../../../src/tiled/problem.ts';
import { drawn, SMALL_GAME } from './small-game.ts';

export const lines = (problems) => problems.map((problem) => `${problem.severity}: ${describeProblem(problem)}`);

export const gameWith = (files) => new MemoryFiles({ ...SMALL_GAME, 'maps/meadow.tmj': drawn(['@.']), ...files });

/** What check says of the small game, with some files changed or added. */
export const problemsWith = async (files) => lines((await checkGame(gameWith(files))).problems);

export const problemsOn = (...drawing: Parameters<typeof drawn>) =>
  problemsWith({ 'maps/meadow.tmj': drawn(...drawing) });
