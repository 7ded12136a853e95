import type { Facts } from '../filters/facts.ts';
import { equip } from '../items/equipment.ts';
import { rollLoot } from '../loot/roll-loot.ts';
import { bestUpgrade } from './outfit.ts';

const ROLLS_A_HERO = 3;

/** For a battle that is not come to by playing: the party wears the best of some rolls of a table. */
export function kitOut(game: Facts, table: string): void {
  const { state } = game;
  const { bag } = state;
  const rolls = Array.from({ length: state.party.length * ROLLS_A_HERO }, () => table);
  state.bag = rolls.flatMap((it) => rollLoot(game, [it]).items);
  for (let upgrade; (upgrade = bestUpgrade(game, state.bag));) equip(game, upgrade.hero, upgrade.item);
  state.bag = bag;
}
