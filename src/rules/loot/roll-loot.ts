import { defined } from '../content/content.ts';
import type { LootEntry } from '../content/definitions/items.ts';
import type { Item } from '../entities/entity.ts';
import type { Facts, Subject } from '../filters/facts.ts';
import { matches, query } from '../filters/filter.ts';
import { subjectIn } from '../filters/subjects.ts';
import { drawRarity, makeItem } from '../items/make-item.ts';
import { pick, rollRange } from '../random.ts';

export interface Haul {
  gold: number;
  items: Item[];
}

/** What some tables give. `source` is the subject of their filters: the foe that fell, or the chest. */
export function rollLoot(game: Facts, tables: readonly string[], source?: Subject): Haul {
  const { content, state } = game;
  const haul: Haul = { gold: 0, items: [] };
  const kindsOf = ({ item }: LootEntry) =>
    (typeof item === 'object' ? query(item, game, content.items) : [item ?? '']).filter(
      (kind) => !state.uniques.includes(kind),
    );
  // A unique that has been found leaves the draw, and the rest share its chance.
  const isOpen = (entry: LootEntry) => matches(entry.when ?? {}, game, source) && kindsOf(entry).length > 0;

  function give(entry: LootEntry): void {
    for (let left = rollRange(state, entry.count); left > 0; left--) {
      haul.gold += rollRange(state, entry.gold ?? 0);
      const kind = entry.item === undefined ? undefined : pick(state, kindsOf(entry), () => 1);
      if (kind !== undefined) haul.items.push(makeItem(game, kind, entry.rarity ?? drawRarity(game)));
      if (entry.table !== undefined) rollTable(entry.table);
    }
  }

  function rollTable(id: string): void {
    const { when = {}, always, entries, rolls } = defined(content.loot, id);
    if (!matches(when, game, source)) return;
    for (const entry of always) if (isOpen(entry)) give(entry);
    for (let left = rollRange(state, rolls); left > 0; left--) {
      const entry = pick(state, entries.filter(isOpen), ({ weight }) => weight);
      if (entry) give(entry);
    }
  }

  tables.forEach(rollTable);
  return haul;
}

/** The filter runs both ways: the foe's query picks tables, and each table's own filter then tests the foe and the game. */
export function dropsOf(game: Facts, foe: string): Haul {
  const { foes, loot } = game.content;
  const drops = foes[foe]?.drops;
  return rollLoot(game, drops ? query(drops, game, loot) : [], subjectIn(foes, foe));
}
