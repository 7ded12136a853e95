import { defined } from '../content/content.ts';
import type { Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { matches } from '../filters/filter.ts';
import { subjectOf } from '../filters/subjects.ts';
import { pick, rollRange } from '../random.ts';
import { rollModifiers } from '../stats/enchant.ts';

/** An item from its definition, with its ranges rolled. Only what is worn has a rarity, unless its definition gives one. */
export function makeItem(game: Facts, kind: string, rarity?: string): Item {
  const { content, state } = game;
  const definition = defined(content.items, kind);
  const chosen = definition.rarity ?? (definition.slot && rarity);
  const made: Item = {
    id: `item-${++state.itemsMade}`,
    kind,
    item: {
      value: definition.value,
      modifiers: rollModifiers(state, definition.gem?.modifiers ?? definition.modifiers),
      sockets: rollRange(state, definition.sockets),
      affixes: [],
      ...(chosen && { rarity: chosen }),
    },
  };
  if (definition.unique && !state.uniques.includes(kind)) state.uniques.push(kind);
  const affixes = definition.rarity === undefined && chosen ? defined(content.rarities, chosen).affixes : 0;
  for (let left = affixes; left > 0; left--) addAffix(game, made);
  return made;
}

export const drawRarity = ({ content, state }: Facts): string | undefined =>
  pick(state, Object.entries(content.rarities), ([, { weight }]) => weight)?.[0];

function addAffix(game: Facts, made: Item): void {
  const { content, state } = game;
  const taken = made.item.affixes.map(({ id }) => defined(content.affixes, id).place);
  const fitting = Object.entries(content.affixes).filter(
    ([, { place, on }]) => !taken.includes(place) && matches(on, game, subjectOf(content, made)),
  );
  const [id, affix] = pick(state, fitting, ([, { weight }]) => weight) ?? [];
  if (id === undefined || !affix) return;
  made.item.affixes.push({ id, modifiers: rollModifiers(state, affix.modifiers) });
  made.item.value += affix.value;
}
