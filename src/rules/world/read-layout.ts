import type { z } from 'zod';
import { objectFeet, objectOutline, tileObjectCollision } from '../../tiled/geometry.ts';
import type { MapObject, ObjectLayer, TiledMap } from '../../tiled/model.ts';
import { describeLayer, describeObject } from '../../tiled/places.ts';
import type { Problem } from '../../tiled/problem.ts';
import { checkReference } from '../content/check-reference.ts';
import type { Content } from '../content/content.ts';
import { readProperties } from '../content/read-properties.ts';
import { referencesIn } from '../content/reference.ts';
import { isClassName, OBJECT_CLASSES, TILE_PROPERTIES } from '../content/tiled-classes.ts';
import { copy } from '../copy.ts';
import type { Entity } from '../entities/entity.ts';
import { isBackdrop, isCollisionLayer, saysCollides } from './conventions.ts';
import { FACTORIES, type Site } from './factories.ts';
import type { Layout } from './layout.ts';
import { postOutline, solidOf } from './solid.ts';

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

/** Runs each object through the factory of its class. One that is written wrongly is left out, and reported. */
export function readLayout(mapId: string, map: TiledMap, content: Content): { layout: Layout; problems: Problem[] } {
  const layout: Layout = { entities: [], spawns: new Map(), shots: new Map(), lights: [], emitters: [], solids: [] };
  const problems: Problem[] = [];
  const tile = Math.min(map.tileWidth, map.tileHeight);
  for (const placed of objectsOf(map)) {
    const { layer, object } = placed;
    const site: Site = {
      name: object.name,
      feet: feetOf(placed),
      outline: objectOutline(layer, object),
      tile,
      content,
      layout,
      spawn: (behaviours) => addEntity(layout, entityIdOf(mapId, object), site, behaviours),
    };
    const complaints = runFactory(object, site);
    problems.push(
      ...complaints.map((it): Problem => ({ severity: 'error', file: map.path, place: placeOf(placed), ...it })),
    );
    if (!isBackdrop(layer)) addScenery(placed, site);
  }
  return { layout, problems };
}

function feetOf({ layer, object }: PlacedObject) {
  const { x, y } = objectFeet(layer, object);
  const { foot } = object.properties;
  return { x, y: object.shape.kind === 'tile' && typeof foot === 'number' ? y - foot : y };
}

function runFactory({ className, properties }: MapObject, site: Site): Pick<Problem, 'message' | 'cure'>[] {
  if (!isClassName(className)) return [];
  const schema: z.ZodObject = OBJECT_CLASSES[className];
  const { value, complaints } = readProperties(schema, properties);
  if (!value) return complaints;
  const broken = [...referencesIn(schema, value)].flatMap((reference) => checkReference(site.content, reference) ?? []);
  // The factory and the schema that read the value are those of one class.
  if (broken.length === 0) FACTORIES[className](value as never, site);
  return broken;
}

function addEntity(layout: Layout, id: string, { feet }: Site, behaviours: Partial<Entity>): void {
  // Maps from before Tiled 0.11, and some written by tools, give objects no ids.
  const twins = layout.entities.filter((other) => other.id === id || other.id.startsWith(`${id}.`)).length;
  const entity = copy<Entity>({ id: twins > 0 ? `${id}.${twins}` : id, position: feet, facing: 'down', ...behaviours });
  layout.entities.push({ ...entity, origin: JSON.stringify(entity) });
  if (entity.solid) layout.solids.push(solidOf(postOutline(feet, entity.solid), false));
}

/** What any object may do, whatever its class: block the way, and shine. */
function addScenery({ layer, object }: PlacedObject, { layout, outline, feet, tile }: Site): void {
  const shapes = tileObjectCollision(layer, object);
  const blocks = saysCollides(object.properties) || (isCollisionLayer(layer) && !isClassName(object.className));
  if (shapes.length === 0 && blocks && outline.points.length > 1) shapes.push(outline);
  layout.solids.push(...shapes.map((shape) => solidOf(shape, object.properties.seeOver !== true)));

  if (object.shape.kind !== 'tile' || !object.properties.light) return;
  const { light, lightColour, lightHeight } = readProperties(TILE_PROPERTIES, object.properties).value ?? {};
  if (light) layout.lights.push({ position: feet, radius: light * tile, colour: lightColour, height: lightHeight });
}
