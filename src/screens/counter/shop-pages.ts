import { defined } from '../../rules/content/content.ts';
import type { Item } from '../../rules/entities/entity.ts';
import { definitionOf } from '../../rules/filters/subjects.ts';
import { checkEquip, wornIn } from '../../rules/items/equipment.ts';
import { valueOf } from '../../rules/items/properties.ts';
import { salePrice, sellable, stockOf } from '../../rules/items/trade.ts';
import { statsOf } from '../../rules/stats/explain-stat.ts';
import { STAT_NAMES } from '../../rules/stats/stat-names.ts';
import type { Desk, Entry, Page } from '../ledger/desk.ts';
import type { Detail } from '../ledger/ledger-view.ts';
import type { Tabs } from '../ledger/ledger.ts';
import { stacksOf, withCount } from '../ledger/stacks.ts';

export function shopPages(shop: string): Tabs {
  const pageFor =
    (type: 'buy' | 'sell'): Page =>
    (desk) => {
      const { game, words } = desk;
      const { say } = words;
      const items = type === 'buy' ? stockOf(game.state, shop) : sellable(game, shop);
      const entries = stacksOf(items).map(({ item, count }): Entry => {
        const label = words.label(item);
        const amount = type === 'buy' ? valueOf(item) : salePrice(item);
        return {
          ...label,
          label: withCount(label.label, count),
          note: say('gold', { amount }),
          dim: type === 'buy' && amount > game.state.gold,
          detail: () => withComparison(desk, item),
          press: () => desk.order({ type, item: item.id }, say(`shop.${type}.done`, { item: label.label, amount })),
        };
      });
      const title = say(`shop.${type}.title`, { shop: defined(game.content.shops, shop).name });
      return { title, entries, empty: say(`shop.${type}.empty`) };
    };
  return [
    ['shop.buy', pageFor('buy')],
    ['shop.sell', pageFor('sell')],
  ];
}

/** Beside how many the bag holds, and what each hero who could wear it has on now. */
function withComparison({ game, words }: Desk, item: Item): Detail {
  const detail = words.item(item);
  const { slot } = definitionOf(game.content, item);
  const lines = game.state.party
    .filter((hero) => !checkEquip(game, hero, item))
    .map((hero) => {
      const contents = [...(hero.contents ?? []).filter((it) => it !== wornIn(game, hero, slot)), item];
      const [from, to] = [statsOf(game, hero), statsOf(game, { ...hero, contents })];
      const changes = STAT_NAMES.filter((stat) => to[stat] !== from[stat]).map((stat) =>
        words.modifier({ stat, flat: to[stat] - from[stat], percent: 0 }),
      );
      return { text: `${words.translate(hero.hero.name)}: ${changes.join(', ') || words.say('shop.no-change')}` };
    });
  const held = game.state.bag.filter(({ kind }) => kind === item.kind).length;
  const inBag = held > 0 ? [{ text: words.say('action.stowed', { item: held }) }] : [];
  return { ...detail, lines: [...inBag, ...(detail.lines ?? [])], changes: lines };
}
