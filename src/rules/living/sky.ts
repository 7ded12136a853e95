import type { Colour } from '../../tiled/model.ts';
import { worldOf, type Game } from '../context.ts';
import type { Hero } from '../entities/entity.ts';
import { hourOf, timeOf, type Weather } from './clock.ts';

type Tint = [r: number, g: number, b: number];

const NIGHT: Tint = [84, 96, 168];
const DAY: Tint = [255, 255, 255];

/** The light at some hours. Between them it is mixed. */
const SKY: [hour: number, tint: Tint][] = [
  [0, NIGHT],
  [4.5, NIGHT],
  [5, [170, 160, 200]],
  [6, [250, 215, 205]],
  [7, DAY],
  [17, DAY],
  [18.5, [255, 200, 160]],
  [19.9, [180, 155, 195]],
  [20, [105, 110, 178]],
  [20.5, NIGHT],
  [24, NIGHT],
];

const WEATHER_TINTS: Record<Weather, Tint> = { clear: DAY, rain: [215, 225, 245], fog: [240, 242, 250] };

/** What each weather does, as a share of the usual. */
export const WEATHER_RULES: Record<Weather, { lantern: number; sight: number; longestRange: number }> = {
  clear: { lantern: 1, sight: 1, longestRange: Infinity },
  rain: { lantern: 0.7, sight: 1, longestRange: Infinity },
  fog: { lantern: 1, sight: 0.5, longestRange: 3 },
};

export const weatherHere = (game: Game): Weather => (worldOf(game).isOutdoors ? game.state.weather : 'clear');

/** Outdoors it is dark at night. Elsewhere it is as dark as the map says. */
export function isDarkHere(game: Game): boolean {
  const world = worldOf(game);
  return world.isDark || (world.isOutdoors && timeOf(game) === 'night');
}

/** What is heard of a place: the rain or the night, where those reach and the game has their sound, or else its own. */
export function ambienceHere(game: Game): string | undefined {
  const { isOutdoors, properties } = worldOf(game);
  const overhead = isOutdoors ? [game.state.weather, timeOf(game)] : [];
  const heard = overhead.find((id) => (id === 'rain' || id === 'night') && game.content.assets.ambience.has(id));
  return heard ?? properties.ambience;
}

/** The radius in tiles of the light that a hero carries. */
export const lanternOf = (game: Game, { id }: Hero): number =>
  (game.content.heroes[id]?.light ?? 0) * WEATHER_RULES[weatherHere(game)].lantern;

/** The colour of the light where no lamp reaches. There is none in full day. */
export function ambientHere(game: Game): Colour | undefined {
  const { ambient, isOutdoors } = worldOf(game);
  if (!isOutdoors) return ambient;
  // In steps of two minutes, so that it need not be painted afresh each frame.
  const hour = Math.floor(hourOf(game) * 30) / 30;
  const next = SKY.findIndex(([at]) => at > hour);
  const [[from, earlier] = [0, DAY], [to, later] = [24, DAY]] = [SKY[next - 1], SKY[next]];
  const channel = (index: 0 | 1 | 2, own = 255) => {
    const sky = earlier[index] + ((later[index] - earlier[index]) * (hour - from)) / (to - from);
    return Math.round((sky * WEATHER_TINTS[game.state.weather][index] * own) / (255 * 255));
  };
  const colour = { r: channel(0, ambient?.r), g: channel(1, ambient?.g), b: channel(2, ambient?.b), a: 255 };
  return Math.min(colour.r, colour.g, colour.b) === 255 ? undefined : colour;
}
