import { applyCommand } from '../apply-command.ts';
import type { Outcome } from '../combat/battle.ts';
import type { BattleMessage } from '../combat/battle-messages.ts';
import { chooseCommand } from '../combat/tactics.ts';
import type { Command } from '../commands.ts';
import type { Game } from '../context.ts';
import { newGame } from '../new-game.ts';
import { Errands } from './errands.ts';
import { playBattle } from './play-battle.ts';
import { stageBattle } from './stage-battle.ts';

type Setting = Pick<Game, 'content' | 'worlds'>;

/** About two and a half hours of walking. */
const MOST_COMMANDS = 500_000;

export interface EncounterReport {
  encounter: string;
  battles: number;
  outcomes: Record<Outcome | 'stalled', number>;
  rounds: { least: number; mean: number; most: number };
  /** How many times each was used, by id. One that someone had and never used is there as 0. */
  skills: Record<string, number>;
}

/** The AI plays both sides of an encounter, on Normal, once for each seed from the one given. */
export function simulateEncounter(setting: Setting, encounter: string, seed: number, battles: number): EncounterReport {
  const outcomes = { victory: 0, defeat: 0, fled: 0, standoff: 0, stalled: 0 };
  const uses = new Map<string, number>();
  const rounds = { least: Infinity, mean: 0, most: 0 };
  for (let count = 0; count < battles; count++) {
    const battle = stageBattle(setting, encounter, seed + count);
    for (const skill of battle.units.flatMap(({ skills }) => skills)) uses.set(skill, uses.get(skill) ?? 0);
    const tell = (message: BattleMessage) => {
      // An announced blow counts as it is announced, whether or not it lands.
      const isUse =
        message.type === 'announced' || (message.type === 'skill-used' && !battle.skills[message.skill]?.announced);
      if (isUse) uses.set(message.skill, (uses.get(message.skill) ?? 0) + 1);
    };
    playBattle(battle, { tell });
    outcomes[battle.outcome ?? 'stalled'] += 1;
    rounds.least = Math.min(rounds.least, battle.round);
    rounds.most = Math.max(rounds.most, battle.round);
    rounds.mean += battle.round;
  }
  return {
    encounter,
    battles,
    outcomes,
    rounds: { ...rounds, mean: rounds.mean / battles },
    skills: Object.fromEntries(uses),
  };
}

/** What the autopilot does next, whatever the party is doing. With no dice, a lost battle would be lost again. */
export function autopilotsCommand(game: Game, errands: Errands): Command {
  const { activity } = game.state;
  if (activity.kind === 'travelling') return { type: 'arrive' };
  if (activity.kind !== 'fighting') return errands.next(game) ?? { type: 'tick' };
  const { outcome } = activity.battle;
  if (!outcome) return chooseCommand(activity.battle);
  return { type: outcome === 'victory' ? 'claim-victory' : outcome === 'defeat' ? 'retreat' : 'withdraw' };
}

export interface CampaignReport {
  completed: boolean;
  commands: number;
  battles: { encounter: string; outcome: Outcome; rounds: number }[];
}

/** The autopilot plays a game from its start, until it ends or has had far longer than it should need. */
export function simulateCampaign(setting: Setting, seed: number): CampaignReport {
  const game = { ...setting, state: newGame(setting.content, { seed }) };
  const errands = new Errands();
  const report: CampaignReport = { completed: false, commands: 0, battles: [] };
  for (; report.commands < MOST_COMMANDS && !report.completed; report.commands++) {
    const { activity } = game.state;
    const battle = activity.kind === 'fighting' ? activity.battle : undefined;
    if (battle?.outcome)
      report.battles.push({ encounter: battle.encounter, outcome: battle.outcome, rounds: battle.round });
    applyCommand(game, autopilotsCommand(game, errands));
    report.completed = game.state.activity.kind === 'finished';
  }
  return report;
}
