import type { Refusal } from '../commands.ts';
import { defined } from '../content/content.ts';
import type { Context } from '../context.ts';
import type { Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { select } from '../filters/filter.ts';
import { definitionOf } from '../filters/subjects.ts';
import { dayOf } from '../living/clock.ts';
import { rollLoot } from '../loot/roll-loot.ts';
import type { GameState } from '../state.ts';
import { endEnchantments } from '../stats/enchant.ts';
import { move } from './bag.ts';
import { valueOf } from './properties.ts';

export const salePrice = (item: Item): number => Math.floor(valueOf(item) / 2);

export const stockOf = ({ shops }: GameState, shop: string): Item[] =>
  shops.find(({ id }) => id === shop)?.contents ?? [];

/** A shop has new stock each day. It keeps any unique, since there will never be another. */
export function openShop(context: Context, id: string): void {
  const { content, state, tell } = context;
  const today = dayOf(state);
  if (state.shops.find((it) => it.id === id)?.shop?.stockedOn !== today) {
    const isUnique = (item: Item): boolean =>
      definitionOf(content, item).unique || (item.contents ?? []).some(isUnique);
    const kept = stockOf(state, id).filter(isUnique);
    const contents = [...kept, ...rollLoot(context, [defined(content.shops, id).stock]).items];
    state.shops = [...state.shops.filter((it) => it.id !== id), { id, contents, shop: { stockedOn: today } }];
  }
  endEnchantments(state, stockOf(state, id));
  state.activity = { kind: 'trading', shop: id };
  tell({ type: 'shop-opened' });
}

export function buy({ state }: Facts, shop: string, id: string): Refusal | void {
  const item = stockOf(state, shop).find((it) => it.id === id);
  if (!item) return 'nothing-there';
  if (state.gold < valueOf(item)) return 'too-dear';
  state.gold -= valueOf(item);
  move(item, stockOf(state, shop), state.bag);
}

export const sellable = (game: Facts, shop: string): Item[] =>
  select(defined(game.content.shops, shop).buys, game, game.state.bag).filter((item) => salePrice(item) > 0);

export function sell(game: Facts, shop: string, id: string): Refusal | void {
  const { state } = game;
  const item = sellable(game, shop).find((it) => it.id === id);
  if (!item) return 'not-wanted';
  state.gold += salePrice(item);
  move(item, state.bag, stockOf(state, shop));
}
