import { defined } from '../../content/content.ts';
import type { Recipe } from '../../content/definitions/items.ts';
import { subjectOf } from '../../filters/subjects.ts';
import { gather } from '../../items/crafting.ts';
import { makeItem } from '../../items/make-item.ts';
import { salePrice } from '../../items/trade.ts';
import { ALWAYS, CATCH_UP, differs, equals, type Action, type Claim, type Site, type Task } from '../model.ts';
import type { Bench } from './bench.ts';
import type { Loot } from './loot.ts';
import { siteIn } from './sites.ts';
import { plainItem, range } from './variables.ts';

type Deed = Pick<Action, 'role' | 'label' | 'loses'> & { site: Site; when?: Claim };

/** An action that needs no particular place. */
export const anywhere = ({ when = ALWAYS, ...deed }: Deed, run: Task['run']): Action => ({
  ...deed,
  stands: [{ when }],
  tasks: [{ key: `${deed.label} ${deed.site.file} ${deed.site.place}`, run }, CATCH_UP],
});

/** Each visit is taken to be on a new day, with new stock. */
export function openingShop({ variables }: Bench, loot: Loot, shop: string, stock: string): Task {
  const run: Task['run'] = (trial) => {
    trial.write(variables.counter, shop);
    return loot.tasks([stock], { shop });
  };
  return { key: `shop ${shop}`, run };
}

/** What the party can do with the items that matter. */
export const belongingActions = (bench: Bench, loot: Loot): Action[] => [
  ...Object.keys(bench.content.shops).flatMap((shop) => shopActions(bench, loot, shop)),
  ...Object.entries(bench.content.recipes).flatMap(([id, recipe]) => crafting(bench, id, recipe)),
  ...[...bench.variables.stakes.items.keys()].flatMap((kind) => itemActions(bench, kind)),
];

function shopActions(bench: Bench, loot: Loot, shop: string): Action[] {
  const { content, variables } = bench;
  const { name, buys, stock: table } = defined(content.shops, shop);
  const kinds = [...variables.stakes.items.keys()];
  const stocked = kinds.filter((kind) => loot.mayGive(table, kind));
  const isUnique = (kind: string) => defined(content.items, kind).unique;
  const here = { role: 'trade', site: siteIn(bench, 'shops', [shop]), when: equals(variables.counter, shop) } as const;
  const leaving = anywhere({ ...here, label: `leave ${name}` }, (trial) => {
    trial.write(variables.counter, '');
    // Only a unique is still there on another day.
    for (const kind of stocked) if (!isUnique(kind)) trial.write(variables.stock(shop, kind), 0);
    return [];
  });
  const deals = kinds.flatMap((kind) => {
    const stock = variables.stock(shop, kind);
    const buying = anywhere({ ...here, label: `buy ${bench.nameOf(kind)} at ${name}` }, (trial) => {
      if (trial.read(stock) === 0) return undefined;
      trial.write(stock, trial.read(stock) - 1);
      bench.gain(trial, kind);
      return [];
    });
    const item = makeItem(bench.context, kind);
    if (salePrice(item) === 0) return stocked.includes(kind) ? [buying] : [];
    const when = { all: [here.when, { filter: buys, subject: subjectOf(content, item) }] };
    const sale = { ...here, when, site: siteIn(bench, 'items', [kind]), loses: kind };
    const selling = anywhere({ ...sale, label: `sell ${bench.nameOf(kind)} at ${name}` }, (trial) => {
      if (!bench.lose(trial, kind)) return undefined;
      if (isUnique(kind)) bench.gain(trial, kind, shop);
      return [];
    });
    return stocked.includes(kind) || isUnique(kind) ? [buying, selling] : [selling];
  });
  return [leaving, ...deals];
}

function itemActions(bench: Bench, kind: string): Action[] {
  const { variables } = bench;
  const { name, use, slot } = defined(bench.content.items, kind);
  const site = siteIn(bench, 'items', [kind]);
  const actions: Action[] = [];
  if (use) {
    const deed = { role: 'spend', label: `use up ${name}`, site, loses: kind } as const;
    actions.push(anywhere(deed, (trial) => (bench.lose(trial, kind) ? [] : undefined)));
  }
  for (const isWorn of slot && variables.stakes.worn.has(kind) ? [true, false] : []) {
    const label = `${isWorn ? 'put on' : 'take off'} ${name}`;
    actions.push(
      anywhere({ role: 'spend', label, site, when: differs(variables.count(kind), 0) }, (trial) => {
        trial.write(variables.worn(kind), isWorn);
        return [];
      }),
    );
  }
  return actions;
}

/** A recipe that makes nothing that matters is only a way to lose what does. Its other ingredients are taken as had. */
function crafting(bench: Bench, id: string, recipe: Recipe): Action[] {
  const { content } = bench;
  const label = `craft ${bench.nameOf(recipe.makes)}`;
  const deed = {
    role: 'spend',
    label,
    site: siteIn(bench, 'recipes', [id]),
    when: { filter: recipe.when ?? {} },
  } as const;
  const suits = (ingredient: Recipe['ingredients'][number], kind: string) => {
    const state = { ...bench.start.state, bag: [plainItem(kind)] };
    return gather({ content, state }, { ...recipe, ingredients: [ingredient] }).flat().length > 0;
  };
  const takings = recipe.ingredients.map((ingredient, index) => {
    const kinds = Object.keys(content.items).filter((kind) => suits(ingredient, kind));
    const options = bench.toldApart(kinds);
    const run: Task['run'] = (trial) => {
      const kind = trial.choose(options);
      return options.length > 0 && (!bench.matters(kind) || bench.lose(trial, kind)) ? [] : undefined;
    };
    return { options, tasks: range(1, ingredient.count).map(() => ({ key: `craft ${id} takes ${index}`, run })) };
  });
  if (!bench.matters(recipe.makes) && !takings.some(({ options }) => options.some(bench.matters))) return [];
  const making: Task = {
    key: `craft ${id} makes`,
    run: (trial) => {
      for (let left = recipe.count; left > 0; left--) bench.gain(trial, recipe.makes);
      return [];
    },
  };
  return [anywhere(deed, () => [...takings.flatMap(({ tasks }) => tasks), making])];
}
