import type { z } from 'zod';
import type { Classed, MapObject, Properties, Tile, TiledMap } from '../../tiled/model.ts';
import { describeLayer } from '../../tiled/places.ts';
import type { Problem } from '../../tiled/problem.ts';
import { tilesetsOf } from '../../tiled/tilesets.ts';
import type { Catalogue } from '../content/check-reference.ts';
import { nearestName, slipFor } from '../content/suggest.ts';
import {
  isClassName,
  LAYER_PROPERTIES,
  MAP_CLASS,
  MAP_PROPERTIES,
  OBJECT_CLASSES,
  TILE_PROPERTIES,
} from '../content/tiled-classes.ts';
import { isCollisionObject } from '../world/conventions.ts';
import { objectsOf, placeOf } from '../world/read-layout.ts';
import { checkProperties, type Remark } from './check-properties.ts';

type Finding = Remark & Pick<Problem, 'severity'>;

const CLASS_NAMES = Object.keys(OBJECT_CLASSES);
const error = (remark: Remark): Finding => ({ severity: 'error', ...remark });
const warning = (remark: Remark): Finding => ({ severity: 'warning', ...remark });

/** The classes and properties of a map and of all that is on it. */
export function* checkClasses(map: TiledMap, catalogue: Catalogue): Generator<Problem> {
  const at = (file: string, place: string, findings: Finding[]) => findings.map((it) => ({ ...it, file, place }));
  // Only objects are sure to be meant for the game, so elsewhere what play can overlook is a warning.
  const doubts = (schema: z.ZodObject, properties: Properties) => {
    const { wrong, slips } = checkProperties(schema, properties, catalogue);
    return [...wrong, ...slips].map(warning);
  };

  const { wrong, slips } = checkProperties(MAP_PROPERTIES, map.properties, catalogue);
  yield* at(map.path, 'map properties', [...wrong.map(error), ...slips.map(warning), ...classSlip(map, [MAP_CLASS])]);
  for (const layer of map.layers) {
    yield* at(map.path, describeLayer(layer), [...doubts(LAYER_PROPERTIES, layer.properties), ...misplaced(layer)]);
  }
  for (const { path, name, tiles } of tilesetsOf(map)) {
    for (const [id, tile] of tiles) {
      const findings = [...doubts(TILE_PROPERTIES, tile.properties), ...classSlip(tile, CLASS_NAMES)];
      yield* at(path, `tileset "${name}", tile ${id}`, findings);
    }
  }
  for (const placed of objectsOf(map)) {
    const { object } = placed;
    const asScenery = object.shape.kind === 'tile' && !isClassName(object.className);
    const findings = asScenery ? doubts(TILE_PROPERTIES, ownProperties(object)) : [];
    yield* at(map.path, placeOf(placed), [...checkObject(object, catalogue), ...findings]);
  }
}

const tileUnder = ({ shape }: MapObject): Tile | undefined =>
  shape.kind === 'tile' ? shape.tile.tileset.tiles.get(shape.tile.id) : undefined;

/** What comes from its tile is judged once, in the tileset. */
function ownProperties(object: MapObject): Properties {
  const inherited = tileUnder(object)?.properties ?? {};
  return Object.fromEntries(Object.entries(object.properties).filter(([name, value]) => inherited[name] !== value));
}

function checkObject(object: MapObject, catalogue: Catalogue): Finding[] {
  const { className } = object;
  if (className === '') return forgottenClass(object);
  if (!isClassName(className)) {
    // A tileset may sort its tiles as it likes, and some classes block the way by convention.
    if (className === tileUnder(object)?.className || isCollisionObject({ ...object, properties: {} })) return [];
    const meant = nearestName(className, CLASS_NAMES);
    const cure = meant ? `Did you mean "${meant}"?` : `Clear it, or choose from: ${CLASS_NAMES.join(', ')}.`;
    return [error({ message: `There is no class "${className}".`, cure })];
  }

  const schema = OBJECT_CLASSES[className];
  const own = ownProperties(object);
  const counts = ([name]: [string, unknown]) =>
    Object.hasOwn(schema.shape, name) || (Object.hasOwn(own, name) && !Object.hasOwn(TILE_PROPERTIES.shape, name));
  const properties = Object.fromEntries(Object.entries(object.properties).filter(counts));
  const { wrong, slips, unrelated } = checkProperties(schema, properties, catalogue);
  const cure = `It has: ${Object.keys(schema.shape).join(', ') || 'none'}.`;
  return [
    ...[...wrong, ...slips].map(error),
    ...unrelated.map((name) => warning({ message: `The class ${className} has no property "${name}".`, cure })),
  ];
}

/** An object with no class, but with a property that only one class cannot do without. */
function forgottenClass({ properties }: MapObject): Finding[] {
  return Object.entries(OBJECT_CLASSES).flatMap(([className, { shape }]) =>
    Object.entries<z.ZodType>(shape)
      .filter(([name, field]) => Object.hasOwn(properties, name) && !field.safeParse(undefined).success)
      .map(([name]) =>
        warning({
          message: `It has the property "${name}" but no class, so it does nothing.`,
          cure: `Did you mean it to be a ${className}?`,
        }),
      ),
  );
}

function classSlip({ className }: Classed, known: readonly string[]): Finding[] {
  const meant = known.includes(className) ? undefined : slipFor(className, known);
  return meant ? [warning({ message: `There is no class "${className}".`, cure: `Did you mean "${meant}"?` })] : [];
}

function misplaced({ className }: Classed): Finding[] {
  const meant = slipFor(className, CLASS_NAMES);
  const message = `The class "${className}" means nothing on a layer.`;
  return meant ? [warning({ message, cure: `Give each object the class "${meant}".` })] : [];
}
