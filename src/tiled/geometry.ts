// Where shapes lie, in map pixels, with layer offsets applied.
export { cellCollision, overhang, tileCollision, tileObjectCollision } from './geometry/collision.ts';
export { objectFeet, objectOutline } from './geometry/object-outline.ts';
export type { Outline } from './geometry/shape-outline.ts';
export { tileSize } from './geometry/tile-size.ts';
