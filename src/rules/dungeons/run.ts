import type { Game } from '../context.ts';
import { newGame } from '../new-game.ts';
import type { GameState } from '../state.ts';
import type { Atlas } from '../world/atlas.ts';
import { numberOf } from './chance.ts';
import { mapOfFloor, type FloorId } from './floor-id.ts';

/** The whole party, on its way to a floor. The seed decides its loot too, so that two runs of one seed are a fair race. */
export const newDelve = (worlds: Atlas, floor: FloorId, level?: number): GameState =>
  newGame(worlds.floors.contentOf(floor), { seed: numberOf(floor.seed), start: { map: mapOfFloor(floor) }, level });

/** A game whose content follows its party from floor to floor. In the campaign it is just the campaign's. */
export const gameOn = (worlds: Atlas, state: GameState): Game & { worlds: Atlas } => ({
  worlds,
  state,
  get content() {
    return worlds.contentFor(state);
  },
});
