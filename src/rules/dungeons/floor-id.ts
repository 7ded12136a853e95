import type { GameState } from '../state.ts';

/** A floor is known by these alone, and they make up its map's id. */
export interface FloorId {
  seed: string;
  /** From 1. */
  depth: number;
}

const LONGEST_SEED = 32;
export const DEEPEST = 999_999;

/** A seed as it is kept and shared, from whatever was typed: case and punctuation do not count. It may be empty. */
export const tidySeed = (typed: string): string =>
  [
    ...(
      typed
        .normalize('NFC')
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
    )
      .join('-')
      .matchAll(/./gu),
  ]
    .slice(0, LONGEST_SEED)
    .join('')
    .replace(/-$/, '');

/** There is none unless the text is a whole number that a floor can have. */
export const depthFrom = (text: string): number | undefined =>
  /^[1-9]\d*$/.test(text) && Number(text) <= DEEPEST ? Number(text) : undefined;

export const mapOfFloor = ({ seed, depth }: FloorId): string => `delve:${seed}:${depth}`;

export function floorOfMap(map: string): FloorId | undefined {
  if (!map.startsWith('delve:')) return undefined;
  const [, seed, depth] = /^delve:([^:]+):([1-9]\d{0,8})$/.exec(map) ?? [];
  return seed === undefined ? undefined : { seed, depth: Number(depth) };
}

/** As much as a state and a save have in common. */
export type Whereabouts = Pick<GameState, 'map'> & { activity: { kind: string; to?: { map: string } } };

/** The floor that a party is on, or on its way to. There is none in the campaign. */
export const floorOf = ({ map, activity }: Whereabouts): FloorId | undefined => floorOfMap(activity.to?.map ?? map);
