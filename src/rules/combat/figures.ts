import type { BattleMessage } from './battle-messages.ts';
import { isHero, unitNamed, type Battle, type Unit } from './battle.ts';

export const FIGURES = ['dealt', 'taken', 'healed', 'felled'] as const;
export type Figures = Record<(typeof FIGURES)[number], number>;

export const noFigures = (): Figures => ({ dealt: 0, taken: 0, healed: 0, felled: 0 });

/** Counts one message towards the figures of whom it concerns. If it tells of a hero's blow, it gives that hero. */
export function tally(battle: Battle, message: BattleMessage, figuresOf: (unit: string) => Figures): Unit | undefined {
  if (message.type === 'damaged') figuresOf(message.unit).taken += message.amount;
  if (!('by' in message) || message.by === undefined) return undefined;
  // What a hero's creature does is the hero's doing.
  const doer = unitNamed(battle, unitNamed(battle, message.by).summoner ?? message.by);
  if (message.type === 'healed') figuresOf(doer.id).healed += message.amount;
  if (unitNamed(battle, message.unit).side === doer.side) return undefined;
  if (message.type === 'fell') figuresOf(doer.id).felled += 1;
  if (message.type !== 'damaged' || !isHero(doer)) return undefined;
  figuresOf(doer.id).dealt += message.amount;
  return doer;
}
