import type { Layer, Properties, TileRef } from '../../tiled/model.ts';

/** The names by which people's maps say that something blocks. */
const BLOCKING = /^(collides?|collidable|collision|solid|blocked|ge_collide)$/i;

export const saysCollides = (properties: Properties): boolean =>
  Object.entries(properties).some(([name, value]) => BLOCKING.test(name) && (value === true || value === 'true'));

export const isCollisionLayer = ({ name, groups, properties }: Layer): boolean =>
  [name, ...groups].some((text) => /^collisions?$/i.test(text.trim())) || saysCollides(properties);

/** A layer that scrolls at another pace than the ground is a backdrop, and not part of it. */
export const isBackdrop = ({ parallax }: Layer): boolean => parallax.x !== 1 || parallax.y !== 1;

export const propertiesOf = ({ tileset, id }: TileRef): Properties => tileset.tiles.get(id)?.properties ?? {};
