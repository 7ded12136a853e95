import { SMALL_GAME } from '../../../support/small-game.ts';
import { loadedGame } from './loaded-game.ts';

export const { content, worlds, freshWorlds, play: playSmall } = await loadedGame(SMALL_GAME);
