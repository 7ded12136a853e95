import type { Battle } from '../combat/battle.ts';
import type { Facts } from '../filters/facts.ts';
import { dropsOf, type Haul } from './roll-loot.ts';

export interface Spoils extends Haul {
  experience: number;
}

/** The kinds of all who took the field. What was summoned does not count, so it cannot be farmed. */
export const foesIn = ({ units }: Battle): string[] =>
  units.flatMap(({ side, kind, summoner }) => (side === 'foes' && summoner === undefined ? kind : []));

/** What a battle that has been won gives. The encounter or a foe may have been edited away meanwhile. */
export function rollSpoils(game: Facts, battle: Battle): Spoils {
  const { encounters, foes } = game.content;
  const spoils: Spoils = { gold: encounters[battle.encounter]?.gold ?? 0, items: [], experience: 0 };
  for (const foe of foesIn(battle)) {
    const { gold, items } = dropsOf(game, foe);
    spoils.gold += gold;
    spoils.items.push(...items);
    spoils.experience += foes[foe]?.experience ?? 0;
  }
  return spoils;
}
