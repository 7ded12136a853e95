import type { Item } from '../../rules/entities/entity.ts';

/** Items that differ in nothing but their ids are listed once, with a count. */
export function stacksOf(items: readonly Item[]): { item: Item; count: number }[] {
  const stacks = new Map<string, { item: Item; count: number }>();
  for (const item of items) {
    const key = JSON.stringify([item.kind, item.item, item.contents ?? [], item.enchantments ?? []]);
    const stack = stacks.get(key) ?? { item, count: 0 };
    stacks.set(key, { ...stack, count: stack.count + 1 });
  }
  return [...stacks.values()];
}

export const withCount = (label: string, count: number): string => (count > 1 ? `${label} (${count})` : label);

export const withoutCount = (label: string): string => label.replace(/ \(\d+\)$/, '');
