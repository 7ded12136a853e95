import type { Run } from '../../modes/run.ts';
import type { Command } from '../../rules/commands.ts';
import type { Game } from '../../rules/context.ts';
import { inTurn, Mistake, SWITCH, switchedTo, type ConsoleCommand } from '../console/command.ts';
import type { Lookout } from '../lookout.ts';
import { summariseTyped } from '../summarise.ts';
import { breachesOf } from './invariant.ts';
import { OF_BATTLE } from './of-battle.ts';
import { OF_GAME, OF_WHOLE_STATE } from './of-game.ts';

/** Ticks and steering come on every frame, so only one in so many is followed by a check. */
export const FRAMES_TO_A_CHECK = 60;

/** After these much of the state is new, and a moment's work goes unnoticed. */
const UPHEAVALS: readonly Command['type'][] = ['arrive', 'refresh', 'start-battle', 'claim-victory'];

export class BrokenInvariant extends Error {
  override readonly name = 'BrokenInvariant';
}

export function breachesIn(game: Game, { isThorough }: { isThorough: boolean }): string[] {
  const { activity } = game.state;
  return [
    ...breachesOf(OF_GAME, game),
    ...(activity.kind === 'fighting' ? breachesOf(OF_BATTLE, activity.battle) : []),
    ...(isThorough ? breachesOf(OF_WHOLE_STATE, game) : []),
  ];
}

/** Checks each run's state as it changes, and stops the game where it first goes wrong. */
export class Assertions {
  isOn = true;
  private unchecked = 0;

  constructor(lookout: Pick<Lookout, 'runs' | 'cheats'>) {
    lookout.runs.subscribe((run) => run.changes.subscribe((command) => this.follow(run, command)));
    lookout.cheats.subscribe(({ run, deed }) => this.check(run, true, () => `the cheat "${deed}"`));
  }

  private follow(run: Run, command: Command): void {
    const isFrequent = command.type === 'tick' || command.type === 'steer';
    // A tick that begins a battle or a conversation is no ordinary one.
    const isOrdinary = isFrequent && (run.state.activity.kind === 'exploring' || run.state.directions.length > 0);
    if (isOrdinary && ++this.unchecked < FRAMES_TO_A_CHECK) return;
    const earlier = this.unchecked - Number(isOrdinary);
    const since = earlier > 0 ? `, or one of the ${earlier} ticks and steerings before it` : '';
    this.check(run, UPHEAVALS.includes(command.type), () => `the command "${summariseTyped(command)}"${since}`);
  }

  private check(run: Run, isThorough: boolean, cause: () => string): void {
    this.unchecked = 0;
    const breaches = this.isOn ? breachesIn(run, { isThorough }) : [];
    if (breaches.length === 0) return;
    const heading = `After ${cause()}, on ${run.state.map}, it is no longer true that:`;
    throw new BrokenInvariant([heading, ...breaches].join('\n- '));
  }
}

export const assertionsCommand = (assertions: Assertions, lookout: Lookout): ConsoleCommand => ({
  name: 'assert',
  summary: "Checks the state's invariants",
  forms: { '': 'Checks them all now, and stops nothing', 'on|off': 'Whether a broken one stops the game' },
  mostWords: 1,
  choices: inTurn(SWITCH),
  run([word]) {
    if (word !== undefined) {
      assertions.isOn = switchedTo(word, assertions.isOn);
      return `Assertions are ${assertions.isOn ? 'on' : 'off, until the page is loaded again'}.`;
    }
    const { run } = lookout.onStage;
    if (!run || lookout.isLoading) throw new Mistake('There is no game to check just now.');
    const breaches = breachesIn(run, { isThorough: true });
    if (breaches.length === 0) return 'Every invariant holds.';
    return breaches.map((breach) => ({ text: `It is not true that ${breach}.`, look: 'mistake' }));
  },
});
