import type Phaser from 'phaser';
import digits from '../../public/art/ui/digits.png';
import fog from '../../public/art/ui/fog.png';
import marks from '../../public/art/ui/marks.png';
import particles from '../../public/art/ui/particles.png';
import shadow from '../../public/art/ui/shadow.png';
import weather from '../../public/art/ui/weather.png';

/** The engine's own pictures, which every game shares. */
const KIT = {
  digits: { url: digits, frameWidth: 7, frameHeight: 9 },
  marks: { url: marks, frameWidth: 16, frameHeight: 16 },
  particles: { url: particles, frameWidth: 8, frameHeight: 8 },
  weather: { url: weather, frameWidth: 8, frameHeight: 8 },
  fog: { url: fog, frameWidth: 128, frameHeight: 128 },
  shadow: { url: shadow, frameWidth: 14, frameHeight: 6 },
};

/** The frames of `digits`, in order. */
export const DIGITS = '0123456789+-';

/** The frames of `marks`. */
export const MARK = {
  reachable: 0,
  range: 1,
  area: 2,
  healing: 3,
  cursor: 4,
  path: 6,
  pathEnd: 7,
  grid: 8,
  active: 9,
  hero: 10,
  foe: 11,
  facing: 12,
  alert: 13,
  speech: 14,
  pointer: 15,
} as const;

export async function loadKit(textures: Phaser.Textures.TextureManager): Promise<void> {
  const load = async ([key, { url, ...frames }]: [string, (typeof KIT)['marks']]) => {
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    textures.addSpriteSheet(key, image, frames);
  };
  await Promise.all(Object.entries(KIT).map(load));
}
