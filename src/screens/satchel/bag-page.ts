import type { ItemDefinition } from '../../rules/content/definitions/items.ts';
import type { Item } from '../../rules/entities/entity.ts';
import { definitionOf } from '../../rules/filters/subjects.ts';
import { valueOf } from '../../rules/items/properties.ts';
import type { Entry, Page } from '../ledger/desk.ts';
import { stacksOf, withCount } from '../ledger/stacks.ts';
import { bagEntries } from './item-actions.ts';

const GROUPS = ['all', 'gear', 'gems', 'brews', 'other'] as const;
const ORDERS = ['newest', 'name', 'value'] as const;

const groupOf = ({ slot, gem, use }: ItemDefinition) => (slot ? 'gear' : gem ? 'gems' : use ? 'brews' : 'other');

export const bagPage: Page = (desk) => {
  const { game, words } = desk;
  const { say } = words;
  const [group, groups] = desk.picker(
    say('bag.show'),
    GROUPS.map((it) => [it, say(`bag.${it}`)]),
  );
  const [order = 'newest', orders] = desk.picker(
    say('bag.sort'),
    ORDERS.map((it) => [it, say(`bag.${it}`)]),
  );
  const compare: Record<typeof order, (a: Item, b: Item) => number> = {
    newest: () => 0,
    name: (a, b) => words.label(a).label.localeCompare(words.label(b).label),
    value: (a, b) => valueOf(b) - valueOf(a),
  };
  const shown = game.state.bag.filter((item) => group === 'all' || group === groupOf(definitionOf(game.content, item)));
  const entries = stacksOf(shown.reverse().sort(compare[order])).map(({ item, count }): Entry => {
    const label = words.label(item);
    const actions: Page = () => ({ title: label.label, entries: bagEntries(desk, item), empty: say('bag.no-use') });
    const hasUse = groupOf(definitionOf(game.content, item)) !== 'other';
    return {
      ...label,
      label: withCount(label.label, count),
      detail: () => words.item(item),
      press: hasUse ? () => desk.ask(actions) : undefined,
    };
  });
  return { title: say('satchel.bag'), pickers: [groups, orders], entries, empty: say('party.nothing') };
};
