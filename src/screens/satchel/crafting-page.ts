import { checkCraft, gather, knownRecipes } from '../../rules/items/crafting.ts';
import type { Entry, Page } from '../ledger/desk.ts';
import type { Line } from '../ledger/ledger-view.ts';
import { withCount } from '../ledger/stacks.ts';

const CRAFTS = ['alchemy', 'forge'] as const;

export const craftingPage: Page = (desk) => {
  const { game, words } = desk;
  const { say } = words;
  const [craft, picker] = desk.picker(
    say('crafting.craft'),
    CRAFTS.map((it) => [it, say(`crafting.${it}`)]),
  );
  const recipes = knownRecipes(game).filter(([, recipe]) => recipe.craft === craft);
  const entries = recipes.map(([id, recipe]): Entry => {
    const made = words.itemKind(recipe.makes);
    const label = withCount(made.label, recipe.count);
    const found = gather(game, recipe);
    const needs = recipe.ingredients.map(({ item, count }, index): Line => {
      const used = found[index] ?? [];
      // Where any of several things would do, the player should know which will go.
      const names = typeof item === 'string' ? [] : [...new Set(used.map((it) => words.label(it).label))];
      const text = say('crafting.ingredient', { have: used.length, count, what: words.filter(item) });
      return {
        text: names.length > 0 ? `${text} (${names.join(', ')})` : text,
        tone: used.length < count ? 'bad' : undefined,
      };
    });
    const fee: Line[] =
      recipe.gold > 0
        ? [{ text: say('gold', { amount: recipe.gold }), tone: game.state.gold < recipe.gold ? 'bad' : undefined }]
        : [];
    const canMake = checkCraft(game, recipe) === undefined;
    return {
      label,
      icon: made.icon,
      note: canMake ? say('crafting.make') : undefined,
      dim: !canMake,
      detail: () => ({ ...made, lines: [...needs, ...fee, ...(made.lines ?? [])] }),
      press: () => desk.order({ type: 'craft', recipe: id }, say('crafting.made', { item: label })),
    };
  });
  return { title: say('satchel.crafting'), pickers: [picker], entries, empty: say('crafting.none') };
};
