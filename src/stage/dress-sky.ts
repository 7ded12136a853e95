import type { Game } from '../rules/context.ts';
import { ambientHere, weatherHere } from '../rules/living/sky.ts';
import type { AtmosphereScene } from './scenes/atmosphere-scene.ts';

/** Gives the atmosphere the game's hour and weather. */
export function dressSky(atmosphere: AtmosphereScene, game: Game): void {
  atmosphere.ambient = ambientHere(game);
  atmosphere.weather = weatherHere(game);
}
