import { applyBattleCommand, type BattleCommand } from '../combat/battle-commands.ts';
import type { BattleMessage } from '../combat/battle-messages.ts';
import type { Battle } from '../combat/battle.ts';
import { chooseCommands } from '../combat/tactics.ts';

/** Far more than any battle that is going somewhere needs. */
const MOST_DECISIONS = 20_000;

export interface Players {
  decide?: (battle: Battle) => BattleCommand[];
  tell?: (message: BattleMessage) => void;
}

/** Plays both sides to the end. A battle that is left with no outcome has stalled. */
export function playBattle(battle: Battle, { decide = chooseCommands, tell = () => {} }: Players = {}): void {
  for (let count = 0; count < MOST_DECISIONS && !battle.outcome; count++) {
    if (obey(battle, decide(battle), (command) => applyBattleCommand({ battle, tell }, command))) return;
  }
}

/** Gives a turn's commands in order, for as long as it is still that turn, and returns the first refusal. */
export function obey<Refusal>(
  battle: Battle,
  commands: readonly BattleCommand[],
  execute: (command: BattleCommand) => Refusal | void,
): Refusal | void {
  const { time, turn } = battle;
  const { unit } = turn;
  for (const command of commands) {
    if (battle.outcome || battle.turn.unit !== unit || battle.time !== time) return;
    const refusal = execute(command);
    if (refusal) return refusal;
  }
}
