import type { Boon, WrittenModifier } from '../content/definitions/parts.ts';
import { copy } from '../copy.ts';
import type { Entity } from '../entities/entity.ts';
import { withContents } from '../items/bag.ts';
import { rollRange, type HasRandom } from '../random.ts';
import type { GameState } from '../state.ts';
import type { Modifier } from './modifier.ts';

export const rollModifiers = (chance: HasRandom, written: readonly WrittenModifier[]): Modifier[] =>
  written.map((it) => ({ ...copy(it), flat: rollRange(chance, it.flat), percent: rollRange(chance, it.percent) }));

/** A second dose of the same thing replaces the first. */
export function enchant(
  state: GameState,
  target: Entity,
  source: string,
  name: string,
  { modifiers, hours }: Boon,
): void {
  const timing = hours === undefined ? {} : { until: state.minutes + hours * 60 };
  const others = (target.enchantments ?? []).filter((it) => it.source !== source);
  target.enchantments = [...others, { source, name, modifiers: rollModifiers(state, modifiers), ...timing }];
}

/** On the party's things, unless others are given. It gives the names of those that have ended. */
export function endEnchantments(
  { party, bag, minutes }: GameState,
  on: readonly Entity[] = [...party, ...bag],
): string[] {
  return withContents(on).flatMap((bearer) => {
    const ended = bearer.enchantments?.filter(({ until = Infinity }) => until <= minutes) ?? [];
    if (ended.length > 0) bearer.enchantments = bearer.enchantments?.filter((it) => !ended.includes(it));
    return ended.map(({ name }) => name);
  });
}
