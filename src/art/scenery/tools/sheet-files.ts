import type { ArtFile } from '../../kit/art-file.ts';
import { Picture } from '../../kit/picture.ts';
import { wangTiles, type Terrain } from '../ground/terrain.ts';
import type { StandingSheet } from '../sheets.ts';
import { times } from './noise.ts';
import { Sketch, type Drawing } from './sketch.ts';

/** Pixels from the bottom of a picture up to where it touches the ground. */
const TILE_FOOT = 8;
const OBJECT_FOOT = 4;

function frames(drawing: Drawing, count: number, width: number, height: number, foot: number): Picture[] {
  return times(count, (frame) => {
    const sketch = new Sketch(width, height, foot);
    drawing(sketch, frame);
    return sketch.picture;
  });
}

const standingTiles = ({ things, width, height }: StandingSheet) =>
  Object.values(things).flatMap((thing) => {
    const [drawing, count] = Array.isArray(thing) ? thing : [thing, 1];
    return frames(drawing, count, width, height, TILE_FOOT);
  });

export const sheet = (name: string, pictures: Picture[], columns?: number): ArtFile => ({
  path: `public/art/${name}.png`,
  bytes: Picture.sheet(pictures, columns).toPng(),
});

export const terrainSheet = (name: string, terrains: Record<string, Terrain>): ArtFile =>
  sheet(`tiles/${name}`, Object.values(terrains).flatMap(wangTiles), 16);

export const standingSheet = (name: string, kind: StandingSheet): ArtFile =>
  sheet(`tiles/${name}`, standingTiles(kind), kind.columns);

/** One frame off, and four on. */
export const objectSheet = (name: string, drawing: Drawing, width = 32, height = 32): ArtFile =>
  sheet(`objects/${name}`, frames(drawing, 5, width, height, OBJECT_FOOT));
