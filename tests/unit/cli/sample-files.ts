import { LEAST_GAME, picture } from '../rules/check/small-game.ts';

export const IMAGE = picture(32, 32);

export const tileset = (image = 'grass.png') =>
  `<tileset name="grass" tilewidth="16" tileheight="16" tilecount="4" columns="2">
    <image source="${image}" width="32" height="32"/>
  </tileset>`;

export const map = (source = 'grass.tsx', { cells = [1, 0], inside = '', orientation = 'orthogonal' } = {}) =>
  `<map orientation="${orientation}" width="${cells.length}" height="1" tilewidth="16" tileheight="16">
    ${inside}
    <tileset firstgid="1" source="${source}"/>
    <layer id="1" name="Ground" width="${cells.length}" height="1"><data encoding="csv">${cells.join()}</data></layer>
  </map>`;

export const world = (...maps: string[]) =>
  JSON.stringify({ type: 'world', maps: maps.map((fileName, x) => ({ fileName, x, y: 0, width: 32, height: 16 })) });

export const meadow = (folder: string) => ({
  [`${folder}/meadow.tmx`]: map(),
  [`${folder}/grass.tsx`]: tileset(),
  [`${folder}/grass.png`]: IMAGE,
});

const START = '<objectgroup name="Things"><object id="1" name="start" type="Spawn" x="8" y="8"/></objectgroup>';
const OWN_FILES = { ...LEAST_GAME, ...meadow('maps'), 'maps/meadow.tmx': map('grass.tsx', { inside: START }) };

export const GAME = Object.fromEntries(Object.entries(OWN_FILES).map(([path, text]) => [`game/${path}`, text]));
export const GAME_FILES = Object.keys(OWN_FILES).sort();
