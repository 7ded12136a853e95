import type { z } from 'zod';
import { parseColour } from '../../tiled/colour.ts';
import type { Colour, TiledMap } from '../../tiled/model.ts';
import type { Problem } from '../../tiled/problem.ts';
import { checkReference } from '../content/check-reference.ts';
import { mapIdOf, type Content } from '../content/content.ts';
import { readProperties } from '../content/read-properties.ts';
import { referencesIn } from '../content/reference.ts';
import { MAP_PROPERTIES } from '../content/tiled-classes.ts';
import type { Placed } from '../entities/entity.ts';
import { distance, type Point, type Rect } from '../vector.ts';
import { isVisited } from './conventions.ts';
import type { Layout, Light } from './layout.ts';
import { readLayout } from './read-layout.ts';
import { lightsOfThing } from './shine.ts';
import { touch } from './solid.ts';
import { Terrain } from './terrain.ts';

/** An ambient colour dimmer than this, out of 255, is the dark. */
const DARK_BELOW = 140;

export interface Neighbour {
  map: string;
  /** Where its pixel 0,0 lies, in this map's pixels. */
  origin: Point;
}

/** One map as the rules see it. It never changes: what does is in the game's state. */
export class World {
  readonly layout: Layout;
  readonly terrain: Terrain;
  readonly properties: z.output<typeof MAP_PROPERTIES>;
  readonly ambient: Colour | undefined;
  /** The maps that a `.world` file sets against its edges. */
  neighbours: Neighbour[];
  /** Objects and properties that were left out for being wrong. */
  readonly problems: Problem[];
  readonly walkOnEmpty: boolean;
  private readonly variants = new Map<string, World>();

  constructor(
    readonly id: string,
    readonly map: TiledMap,
    content: Content,
    options: { walkOnEmpty?: boolean } = {},
  ) {
    const { layout, problems } = readLayout(id, map, content);
    const { value = {}, complaints } = readProperties(MAP_PROPERTIES, map.properties);
    const broken = [...referencesIn(MAP_PROPERTIES, value)].flatMap((it) => checkReference(content, it) ?? []);
    const ofMap = { severity: 'error', file: map.path, place: 'map properties' } as const;
    this.problems = [...[...complaints, ...broken].map((complaint) => ({ ...ofMap, ...complaint })), ...problems];
    this.layout = layout;
    this.properties = value;
    this.ambient = value.ambient === undefined ? undefined : parseColour(value.ambient);
    const hasPicture = map.layers.some((layer) => layer.kind === 'image' && layer.visible && layer.image);
    this.walkOnEmpty = value.walkOnEmpty ?? options.walkOnEmpty ?? hasPicture;
    this.terrain = new Terrain(map, layout.solids, this.walkOnEmpty);
    this.neighbours = neighboursOf(map, this.terrain.bounds, content);
  }

  /** The same map with its gates shut, but without the solids of some entities. Its own terrain has no gates. */
  without(lifted: readonly string[]): World {
    const { solids, gates } = this.layout;
    if (lifted.length === 0 && gates.length === 0) return this;
    const key = lifted.join();
    let variant = this.variants.get(key);
    if (!variant) {
      const standing = [...solids, ...gates].filter(({ owner = '' }) => !lifted.includes(owner));
      variant = Object.assign(Object.create(this) as World, {
        terrain: new Terrain(this.map, standing, this.walkOnEmpty),
      });
      this.variants.set(key, variant);
    }
    return variant;
  }

  /** Under the sky, so that the hour and the weather tell. */
  get isOutdoors(): boolean {
    return this.properties.outdoors ?? (!this.isDark && !isVisited(this.map));
  }

  get isDark(): boolean {
    return this.ambient !== undefined && (this.ambient.r * 2 + this.ambient.g * 5 + this.ambient.b) / 8 < DARK_BELOW;
  }

  /** The map's own lights, and those of whatever burns or shines. */
  lights(entities: readonly Placed[]): Light[] {
    return [...this.layout.lights, ...entities.flatMap(lightsOfThing)];
  }

  isLit(place: Point, lights: readonly Light[], isDark = this.isDark): boolean {
    return !isDark || lights.some(({ position, radius }) => distance(position, place) <= radius);
  }
}

function neighboursOf({ path, infinite }: TiledMap, bounds: Rect, content: Content): Neighbour[] {
  return content.worlds.flatMap(({ maps }) => {
    const here = maps.find((entry) => entry.path === path);
    if (!here) return [];
    return maps.flatMap((entry) => {
      const map = mapIdOf(content, entry.path);
      const origin = { x: entry.x - here.x, y: entry.y - here.y };
      // A world gives the size of an infinite map's painted part, but not on which side of 0,0 it lies.
      const [left, up] = infinite ? [entry.width, entry.height] : [0, 0];
      const span = { x: origin.x - left, y: origin.y - up, width: entry.width + left, height: entry.height + up };
      const mayTouch = entry.width === 0 || touch(span, bounds);
      return map !== undefined && entry.path !== path && mayTouch ? { map, origin } : [];
    });
  });
}
