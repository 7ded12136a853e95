import type { Refusal } from '../commands.ts';
import type { Entity, Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { matches } from '../filters/filter.ts';
import { definitionOf, subjectOf } from '../filters/subjects.ts';
import { enchant } from '../stats/enchant.ts';
import { consume } from './bag.ts';

/** A poison or an oil goes only on the items that its filter picks, and anything else only on a hero. */
export function checkUse(game: Facts, item: Item, target: Entity): Refusal | undefined {
  const { use } = definitionOf(game.content, item);
  const suits = use?.on
    ? target.item && target !== item && matches(use.on, game, subjectOf(game.content, target))
    : target.hero;
  return use && suits ? undefined : 'unsuitable';
}

/** An item takes one coat that wears off at a time. What is lasting stays beneath it. */
export function useItem(game: Facts, item: Item, target: Entity): Refusal | void {
  const { use, name } = definitionOf(game.content, item);
  if (!use || checkUse(game, item, target)) return 'unsuitable';
  const isCoat = use.on && use.hours !== undefined;
  if (isCoat) target.enchantments = target.enchantments?.filter(({ until }) => until === undefined);
  enchant(game.state, target, item.kind, name, use);
  consume(game.state, item);
}
