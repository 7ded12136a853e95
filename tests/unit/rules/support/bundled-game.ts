import { ROOT } from '../../../e2e/support/command.ts';
import { loadedGame } from './loaded-game.ts';

export const { content, worlds, play: playBundled } = await loadedGame(ROOT);
