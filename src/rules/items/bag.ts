import type { Entity, Item } from '../entities/entity.ts';
import type { GameState } from '../state.ts';

export function remove(items: Item[] | undefined, item: Item): void {
  const index = items?.indexOf(item) ?? -1;
  if (index >= 0) items?.splice(index, 1);
}

/** Every exchange goes through this, so an item is always in exactly one place. */
export function move(item: Item, from: Item[] | undefined, to: Item[]): void {
  remove(from, item);
  to.push(item);
}

export const contentsOf = (holder: Entity): Item[] => (holder.contents ??= []);

/** Some entities, and all that they hold, however deep. */
export const withContents = (holders: readonly Entity[]): Entity[] =>
  holders.flatMap((holder) => (holder.contents ? [holder, ...withContents(holder.contents)] : holder));

/** Uses an item up. Its gems drop into the bag. */
export function consume({ bag }: GameState, item: Item): void {
  remove(bag, item);
  bag.push(...(item.contents ?? []).splice(0));
}
