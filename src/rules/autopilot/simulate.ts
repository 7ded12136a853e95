import { applyCommand } from '../apply-command.ts';
import type { Outcome } from '../combat/battle.ts';
import type { BattleMessage } from '../combat/battle-messages.ts';
import { chooseCommand } from '../combat/tactics.ts';
import type { Command } from '../commands.ts';
import type { Game } from '../context.ts';
import { TICKS_PER_SECOND } from '../explore/walk.ts';
import { newGame } from '../new-game.ts';
import { levelOf } from '../stats/levels.ts';
import { Errands } from './errands.ts';
import { playBattle } from './play-battle.ts';
import { stageBattle } from './stage-battle.ts';

type Setting = Pick<Game, 'content' | 'worlds'>;

/** About two and a half hours of walking. */
const MOST_COMMANDS = 500_000;
const MOST_BATTLES = 500;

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

/** What the autopilot does next, whatever the party is doing. */
export function autopilotsCommand(game: Game, errands: Errands): Command {
  const { activity } = game.state;
  if (activity.kind === 'travelling') return { type: 'arrive' };
  if (activity.kind !== 'fighting') return errands.next(game) ?? { type: 'tick' };
  const { outcome } = activity.battle;
  if (!outcome) return chooseCommand(activity.battle);
  if (outcome === 'defeat') return errands.afterDefeat();
  return { type: outcome === 'victory' ? 'claim-victory' : 'withdraw' };
}

export interface CampaignReport {
  completed: boolean;
  commands: number;
  /** Spent walking, at a player's pace. */
  walkingMinutes: number;
  /** Those that were done. */
  quests: string[];
  battles: { encounter: string; outcome: Outcome; rounds: number; level: number }[];
}

export interface CampaignOptions {
  thorough?: boolean;
  /** Is shown the game before each command. */
  watch?: (game: Game) => void;
}

/** The autopilot plays a game from its start, until it ends or has had far longer than it should need. */
export function simulateCampaign(setting: Setting, seed: number, options: CampaignOptions = {}): CampaignReport {
  const { content } = setting;
  const game = { ...setting, state: newGame(content, { seed }) };
  const { state } = game;
  const errands = new Errands(options.thorough);
  const battles: CampaignReport['battles'] = [];
  const isOver = () => state.activity.kind === 'finished' || battles.length >= MOST_BATTLES;
  let [commands, ticks] = [0, 0];
  for (; commands < MOST_COMMANDS && !isOver(); commands++) {
    const { encounter = '', outcome, round = 0 } = state.activity.kind === 'fighting' ? state.activity.battle : {};
    if (outcome) battles.push({ encounter, outcome, rounds: round, level: levelOf(content, state.party[0]) });
    options.watch?.(game);
    const command = autopilotsCommand(game, errands);
    if (command.type === 'tick') ticks += 1;
    applyCommand(game, command);
  }
  return {
    completed: state.activity.kind === 'finished',
    commands,
    walkingMinutes: Math.round(ticks / TICKS_PER_SECOND / 60),
    quests: Object.keys(state.quests).filter((id) => state.quests[id]?.done),
    battles,
  };
}
