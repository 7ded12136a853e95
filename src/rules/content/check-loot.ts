import type { Fault } from './check-definitions.ts';
import type { LootEntry } from './definitions/items.ts';
import type { GameData } from './schemas.ts';

const MOST_DRAWS = 1000;

const most = (range: number | [number, number]) => (typeof range === 'number' ? range : range[1]);

/** Tables whose rolls and counts multiply to more than a bag, or the game, could take. Only the innermost is blamed. */
export function checkLootSizes(loot: GameData['loot']): Fault[] {
  const sizes = new Map<string, number>();
  const faults: Fault[] = [];
  const sizeOfEntry = ({ count, item, table }: LootEntry) =>
    most(count) * Math.max(1, Number(item !== undefined) + (table === undefined ? 0 : sizeOf(table)));

  function sizeOf(id: string): number {
    const table = Object.hasOwn(loot, id) ? loot[id] : undefined;
    if (!table || sizes.has(id)) return sizes.get(id) ?? 0;
    // So that a cycle, which is reported as one, ends here.
    sizes.set(id, 0);
    const largest = Math.max(0, ...table.entries.filter(({ weight }) => weight > 0).map(sizeOfEntry));
    const size = table.always.reduce((sum, entry) => sum + sizeOfEntry(entry), most(table.rolls) * largest);
    if (size <= MOST_DRAWS) {
      sizes.set(id, size);
      return size;
    }
    const message = `This table could give ${size} things at once, and ${MOST_DRAWS} is the most.`;
    faults.push({
      table: 'loot',
      path: [id],
      message,
      cure: 'Lower "rolls" or "count", here or in a table that it holds.',
    });
    return 0;
  }

  Object.keys(loot).forEach(sizeOf);
  return faults;
}
