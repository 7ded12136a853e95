import type { Facing } from '../facing.ts';
import type { Point } from '../vector.ts';

/** Anyone or anything on a map: a place, and whichever behaviours it has. Plain data. */
export interface Entity {
  id: string;
  /** Its feet, in map pixels. */
  position: Point;
  facing: Facing;
  /** Whether it took a step in the last tick. */
  walking?: boolean;
  /** Places still to walk through. */
  route?: Point[];
  /** What its author wrote, to tell when that has been edited. */
  origin?: string;

  /** Drawn from this figure sheet. */
  figure?: string;
  /** Drawn from this object sheet. */
  object?: string;
  /** Open, or lit. */
  on?: boolean;
  /** The radius of its foot in pixels, when it is solid. */
  solid?: number;

  hero?: { name: string };
  talker?: { person?: string; dialogue?: string; text?: string };
  container?: { gold: number; item?: string };
  lamp?: { radius: number; flag?: string; dialogue?: string };
  door?: { area: Point[]; map: string; spawn: string };
  roamer?: { home: Point; range: number; restTicks: number };
  foe?: { encounter: string; sight: number; chasing: boolean };
}

/** An entity that is known to have some behaviours. */
export type With<Behaviour extends keyof Entity> = Entity & Required<Pick<Entity, Behaviour>>;

export const has =
  <Behaviour extends keyof Entity>(behaviour: Behaviour) =>
  (entity: Entity): entity is With<Behaviour> =>
    entity[behaviour] !== undefined;
