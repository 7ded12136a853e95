import type { Tweak } from '../content/definitions/tweaks.ts';
import type { Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { matches, select } from '../filters/filter.ts';
import { definitionOf, subjectOf } from '../filters/subjects.ts';
import { own } from '../own.ts';
import type { Range } from '../random.ts';
import type { Modifier } from '../stats/modifier.ts';

/** Some modifiers and tweaks, and what to call the thing that gives them. */
export interface Source {
  name: string;
  modifiers: Modifier[];
  /** Nothing in them is rolled, so they are read from the definitions and never saved. */
  tweaks?: Tweak[];
}

/** The pattern that an item's gems spell, if any. */
export function patternOf(game: Facts, item: Item) {
  const { contents: set = [] } = item;
  return Object.values(game.content.patterns).find(
    ({ gems, on }) =>
      gems.length === set.length &&
      gems.every((gem, index) => select(gem, game, set.slice(index, index + 1)).length > 0) &&
      matches(on, game, subjectOf(game.content, item)),
  );
}

/** "Keen Hand Axe of Embers", unless a pattern names it. */
export function nameOf(game: Facts, item: Item): string {
  const { content } = game;
  const affixes = item.item.affixes.flatMap(({ id }) => own(content.affixes, id) ?? []);
  const at = (place: string) => affixes.filter((it) => it.place === place).map(({ name }) => name);
  return patternOf(game, item)?.name ?? [...at('prefix'), definitionOf(content, item).name, ...at('suffix')].join(' ');
}

/** With its gems. A pattern adds nothing, so that socketing makes no gold. */
export const valueOf = ({ item, contents = [] }: Item): number =>
  contents.reduce((sum, gem) => sum + valueOf(gem), item.value);

/** A pattern is not rolled, or taking a gem out and in again would roll it afresh. */
const middleOf = (range: Range) => (typeof range === 'number' ? range : Math.round((range[0] + range[1]) / 2));

/** All that an item does for its wearer, part by part. */
export function sourcesIn(game: Facts, item: Item): Source[] {
  const { content } = game;
  const pattern = patternOf(game, item);
  const spelled = pattern?.modifiers.map((it) => ({ ...it, flat: middleOf(it.flat), percent: middleOf(it.percent) }));
  const definition = definitionOf(content, item);
  return [
    { name: definition.name, modifiers: item.item.modifiers, tweaks: (definition.gem ?? definition).tweaks },
    ...item.item.affixes.map(({ id, modifiers }) => {
      const affix = own(content.affixes, id);
      return { name: affix?.name ?? id, modifiers, tweaks: affix?.tweaks };
    }),
    ...(item.contents ?? []).flatMap((gem) => sourcesIn(game, gem)),
    ...(pattern && spelled ? [{ name: pattern.name, modifiers: spelled, tweaks: pattern.tweaks }] : []),
    ...(item.enchantments ?? []),
  ];
}
