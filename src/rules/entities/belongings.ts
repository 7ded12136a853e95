import { defined, type Content } from '../content/content.ts';
import { STAT_NAMES, type Stats } from '../content/schemas.ts';
import type { Context } from '../context.ts';
import type { GameState } from '../state.ts';

export function gainGold({ state, tell }: Context, amount: number): void {
  if (amount <= 0) return;
  state.gold += amount;
  tell({ type: 'gained-gold', amount });
}

export function gainItem({ state, tell }: Context, item: string): void {
  state.items.push(item);
  tell({ type: 'gained-item', item });
}

export function setFlag({ flags }: GameState, flag: string | undefined): void {
  if (flag !== undefined && !flags.includes(flag)) flags.push(flag);
}

/** A hero's own stats, with the bonuses of all that the party carries. */
export function statsOf(content: Content, { items }: GameState, hero: string): Stats {
  const stats = { ...defined(content.heroes, hero).stats };
  for (const item of items) for (const name of STAT_NAMES) stats[name] += content.items[item]?.bonus[name] ?? 0;
  return stats;
}
