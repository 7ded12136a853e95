import type Phaser from 'phaser';
import digits from '../../public/art/ui/digits.png';
import fog from '../../public/art/ui/fog.png';
import ground from '../../public/art/ui/ground.png';
import marks from '../../public/art/ui/marks.png';
import particles from '../../public/art/ui/particles.png';
import props from '../../public/art/ui/props.png';
import shadow from '../../public/art/ui/shadow.png';
import signs from '../../public/art/ui/signs.png';
import weather from '../../public/art/ui/weather.png';

/** The engine's own pictures, which every game shares. */
const KIT = {
  digits: { url: digits, frameWidth: 7, frameHeight: 9 },
  marks: { url: marks, frameWidth: 16, frameHeight: 16 },
  ground: { url: ground, frameWidth: 16, frameHeight: 16 },
  props: { url: props, frameWidth: 16, frameHeight: 24 },
  signs: { url: signs, frameWidth: 8, frameHeight: 8 },
  particles: { url: particles, frameWidth: 8, frameHeight: 8 },
  weather: { url: weather, frameWidth: 8, frameHeight: 8 },
  fog: { url: fog, frameWidth: 128, frameHeight: 128 },
  shadow: { url: shadow, frameWidth: 14, frameHeight: 6 },
};

/** The frames of `digits`, in order. */
export const DIGITS = '0123456789+-ABCDEFGHIJKLMNOP';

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
  threat: 16,
  omen: 17,
  placing: 18,
  exit: 19,
  raised: 20,
  shove: 21,
  skull: 22,
  leader: 23,
  ward: 24,
  jolt: 25,
  hand: 26,
} as const;

/** The rows of `ground`, each of four frames. */
export const GROUND_ROWS = { fire: 0, embers: 0, oil: 1, water: 2, ice: 3, ash: 4 } as const;

/** The first frames of `props`. A flame's four burning ones follow its cold one. */
export const PROP = { lantern: 0, brazier: 5, trap: 10 } as const;

export async function loadKit(textures: Phaser.Textures.TextureManager): Promise<void> {
  const load = async ([key, { url, ...frames }]: [string, (typeof KIT)['marks']]) => {
    const image = Object.assign(new Image(), { src: url });
    await image.decode();
    textures.addSpriteSheet(key, image, frames);
  };
  await Promise.all(Object.entries(KIT).map(load));
}
