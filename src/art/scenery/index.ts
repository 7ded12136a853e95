import type { ArtFile } from '../kit/art-file.ts';
import { Picture } from '../kit/picture.ts';
import { brazier } from './brazier.ts';
import { glowcapPatch, nightshadeBush, oreVein, sunleafPatch } from './gatherables.ts';
import { details } from './ground/details.ts';
import { wangTiles } from './ground/terrain.ts';
import { gate, lever } from './mechanisms.ts';
import { beacon, chest, waylamp } from './objects.ts';
import { STANDING_SHEETS, TERRAIN_SHEETS, type StandingSheet } from './sheets.ts';
import { times } from './tools/noise.ts';
import { Sketch, type Drawing } from './tools/sketch.ts';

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

const sheet = (name: string, pictures: Picture[], columns?: number): ArtFile => ({
  path: `public/art/${name}.png`,
  bytes: Picture.sheet(pictures, columns).toPng(),
});

export const files = (): ArtFile[] => [
  ...Object.entries(TERRAIN_SHEETS).map(([name, terrains]) =>
    sheet(`tiles/${name}`, Object.values(terrains).flatMap(wangTiles), 16),
  ),
  sheet('tiles/details', Object.values(details()).flat(), 16),
  ...Object.entries(STANDING_SHEETS).map(([name, kind]) => sheet(`tiles/${name}`, standingTiles(kind), kind.columns)),
  sheet('objects/chest', frames(chest, 5, 32, 32, OBJECT_FOOT)),
  sheet('objects/waylamp', frames(waylamp, 5, 32, 48, OBJECT_FOOT)),
  sheet('objects/brazier', frames(brazier, 5, 32, 32, OBJECT_FOOT)),
  sheet('objects/beacon', frames(beacon, 5, 48, 80, OBJECT_FOOT)),
  sheet('objects/gate', frames(gate, 5, 48, 48, OBJECT_FOOT)),
  sheet('objects/lever', frames(lever, 5, 32, 32, OBJECT_FOOT)),
  sheet('objects/nightshade-bush', frames(nightshadeBush, 5, 32, 32, OBJECT_FOOT)),
  sheet('objects/glowcap-patch', frames(glowcapPatch, 5, 32, 32, OBJECT_FOOT)),
  sheet('objects/sunleaf-patch', frames(sunleafPatch, 5, 32, 32, OBJECT_FOOT)),
  sheet('objects/ore-vein', frames(oreVein, 5, 32, 32, OBJECT_FOOT)),
];
