import type { Battle, Turn } from '../combat/battle.ts';
import { hashOf } from '../recording/hash.ts';
import type { Room } from './room.ts';

const gistOfTurn = ({ unit, moved, acted, faced, before }: Turn) => [unit, moved, acted, faced, before !== undefined];

/** What play changes. All the rest is in the expedition's `setting`, and would be slow to hash at every step. */
const gistOf = ({ units, turn, abreast = [], ground, props, time, round, quietSince, outcome }: Battle) => [
  units.map((it) => [
    [it.id, it.health, it.lowest, it.cell.x, it.cell.y, it.facing, it.readyAt, it.light, it.doused, it.phases.length],
    [it.cooldowns, it.statuses, it.omen, Object.values(it.stats)],
  ]),
  [turn, ...abreast].map(gistOfTurn),
  [ground, props, time, round, quietSince, outcome],
];

/** Two copies of a room that have come apart have different ones. */
export function digestOf({ expedition, chat, ...room }: Room): string {
  const play = expedition?.battle ? { ...expedition, game: undefined, battle: gistOf(expedition.battle) } : expedition;
  return hashOf([room, chat.length, play]);
}
