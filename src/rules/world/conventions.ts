import { VISIT_FOLDER } from '../../tiled/manifest.ts';
import type { Layer, MapObject, Properties, PropertyValue, TiledMap, TileRef } from '../../tiled/model.ts';

/** The names by which people's maps say that something blocks, or that it does not. */
const BLOCKING = /^(is_?)?(collides?|collidable|collision|collider|solid|blocked|obstacle|impassable|ge_collide)$/i;
const PASSING = /^(is_?)?(walkable|passable)$/i;
const BLOCKING_LAYER = /^(collisions?|colliders?|obstacles?|blocked)[\s_-]*(layer|tiles|objects)?[\s_-]*\d*$/i;
const BLOCKING_CLASS = /^(wall|collision|collider|obstacle|solid)$/i;

/** Before Tiled 0.16 every property was text. */
const isYes = (value: PropertyValue) => value === true || value === 'true' || value === 1 || value === '1';
const isNo = (value: PropertyValue) => value === false || value === 'false' || value === 0 || value === '0';

export const saysCollides = (properties: Properties): boolean =>
  Object.entries(properties).some(([name, value]) =>
    BLOCKING.test(name) ? isYes(value) : PASSING.test(name) && isNo(value),
  );

export const isCollisionLayer = ({ name, groups, properties }: Layer): boolean =>
  [name, ...groups].some((text) => BLOCKING_LAYER.test(text.trim())) || saysCollides(properties);

export const isCollisionObject = ({ className, properties }: MapObject): boolean =>
  BLOCKING_CLASS.test(className) || saysCollides(properties);

/** A layer that scrolls at another pace than the ground is a backdrop, and not part of it. */
export const isBackdrop = ({ parallax }: Layer): boolean => parallax.x !== 1 || parallax.y !== 1;

/** A stranger's map, which was not made for this game. */
export const isVisited = ({ path }: Pick<TiledMap, 'path'>): boolean => path.startsWith(`${VISIT_FOLDER}/`);

export const propertiesOf = ({ tileset, id }: TileRef): Properties => tileset.tiles.get(id)?.properties ?? {};
