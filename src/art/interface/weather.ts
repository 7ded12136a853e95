import { cels } from '../figures/grid.ts';
import { tone, withAlpha } from '../kit/palette.ts';
import { Picture } from '../kit/picture.ts';
import { balls } from '../scenery/standing/trees.ts';
import { noise, wrap } from '../scenery/tools/noise.ts';

/** A streak, then a splash that grows and fades. */
const RAIN = `
  .....c.. ........ ........ ........
  .....c.. ........ ........ ........
  ....b... ........ .a....a. ........
  ....b... ........ ..b..b.. c......c
  ...a.... ..a..a.. ........ ..cccc..
  ...a.... ...aa... .b....b. c......c
  ..a..... ..bbbb.. .ba..ab. c......c
  ..a..... ........ ..bbbb.. ..cccc..`;

const RAIN_KEY = {
  a: tone('water', 4),
  b: withAlpha(tone('water', 4), 0.7),
  c: withAlpha(tone('water', 3), 0.55),
};

const FOG_SIZE = 128;

/** How thick the mist must be for each step of opacity, thickest first. */
const FOG_STEPS = [
  { from: 0.55, alpha: 0.5 },
  { from: 0.27, alpha: 0.35 },
  { from: 0, alpha: 0.2 },
];

/** Each is a place and half a length. They are a quarter as tall as they are long. */
const BANKS = balls('22,12,44 48,22,28 100,38,40 76,48,24 30,66,36 6,74,26 84,88,46 112,98,26 44,110,30 104,124,22');

/** The shortest way between two places, which may be across the picture's edge. */
const apart = (a: number, b: number) => wrap(a - b + FOG_SIZE / 2, FOG_SIZE) - FOG_SIZE / 2;

function thickness(x: number, y: number): number {
  const depths = BANKS.map(([bankX, bankY, reach]) => 1 - Math.hypot(apart(x, bankX), apart(y, bankY) * 4) / reach);
  const wisps = noise((x * 8) / FOG_SIZE, (y * 24) / FOG_SIZE, 7, 8) - 0.5;
  return Math.max(...depths) + wisps * 0.4;
}

const fog = (): Picture =>
  new Picture(FOG_SIZE, FOG_SIZE).paint((x, y) => {
    const dithered = thickness(x, y) + ((x + y) % 2 === 0 ? 0.06 : -0.06);
    const step = FOG_STEPS.find(({ from }) => dithered >= from);
    return step && withAlpha(tone('mist', 0), step.alpha);
  });

export const weather = (): [string, Picture][] => [
  ['weather', Picture.sheet(cels(RAIN, RAIN_KEY))],
  ['fog', fog()],
];
