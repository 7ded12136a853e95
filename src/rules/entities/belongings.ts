import type { Context } from '../context.ts';
import { heldItems } from '../filters/subjects.ts';
import { consume, remove } from '../items/bag.ts';
import { makeItem } from '../items/make-item.ts';
import { nameOf } from '../items/properties.ts';
import type { Haul } from '../loot/roll-loot.ts';
import type { GameState } from '../state.ts';
import type { Item } from './entity.ts';

export function gainGold({ state, tell }: Context, amount: number): void {
  if (amount <= 0) return;
  state.gold += amount;
  tell({ type: 'gained-gold', amount });
}

function pocket(context: Context, item: Item): void {
  context.state.bag.push(item);
  noteWhatIsHeld(context.state);
  context.tell({ type: 'gained-item', item: item.kind, name: nameOf(context, item) });
}

export const gainItem = (context: Context, kind: string): void => pocket(context, makeItem(context, kind));

export function gainHaul(context: Context, { gold, items }: Haul): void {
  for (const item of items) pocket(context, item);
  gainGold(context, gold);
}

/** Hands over one item of a kind, from the bag if it can be, and says whether there was one. */
export function loseItem({ state }: Context, kind: string): boolean {
  const item = heldItems(state).find((it) => it.kind === kind);
  if (!item) return false;
  for (const hero of state.party) remove(hero.contents, item);
  consume(state, item);
  return true;
}

/** For the `had` condition. */
export function noteWhatIsHeld(state: GameState): void {
  for (const { kind } of heldItems(state)) if (!state.had.includes(kind)) state.had.push(kind);
}

export function setFlag({ flags }: GameState, flag: string | undefined): void {
  if (flag !== undefined && !flags.includes(flag)) flags.push(flag);
}

export function clearFlag(state: GameState, flag: string): void {
  state.flags = state.flags.filter((it) => it !== flag);
}
