import { tones, earth, water } from './tools/colours.ts';
import * as houses from './buildings/houses.ts';
import { caveMouth, ruinedArch, watchtower } from './buildings/ruins.ts';
import { dryGrass, ledge, oil, rise, shallows, terrace } from './ground/battlegrounds.ts';
import { caveFloor, caveRoof, cliffTop, rockFace } from './ground/heights.ts';
import { cobbles, forestGrass, grass, path, soil, undergrowth } from './ground/land.ts';
import type { Terrain } from './ground/terrain.ts';
import { deeps, pool } from './ground/waters.ts';
import { PROPS } from './standing/props.ts';
import { greatTree, TREES } from './standing/trees.ts';
import type { Drawing } from './tools/sketch.ts';

const cavern = tones('cavern');
const crystal = tones('crystal');

// The order of every list here gives the tile ids that the maps use, so add only at the end.

export const TERRAIN_SHEETS: Record<string, Record<string, Terrain>> = {
  outdoors: {
    grass: grass(4),
    meadow: grass(5),
    forestGrass,
    path,
    cobbles,
    soil,
    undergrowth,
    cliffFace: rockFace(tones('crag')),
    cliffTop,
    water: pool(earth, water),
    deeps,
  },
  cave: {
    floor: caveFloor(2),
    paleFloor: caveFloor(3),
    dampFloor: caveFloor(1),
    wallFace: rockFace((step) => cavern(step === 0 ? 0 : step + 1)),
    wallTop: caveRoof,
    pool: pool(
      (step) => cavern(step + 2),
      (step) => crystal(step - 1),
    ),
  },
  battlegrounds: {
    dryGrass,
    oil,
    rise,
    ledge,
    terrace,
    shallows: shallows(water),
    caveShallows: shallows((step) => crystal(step - 1)),
  },
};

export interface StandingSheet {
  /** An odd number of cells, so that a thing snapped to Tiled's grid stands on a cell's centre. */
  width: number;
  height: number;
  columns: number;
  /** A pair is a drawing and its number of frames. */
  things: Record<string, Drawing | [Drawing, number]>;
}

export const STANDING_SHEETS: Record<string, StandingSheet> = {
  props: { width: 48, height: 48, columns: 12, things: PROPS },
  trees: { width: 48, height: 72, columns: 8, things: TREES },
  landmarks: {
    width: 144,
    height: 144,
    columns: 5,
    things: {
      thatchedCottage: houses.thatchedCottage,
      tiledCottage: houses.tiledCottage,
      stoneCottage: houses.stoneCottage,
      inn: houses.inn,
      hall: houses.hall,
      mill: houses.mill,
      greatTree,
      caveMouth,
      ruinedArch,
      millWheel: [houses.millWheel, 4],
      watchtower,
    },
  },
};
