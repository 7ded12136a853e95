import type { EmitterEffect } from '../content/tiled-classes.ts';
import type { Placed } from '../entities/entity.ts';
import type { Facing } from '../facing.ts';
import type { Point, Rect } from '../vector.ts';
import type { Solid } from './solid.ts';

export interface Light {
  /** The middle of the ground that it lights. */
  position: Point;
  /** In pixels. */
  radius: number;
  colour?: string;
  /** Pixels from the ground up to the flame. */
  height?: number;
}

export interface Spawn {
  position: Point;
  facing: Facing;
}

/** What a map's objects come to. */
export interface Layout {
  /** Each as it first appears. */
  entities: Placed[];
  spawns: Map<string, Spawn>;
  shots: Map<string, Point>;
  lights: Light[];
  emitters: { effect: EmitterEffect; area: Rect }[];
  solids: Solid[];
  /** Solid only while they are shut. */
  gates: Solid[];
  spots: Map<string, Point>;
}
