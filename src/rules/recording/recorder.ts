import { applyCommand, type Outcome } from '../apply-command.ts';
import type { Command } from '../commands.ts';
import type { Game } from '../context.ts';
import { LIMITS, lineOf, type Crash, type Length, type Recording } from './recording.ts';
import { Take } from './take.ts';

/** Runs a game's commands, and keeps those that are accepted: all of the run's, and the latest battle's apart. */
export class Recorder {
  private wasAltered = false;
  private wholeRun: Take | undefined;
  private latestBattle: Take | undefined;
  /** The latest battle, while it is being fought. */
  private fought: Take | undefined;
  /** The run, up to the first command that a rule threw on. */
  private thrown: { take: Take; error: unknown } | undefined;

  constructor(
    private readonly game: Game,
    private readonly limits: Length = LIMITS,
  ) {}

  /** The state can no longer be trusted. */
  get hasThrown(): boolean {
    return this.thrown !== undefined;
  }

  apply(command: Command): Outcome {
    const run = this.keepUp();
    const outcome = this.attempt(command, run);
    if (outcome.refusal) return outcome;
    // What came before an edit would not play on the content as it is now.
    if (command.type === 'refresh') {
      this.beginAfresh();
      return outcome;
    }
    run.add(command);
    this.fought?.add(command);
    const hasLeft = outcome.messages.some(({ type }) => type === 'battle-left');
    if (this.fought && (hasLeft || !this.isFighting)) {
      this.fought.close();
      this.fought = undefined;
    }
    this.noticeBattle();
    return outcome;
  }

  /** Whether anything but a command has ever changed the state. */
  get isAltered(): boolean {
    return this.wasAltered;
  }

  /** Call after such a change. No commands lead to it, so recording begins again, and says so from then on. */
  noteAlteration(): void {
    this.wasAltered = true;
    this.beginAfresh();
  }

  run(): Recording {
    return this.recordingOf(this.wholeRun ?? new Take(this.game));
  }

  /** From when it began, retries included, to now or to the command that left it. */
  battle(): Recording | undefined {
    const take = this.latestBattle ?? (this.isFighting ? new Take(this.game) : undefined);
    return take && this.recordingOf(take);
  }

  /** The run, with what stopped it. If a rule has thrown, that is the cause, whatever error followed from it. */
  report(error: unknown, about: Pick<Crash, 'version' | 'details'>): Recording {
    const { thrown } = this;
    const crash = { ...about, error: lineOf(thrown ? thrown.error : error), inRules: thrown !== undefined };
    return { ...(thrown ? this.recordingOf(thrown.take) : this.run()), crash };
  }

  private recordingOf(take: Take): Recording {
    return { ...take.toRecording(), ...(this.wasAltered && { altered: true }) };
  }

  private attempt(command: Command, take: Take): Outcome {
    try {
      return applyCommand(this.game, command);
    } catch (error) {
      if (!this.thrown) {
        this.thrown = { take, error };
        take.closeWith(command);
      }
      throw error;
    }
  }

  private get isFighting(): boolean {
    return this.game.state.activity.kind === 'fighting';
  }

  /**
   * Recording begins with the first command, since a new state may be set up until then. It begins again if the
   * content has been swapped, as an edit between two maps does with no `refresh`, or if a file could hold no more.
   */
  private keepUp(): Take {
    const take = this.wholeRun;
    return take?.isOf(this.game) && !take.hasReached(this.limits) ? take : this.beginAfresh();
  }

  private beginAfresh(): Take {
    this.latestBattle = this.fought = undefined;
    this.noticeBattle();
    return (this.wholeRun = new Take(this.game));
  }

  private noticeBattle(): void {
    if (!this.fought && this.isFighting) this.latestBattle = this.fought = new Take(this.game);
  }
}
