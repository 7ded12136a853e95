import type { Entity, Hero, Item } from './entities/entity.ts';
import { contentsOf, move } from './items/bag.ts';
import type { Destination, GameState, KnownLamp } from './state.ts';
import type { Trace } from './world/trace.ts';

export interface HeroAside {
  id: string;
  hero: Hero;
  /** The ids of what they wore, which went into the bag. */
  held: string[];
}

export interface ItemAside {
  id: string;
  item: Item;
  /** The ids of its gems, which went into the bag. */
  held: string[];
  /** The hero who wore it, or the item that it was set in. */
  holder?: string;
  /** The shop that had it, if it was not the party's. */
  shop?: string;
  /** Its place in the list that it was taken from. */
  at: number;
}

/** The player's, but of content that has been edited away. No rule reads it until that content comes back. */
export interface Aside {
  heroes?: HeroAside[];
  items?: ItemAside[];
  maps?: { id: string; traces: Trace[] }[];
  lamps?: KnownLamp[];
  /** By its map. One at most. */
  checkpoints?: { id: string; to: Destination }[];
  /** Those that were at a stage that is gone. */
  quests?: { id: string; stages: string[] }[];
  /** Ink's, each value in ink's own JSON. */
  variables?: { id: string; value: string }[];
}

type Entry<Shelf extends keyof Aside> = NonNullable<Aside[Shelf]>[number];

export const keptAside = <Shelf extends keyof Aside>({ aside }: GameState, shelf: Shelf): Entry<Shelf>[] =>
  aside?.[shelf] ?? [];

/** In place of any that has its id. */
export function putAside<Shelf extends keyof Aside>(state: GameState, shelf: Shelf, entry: Entry<Shelf>): void {
  const others = keptAside(state, shelf).filter(({ id }) => id !== entry.id);
  state.aside = { ...state.aside, [shelf]: [...others, entry] };
}

/** Once all has been taken back, the state is as if nothing had ever been put aside. */
export function takeBack<Shelf extends keyof Aside>(
  state: GameState,
  shelf: Shelf,
  isWanted: (entry: Entry<Shelf>) => boolean,
): Entry<Shelf>[] {
  const wanted = keptAside(state, shelf).filter(isWanted);
  if (wanted.length === 0) return wanted;
  const shelves = { ...state.aside, [shelf]: keptAside(state, shelf).filter((it) => !wanted.includes(it)) };
  const inUse = Object.entries(shelves).filter(([, entries]) => entries.length > 0);
  if (inUse.length > 0) state.aside = Object.fromEntries(inUse);
  else delete state.aside;
  return wanted;
}

/** What something held stays in play while it is aside. This gives the ids by which to `refill` it. */
export function emptyInto(list: Item[], { contents = [] }: Entity): string[] {
  const held = contents.splice(0);
  list.push(...held);
  return held.map(({ id }) => id);
}

/** With whichever of its things have not been sold, used or given to another meanwhile. */
export function refill(holder: Entity, held: readonly string[], list: Item[]): void {
  for (const id of held) {
    const item = list.find((it) => it.id === id);
    if (item) move(item, list, contentsOf(holder));
  }
}
