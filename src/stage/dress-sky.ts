import { worldOf, type Game } from '../rules/context.ts';
import { ambientHere, weatherHere } from '../rules/living/sky.ts';
import type { Colour } from '../tiled/model.ts';
import type { AtmosphereScene } from './scenes/atmosphere-scene.ts';

/** About that of a wet night. */
const DARKEST = { r: 70, g: 84, b: 156 };

/** Night multiplies a map's own dusk, and the two together would leave nothing to see by. */
function keptLegible(light: Colour, own: Colour): Colour {
  const channel = (name: keyof typeof DARKEST) => Math.max(light[name], Math.min(own[name], DARKEST[name]));
  return { ...light, r: channel('r'), g: channel('g'), b: channel('b') };
}

/** Gives the atmosphere the game's hour and weather. */
export function dressSky(atmosphere: AtmosphereScene, game: Game): void {
  const [light, own] = [ambientHere(game), worldOf(game).ambient];
  atmosphere.ambient = light && own ? keptLegible(light, own) : light;
  atmosphere.weather = weatherHere(game);
}
