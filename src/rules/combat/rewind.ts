import type { Refusal } from '../commands.ts';
import type { Context } from '../context.ts';
import { copy } from '../copy.ts';
import type { Difficulty, Fight, GameState } from '../state.ts';
import { applyBattleCommand } from './battle-commands.ts';
import type { BattleMessage } from './battle-messages.ts';
import { activeUnit, branch, isHero, type Battle } from './battle.ts';

const REWINDS: Record<Difficulty, number> = { story: Infinity, normal: 3, hard: 0 };

/** The beginning of a hero's turn. */
export interface Moment {
  battle: Battle;
  /** How many of the battle's commands came before it. */
  step: number;
}

/** Plays a battle again from its log, and gives all that happened, and each moment that it can be rewound to. */
export function retell({ opening, edited, log }: Fight): { messages: BattleMessage[]; moments: Moment[] } {
  const battle = branch(edited ?? opening);
  const messages: BattleMessage[] = [];
  const moments: Moment[] = [];
  let isFresh = !battle.turn.moved && !battle.turn.acted;
  log.forEach((command, step) => {
    if (isFresh && !battle.placing && isHero(activeUnit(battle))) moments.push({ battle: branch(battle), step });
    const told = messages.length;
    applyBattleCommand({ battle, tell: (message) => void messages.push(message) }, command);
    isFresh = messages.slice(told).some(({ type }) => type === 'turn-began' || type === 'battle-joined');
  });
  return { messages, moments };
}

export const rewindsLeft = ({ difficulty }: GameState, { rewinds }: Fight): number =>
  Math.max(0, REWINDS[difficulty] - rewinds);

export function checkRewind(state: GameState, fight: Fight): Refusal | undefined {
  if (fight.battle.outcome !== undefined && fight.battle.outcome !== 'defeat') return 'not-now';
  return rewindsLeft(state, fight) > 0 ? undefined : 'no-rewinds';
}

/** Goes back so many of the heroes' turns, for one rewind however far. A battle draws no chance, so loot is as it was. */
export function rewind({ state, tell }: Context, fight: Fight, turns: number): Refusal | void {
  const refusal = checkRewind(state, fight);
  if (refusal) return refusal;
  const moment = Number.isInteger(turns) && turns > 0 ? retell(fight).moments.at(-turns) : undefined;
  if (!moment) return 'nothing-there';
  fight.battle = copy(moment.battle);
  fight.log = fight.log.slice(0, moment.step);
  fight.rewinds += 1;
  tell({ type: 'rewound' });
}
