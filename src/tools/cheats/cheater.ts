import type { OpenJourney } from '../../game/host.ts';
import { Run } from '../../modes/run.ts';
import type { Context } from '../../rules/context.ts';
import type { WorldMessage } from '../../rules/messages.ts';
import type { Activity } from '../../rules/state.ts';
import { Mistake } from '../console/command.ts';
import type { Lookout } from '../lookout.ts';

export interface Target {
  run: Run;
  journey: OpenJourney;
}

const WHY_NOT: Record<Activity['kind'], string> = {
  exploring: 'No battle is being fought. Try battle start ENCOUNTER.',
  fighting: 'Not in a battle. End it first, with battle win or battle end.',
  talking: 'Finish the conversation first.',
  trading: 'Leave the shop first.',
  resting: 'Leave the lamp first.',
  travelling: 'Wait until the map has loaded.',
  finished: 'This game is over.',
};

/**
 * The one way in which a cheat reaches a game. No cheat is a command: each changes the state from outside the rules,
 * which therefore know of none.
 */
export class Cheater {
  constructor(readonly lookout: Lookout) {}

  /** The game that may be cheated in. Name what it must be doing, unless anything will do. */
  target(...doing: Activity['kind'][]): Target {
    const { run, journey } = this.lookout.onStage;
    if (this.lookout.isLoading) throw new Mistake('Wait until a game is under way and its map has loaded.');
    // A run of any other class answers to someone else, as to a recording or a server.
    if (!journey || run?.constructor !== Run) {
      throw new Mistake(
        'Cheats work only in a game that is played alone: not at the title, in a trial, in a recording or online.',
      );
    }
    const { kind } = run.state.activity;
    const isFit = doing.length > 0 ? doing.includes(kind) : kind !== 'travelling' && kind !== 'finished';
    if (!isFit) throw new Mistake(WHY_NOT[kind]);
    return { run, journey };
  }

  /** Takes a game away from the player's saves, once it is stored as they left it. */
  takeOver({ run, journey }: Target, deed: string, change: () => void): void {
    journey.saver.letGo();
    change();
    this.lookout.cheats.send({ run, deed });
  }

  /** Changes the state, and then tells the World's listeners what the change told. */
  alter(target: Target, deed: string, change: (context: Context) => void): void {
    const { run } = target;
    const { content, worlds, state } = run;
    const messages: WorldMessage[] = [];
    this.takeOver(target, deed, () => {
      change({ content, worlds, state, tell: (message) => void messages.push(message) });
      run.recorder.noteAlteration();
    });
    this.lookout.signals.hold(() => messages.forEach((message) => run.messages.send(message)));
  }
}
