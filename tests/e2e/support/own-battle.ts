import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Adds definitions to a data file of a copy of the game. */
export async function addTo(game: string, table: string, definitions: object) {
  const file = join(game, `public/data/${table}.json`);
  await writeFile(file, JSON.stringify({ ...JSON.parse(await readFile(file, 'utf8')), ...definitions }));
}

/** Gives a copy of the game a bare, dark yard, so that balancing the game changes no test that is fought in it. */
export async function addYard(game: string) {
  const [width, height] = [40, 24];
  const property = (name: string, type: string, value: string) => ({ name, type, value });
  const start = {
    id: 1,
    name: 'start',
    type: 'Spawn',
    x: 280,
    y: 200,
    point: true,
    properties: [property('facing', 'string', 'right')],
  };
  const map = {
    type: 'map',
    orientation: 'orthogonal',
    width,
    height,
    tilewidth: 16,
    tileheight: 16,
    tilesets: [],
    properties: [property('ambient', 'color', '#ff404878'), { name: 'walkOnEmpty', type: 'bool', value: true }],
    layers: [{ id: 1, type: 'objectgroup', name: 'Things', objects: [start] }],
  };
  await writeFile(join(game, 'maps/yard.tmj'), JSON.stringify(map));
  const stats = { health: 26, attack: 3, defence: 0, speed: 8, move: 3 };
  await addTo(game, 'foes', { shade: { name: 'Shade', figure: 'wolf', gloam: true, stats, skills: ['bite'] } });
  await addTo(game, 'encounters', { shades: { name: 'Two shades', foes: ['shade', 'shade'] } });
}
