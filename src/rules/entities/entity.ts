import type { Facing } from '../facing.ts';
import type { Enchantment, Modifier } from '../stats/modifier.ts';
import type { Point } from '../vector.ts';

/** A hero, a chest or a sword: an id, and whichever behaviours it has. Plain data. */
export interface Entity {
  id: string;
  /** The id of the definition that made it. */
  kind?: string;
  /** What it holds: a hero's equipment, a sword's gems, a shop's stock. */
  contents?: Item[];
  enchantments?: Enchantment[];

  /** Its feet, in map pixels. */
  position?: Point;
  facing?: Facing;
  /** Whether it took a step in the last tick. */
  walking?: boolean;
  /** Places still to walk through. */
  route?: Point[];
  /** Its object's name in Tiled. */
  name?: string;
  /** What its author wrote, to tell when that has been edited. */
  origin?: string;
  /** The id of the spawner that made it. */
  spawnedBy?: string;
  /** It is about only while this condition holds. */
  when?: string;

  /** Drawn from this figure sheet. */
  figure?: string;
  /** Drawn from this object sheet. */
  object?: string;
  /** Open, lit, picked or thrown. */
  on?: boolean;
  /** The radius of its foot in pixels, when it is solid. */
  solid?: number;
  /** It has walked off, and no longer blocks the place where it was put. */
  strayed?: boolean;

  hero?: { name: string; experience: number; learned: string[]; stowed?: string[] };
  item?: {
    /** In gold, without any gems in it. */
    value: number;
    modifiers: Modifier[];
    sockets: number;
    rarity?: string;
    affixes: { id: string; modifiers: Modifier[] }[];
  };
  talker?: { person?: string; dialogue?: string; text?: string };
  /** `spot` is where its routine has sent it. */
  routine?: { post: Point; spot?: string };
  container?: { gold: number; item?: string; loot?: string; key?: string; gathered?: boolean };
  lamp?: { radius: number; flag?: string; dialogue?: string; label?: string };
  brazier?: { radius: number; flag?: string };
  door?: { area: Point[]; map: string; spawn: string };
  gate?: { key?: string; opensWhen?: string; text?: string };
  lever?: { flag: string; also?: string[]; radius?: number };
  beam?: { points: Point[]; radius: number; colour?: string };
  trigger?: { area: Point[]; dialogue: string };
  spawner?: {
    entity: string;
    count: number;
    range: number;
    daily: boolean;
    blueprint?: string;
    lastDay?: number;
    /** Those that had been beaten or picked when it was edited, and the day on which they were made. */
    spent?: { day: number; ids: string[] };
  };
  roamer?: { home: Point; range: number; restTicks: number };
  foe?: { encounter: string; sight: number; chasing: boolean };
  shop?: { stockedOn: number };
}

type Having<Behaviour extends keyof Entity> = Entity & Required<Pick<Entity, Behaviour>>;

/** An entity on a map. */
export type Placed = Having<'position' | 'facing'>;

export type Item = Having<'kind' | 'item'>;

/** An entity on a map that is known to have some behaviours. */
export type With<Behaviour extends keyof Entity> = Placed & Having<Behaviour>;

export type Hero = With<'hero'>;

export const has =
  <Behaviour extends keyof Entity>(behaviour: Behaviour) =>
  (entity: Placed): entity is With<Behaviour> =>
    entity[behaviour] !== undefined;
