import type { z } from 'zod';
import { objectFeet, objectOutline, tileObjectCollision } from '../../tiled/geometry.ts';
import type { MapObject, ObjectLayer, TiledMap } from '../../tiled/model.ts';
import { describeLayer, describeObject } from '../../tiled/places.ts';
import type { Problem } from '../../tiled/problem.ts';
import { checkReference } from '../content/check-reference.ts';
import type { Content } from '../content/content.ts';
import { readProperties } from '../content/read-properties.ts';
import { referencesIn } from '../content/reference.ts';
import { isClassName, type ClassName, OBJECT_CLASSES, TILE_PROPERTIES } from '../content/tiled-classes.ts';
import { copy } from '../copy.ts';
import type { Placed } from '../entities/entity.ts';
import type { Point } from '../vector.ts';
import { isBackdrop, isCollisionLayer, isCollisionObject, isVisited, saysCollides } from './conventions.ts';
import { FACTORIES, type Site } from './factories.ts';
import type { Layout } from './layout.ts';
import { postOutline, rectOutline, solidOf } from './solid.ts';

export interface PlacedObject {
  layer: ObjectLayer;
  object: MapObject;
}

export const objectsOf = (map: TiledMap): PlacedObject[] =>
  map.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects.map((object) => ({ layer, object })) : []));

export const placeOf = ({ layer, object }: PlacedObject): string =>
  `${describeLayer(layer)}, ${describeObject(object)}`;

/** Tiled never gives an object's id to another, so this names the same thing after any edit. */
export const entityIdOf = (mapId: string, object: MapObject): string => `${mapId}#${object.id}`;

/** These would put our pictures and obstacles on a stranger's map on the strength of a common word alone. */
const COMMON_WORDS: ReadonlySet<ClassName> = new Set(['Chest', 'Lamp', 'Brazier', 'Light', 'Emitter', 'Gate', 'Spot']);

/** On a visited map, such an object is ours only if it has one of our properties. */
function classOf({ className, properties }: MapObject, map: TiledMap): ClassName | undefined {
  if (!isClassName(className)) return undefined;
  if (!isVisited(map) || !COMMON_WORDS.has(className)) return className;
  return Object.keys(OBJECT_CLASSES[className].shape).some((name) => Object.hasOwn(properties, name))
    ? className
    : undefined;
}

/** Runs each object through the factory of its class. One that is written wrongly is left out, and reported. */
export function readLayout(mapId: string, map: TiledMap, content: Content): { layout: Layout; problems: Problem[] } {
  const layout: Layout = {
    entities: [],
    spawns: new Map(),
    shots: new Map(),
    lights: [],
    emitters: [],
    solids: [],
    gates: [],
    spots: new Map(),
  };
  const problems: Problem[] = [];
  const tile = Math.min(map.tileWidth, map.tileHeight);
  const uses = new Map<string, number>();
  // Maps from before Tiled 0.11, and some written by tools, give objects no ids.
  const uniqueId = (id: string) => {
    const twins = uses.get(id) ?? 0;
    uses.set(id, twins + 1);
    return twins > 0 ? `${id}.${twins}` : id;
  };
  for (const placed of objectsOf(map)) {
    const { layer, object } = placed;
    const className = classOf(object, map);
    const site: Site = {
      name: object.name,
      feet: feetOf(placed),
      outline: objectOutline(layer, object),
      tile,
      content,
      layout,
      spawn: (behaviours) => addEntity(layout, uniqueId(entityIdOf(mapId, object)), site, behaviours),
    };
    const complaints = className ? runFactory(className, object, site) : [];
    problems.push(
      ...complaints.map((it): Problem => ({ severity: 'error', file: map.path, place: placeOf(placed), ...it })),
    );
    if (!isBackdrop(layer)) addScenery(placed, site);
  }
  return { layout, problems };
}

export function feetOf({ layer, object }: PlacedObject): Point {
  const { x, y } = objectFeet(layer, object);
  const { foot } = object.properties;
  return { x, y: object.shape.kind === 'tile' && typeof foot === 'number' ? y - foot : y };
}

function runFactory(className: ClassName, { properties }: MapObject, site: Site): Pick<Problem, 'message' | 'cure'>[] {
  const schema: z.ZodObject = OBJECT_CLASSES[className];
  const { value, complaints } = readProperties(schema, properties);
  if (!value) return complaints;
  const broken = [...referencesIn(schema, value)].flatMap((reference) => checkReference(site.content, reference) ?? []);
  // The factory and the schema that read the value are those of one class.
  if (broken.length === 0) FACTORIES[className](value as never, site);
  return broken;
}

function addEntity(layout: Layout, id: string, { feet, name, outline, tile }: Site, behaviours: Partial<Placed>): void {
  const entity = copy<Placed>({ id, position: feet, facing: 'down', name: name || undefined, ...behaviours });
  layout.entities.push({ ...entity, origin: JSON.stringify(entity) });
  if (entity.solid) layout.solids.push({ ...solidOf(postOutline(feet, entity.solid), false), owner: id });
  if (!entity.gate) return;
  const bars = rectOutline({ x: feet.x - tile * 1.5, y: feet.y - tile / 4, width: tile * 3, height: tile / 2 });
  layout.gates.push({ ...solidOf(outline.closed ? outline : bars, false), owner: id });
}

/** What any object may do, whatever its class: block the way, and shine. */
function addScenery({ layer, object }: PlacedObject, { layout, outline, feet, tile }: Site): void {
  const shapes = tileObjectCollision(layer, object);
  const blocks = isClassName(object.className)
    ? saysCollides(object.properties)
    : isCollisionObject(object) || isCollisionLayer(layer);
  if (shapes.length === 0 && blocks && outline.points.length > 1) shapes.push(outline);
  layout.solids.push(...shapes.map((shape) => solidOf(shape, object.properties.seeOver !== true)));

  if (object.shape.kind !== 'tile' || !object.properties.light) return;
  const { light, lightColour, lightHeight } = readProperties(TILE_PROPERTIES, object.properties).value ?? {};
  if (light) layout.lights.push({ position: feet, radius: light * tile, colour: lightColour, height: lightHeight });
}
