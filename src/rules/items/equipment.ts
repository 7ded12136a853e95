import type { Refusal } from '../commands.ts';
import type { Slot } from '../content/definitions/items.ts';
import type { Hero, Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { matches } from '../filters/filter.ts';
import { definitionOf, subjectOf } from '../filters/subjects.ts';
import { contentsOf, move } from './bag.ts';

export const wornIn = ({ content }: Facts, { contents = [] }: Hero, slot: Slot | undefined): Item | undefined =>
  contents.find((item) => definitionOf(content, item).slot === slot);

export function checkEquip(game: Facts, hero: Hero, item: Item): Refusal | undefined {
  const { slot, requires } = definitionOf(game.content, item);
  if (!slot) return 'unsuitable';
  return !requires || matches(requires, game, subjectOf(game.content, hero)) ? undefined : 'requirement-unmet';
}

/** From the bag. What was in its slot goes there. */
export function equip(game: Facts, hero: Hero, item: Item): Refusal | void {
  const refusal = checkEquip(game, hero, item);
  if (refusal) return refusal;
  const old = wornIn(game, hero, definitionOf(game.content, item).slot);
  if (old) move(old, hero.contents, game.state.bag);
  move(item, game.state.bag, contentsOf(hero));
}

export function checkSocket({ content }: Facts, gem: Item, into: Item): Refusal | undefined {
  if (!definitionOf(content, gem).gem || definitionOf(content, into).gem) return 'unsuitable';
  return (into.contents?.length ?? 0) < into.item.sockets ? undefined : 'no-socket';
}
