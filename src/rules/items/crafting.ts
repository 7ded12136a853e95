import type { Refusal } from '../commands.ts';
import type { Recipe } from '../content/definitions/items.ts';
import type { Context } from '../context.ts';
import type { Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { matches, select } from '../filters/filter.ts';
import { definitionOf } from '../filters/subjects.ts';
import { consume } from './bag.ts';
import { makeItem } from './make-item.ts';
import { valueOf } from './properties.ts';

export const knownRecipes = (game: Facts): [string, Recipe][] =>
  Object.entries(game.content.recipes).filter(([, { when = {} }]) => matches(when, game));

/**
 * For each ingredient, the items from the bag that would be used: the cheapest that will do, and too few where there
 * are too few. Filters may overlap, so an ingredient gives up an item when it can make do with another.
 */
export function gather(game: Facts, { ingredients }: Recipe): Item[][] {
  const cheapestFirst = game.state.bag.toSorted((a, b) => valueOf(a) - valueOf(b));
  // A unique goes in the pot only when a recipe names it.
  const candidates = ingredients.map(({ item: wanted }) =>
    select(wanted, game, cheapestFirst).filter(
      (item) => typeof wanted === 'string' || wanted.is !== undefined || !definitionOf(game.content, item).unique,
    ),
  );
  const usedFor = new Map<Item, number>();
  const claim = (ingredient: number, tried: Set<Item>): boolean => {
    const options = candidates[ingredient] ?? [];
    const canFree = (item: Item) => !tried.has(item) && claim(usedFor.get(item) ?? 0, tried.add(item));
    const item = options.find((it) => !usedFor.has(it)) ?? options.find(canFree);
    if (item) usedFor.set(item, ingredient);
    return item !== undefined;
  };
  ingredients.forEach(({ count }, ingredient) => {
    for (let left = count; left > 0 && claim(ingredient, new Set()); left--);
  });
  return ingredients.map((_, ingredient) => cheapestFirst.filter((item) => usedFor.get(item) === ingredient));
}

export function checkCraft(game: Facts, recipe: Recipe): Refusal | undefined {
  const found = gather(game, recipe);
  if (recipe.ingredients.some(({ count }, index) => (found[index]?.length ?? 0) < count)) return 'missing-ingredients';
  return game.state.gold < recipe.gold ? 'too-dear' : undefined;
}

/** What is made is worth no more than what went into it, so no recipe can be farmed for gold. */
export function craft(context: Context, id: string): Refusal | void {
  const { state, tell } = context;
  const [, recipe] = knownRecipes(context).find(([known]) => known === id) ?? [];
  const refusal = recipe ? checkCraft(context, recipe) : 'nothing-there';
  if (!recipe || refusal) return refusal;
  const used = gather(context, recipe).flat();
  const worth = used.reduce((sum, { item }) => sum + item.value, recipe.gold);
  for (const item of used) consume(state, item);
  state.gold -= recipe.gold;
  for (let left = recipe.count; left > 0; left--) {
    const made = makeItem(context, recipe.makes, recipe.rarity);
    made.item.value = Math.min(made.item.value, Math.floor(worth / recipe.count));
    state.bag.push(made);
    tell({ type: 'crafted', item: made.id });
  }
}
