import type { Problem } from './problem.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

/** Channels run from 0 to 255. */
export interface Colour {
  r: number;
  g: number;
  b: number;
  a: number;
}

/** Colours stay `#AARRGGBB` text, files become paths from the source's root, and object references become ids. */
export type PropertyValue = string | number | boolean | PropertyValue[] | { [name: string]: PropertyValue };
export type Properties = Readonly<Record<string, PropertyValue>>;

export interface Classed {
  /** From `type` or `class`; empty when there is none. */
  className: string;
  /** Already merged, weakest first: class default, tile, template, object. */
  properties: Properties;
}

export interface ImageRef {
  /** From the source's root. For an embedded image, a unique name. */
  path: string;
  embedded?: Uint8Array;
  /** As the file declares them, which may be stale. */
  width?: number;
  height?: number;
  /** The colour key. */
  transparent?: Colour;
}

export interface Tile extends Classed {
  /** In an image collection. */
  image?: ImageRef;
  imageRect?: Rect;
  animation?: { id: number; duration: number }[];
  collision: MapObject[];
}

export type Alignment =
  'topleft' | 'top' | 'topright' | 'left' | 'center' | 'right' | 'bottomleft' | 'bottom' | 'bottomright';

export interface Tileset extends Classed {
  name: string;
  /** The tileset's own file, or the map's when embedded. */
  path: string;
  tileWidth: number;
  tileHeight: number;
  margin: number;
  spacing: number;
  /** Absent in an image collection. */
  image?: ImageRef;
  tileOffset: Point;
  objectAlignment: Alignment;
  renderSize: 'tile' | 'grid';
  fillMode: 'stretch' | 'preserve-aspect-fit';
  /** Only the tiles that the file says something about. */
  tiles: ReadonlyMap<number, Tile>;
}

/** A gid, taken apart. */
export interface TileRef {
  tileset: Tileset;
  id: number;
  flipH: boolean;
  flipV: boolean;
  flipD: boolean;
}

export interface TextStyle {
  text: string;
  fontFamily: string;
  pixelSize: number;
  wrap: boolean;
  colour: Colour;
  bold: boolean;
  italic: boolean;
  underline: boolean;
  strikeout: boolean;
  horizontalAlign: 'left' | 'center' | 'right' | 'justify';
  verticalAlign: 'top' | 'center' | 'bottom';
}

export type Shape =
  | { kind: 'rectangle' | 'ellipse' | 'capsule' | 'point' }
  | { kind: 'polygon' | 'polyline'; points: Point[] }
  | { kind: 'tile'; tile: TileRef }
  | { kind: 'text'; style: TextStyle };

/** With its template applied. `x` and `y` are as Tiled saves them, without the layer's offset. */
export interface MapObject extends Classed, Rect {
  id: number;
  name: string;
  /** Degrees, clockwise about x,y. */
  rotation: number;
  visible: boolean;
  opacity: number;
  shape: Shape;
}

/** Groups are folded in: offsets added; opacity, tint and parallax multiplied; properties inherited. */
interface LayerBase extends Classed {
  id: number;
  name: string;
  /** The names of the groups around it, outermost first. */
  groups: string[];
  visible: boolean;
  opacity: number;
  offset: Point;
  parallax: Point;
  tint?: Colour;
  blendMode: string;
}

/** Raw gids in typed arrays, stored by painted chunk. */
export interface Cells {
  /** The least rectangle of cells that holds every stored one; may be negative, or empty. */
  readonly bounds: Rect;
  /** When known, the greatest gid here, without its flip bits. */
  readonly greatestGid?: number;
  /** The unsigned gid with its flip bits; 0 where nothing is painted. */
  get(x: number, y: number): number;
  forEachPainted(visit: (x: number, y: number, gid: number) => void): void;
}

export interface TileLayer extends LayerBase {
  kind: 'tiles';
  cells: Cells;
}

export interface ObjectLayer extends LayerBase {
  kind: 'objects';
  drawOrder: 'topdown' | 'index';
  objects: MapObject[];
}

export interface ImageLayer extends LayerBase {
  kind: 'image';
  image?: ImageRef;
  repeatX: boolean;
  repeatY: boolean;
}

export type Layer = TileLayer | ObjectLayer | ImageLayer;

/** One orthogonal map, the same whichever format and version it was saved in. */
export interface TiledMap extends Classed {
  path: string;
  tileWidth: number;
  tileHeight: number;
  infinite: boolean;
  /** In cells: the declared size, or for an infinite map what is painted. */
  bounds: Rect;
  renderOrder: 'right-down' | 'right-up' | 'left-down' | 'left-up';
  background?: Colour;
  parallaxOrigin: Point;
  /** In order of `firstGid`. */
  tilesets: { firstGid: number; tileset: Tileset }[];
  /** Bottom first. */
  layers: Layer[];
  /** Every file that the map needs, itself and its images included. */
  files: string[];
  warnings: Problem[];
}

/** A `.world` file, with its patterns expanded. Places are in pixels. */
export interface TiledWorld {
  path: string;
  maps: (Rect & { path: string })[];
  warnings?: Problem[];
}
