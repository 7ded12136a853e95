import { readProperties } from '../content/read-properties.ts';
import { OBJECT_CLASSES, type ClassName, type ClassProperties } from '../content/tiled-classes.ts';
import { distance, type Point } from '../vector.ts';
import { feetOf, objectsOf, type PlacedObject } from '../world/read-layout.ts';
import type { World } from '../world/world.ts';

/** The best first. */
export const MEDALS = ['gold', 'silver', 'bronze'] as const;
export type Medal = (typeof MEDALS)[number];

export interface CourseLamp {
  /** From 1. */
  order: number;
  position: Point;
  sprite: string;
  /** In pixels: how far it shines, and from how far it is lit. */
  radius: number;
  reach: number;
}

export const isWithinReach = ({ position, reach }: CourseLamp, place: Point): boolean =>
  distance(position, place) <= reach;

/** The objects of a class. One that is written wrongly has no values, and is among the world's own problems. */
export function objectsOfClass<Name extends ClassName>({ map }: World, name: Name) {
  return objectsOf(map)
    .filter(({ object }) => object.className === name)
    .map((placed) => ({
      placed,
      values: readProperties(OBJECT_CLASSES[name], placed.object.properties).value as ClassProperties<Name> | undefined,
    }));
}

export function lampsOf(world: World): (CourseLamp & { placed: PlacedObject })[] {
  const { tile } = world.terrain;
  return objectsOfClass(world, 'TrialLamp')
    .flatMap(({ placed, values }) =>
      values
        ? { ...values, placed, position: feetOf(placed), radius: values.radius * tile, reach: values.reach * tile }
        : [],
    )
    .sort((a, b) => a.order - b.order);
}

/** With no story to ask, gates stay shut and whatever has a `when` stays away. */
export const groundOf = (world: World): World =>
  world.without(world.layout.entities.flatMap(({ id, when }) => (when === undefined ? [] : id)));
