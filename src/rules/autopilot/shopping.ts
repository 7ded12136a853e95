import type { Command } from '../commands.ts';
import type { Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { matches, type Filter } from '../filters/filter.ts';
import { definitionOf } from '../filters/subjects.ts';
import { checkCraft, knownRecipes } from '../items/crafting.ts';
import { valueOf } from '../items/properties.ts';
import { sellable, stockOf } from '../items/trade.ts';
import { currentStages } from '../quests/stages.ts';
import { bestUpgrade } from './outfit.ts';

/** Of things to use in battle. */
const MOST_SUPPLIES = 3;
/** In points of health: less than this is not worth paying for. */
const LEAST_GAIN = 3;

function itemsNamedBy(game: Facts, filter: Filter): string[] {
  if (matches(filter, game)) return [];
  const { had = [], holds, all = [], any = [] } = filter;
  const within = [...all, ...any].flatMap((part) => itemsNamedBy(game, part));
  return [...[had].flat(), ...(typeof holds === 'string' ? [holds] : []), ...within];
}

/** The items that the journal is asking for. */
const itemsWanted = (game: Facts) => currentStages(game).flatMap(({ stage }) => itemsNamedBy(game, stage.until));

export function craftCommand(game: Facts): Command | undefined {
  const wanted = itemsWanted(game);
  const isHeld = (kind: string) => game.state.had.includes(kind);
  const [recipe] =
    knownRecipes(game).find(([, it]) => wanted.includes(it.makes) && !isHeld(it.makes) && !checkCraft(game, it)) ?? [];
  return recipe === undefined ? undefined : { type: 'craft', recipe };
}

/** Sells gear that nobody wears, and then buys what a quest wants, better gear, and a few supplies. */
export function tradeCommand(game: Facts, shop: string, sold: Set<string>): Command {
  const { content, state } = game;
  const wanted = itemsWanted(game);
  const isSpare = (item: Item) => {
    const { slot, rarity } = definitionOf(content, item);
    return slot !== undefined && rarity === undefined && !wanted.includes(item.kind) && !sold.has(item.id);
  };
  const spare = sellable(game, shop).find(isSpare);
  if (spare) {
    sold.add(spare.id);
    return { type: 'sell', item: spare.id };
  }
  const offers = stockOf(state, shop).filter((item) => valueOf(item) <= state.gold && !sold.has(item.id));
  const isSupply = (item: Item) => definitionOf(content, item).skill !== undefined;
  const upgrade = bestUpgrade(game, offers);
  const item =
    offers.find(({ kind }) => wanted.includes(kind)) ??
    (upgrade && upgrade.gain >= LEAST_GAIN ? upgrade.item : undefined) ??
    (state.bag.filter(isSupply).length < MOST_SUPPLIES ? offers.find(isSupply) : undefined);
  return item ? { type: 'buy', item: item.id } : { type: 'leave' };
}
