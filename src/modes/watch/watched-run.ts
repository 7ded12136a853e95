import type { Command, Refusal } from '../../rules/commands.ts';
import type { Content } from '../../rules/content/content.ts';
import { RecordingFault } from '../../rules/recording/recording-fault.ts';
import { lengthOf } from '../../rules/recording/recording.ts';
import type { Replay } from '../../rules/recording/replay.ts';
import type { Worlds } from '../../rules/world/atlas.ts';
import type { Services } from '../../services/services.ts';
import type { Screening } from '../../services/signals.ts';
import { Run } from '../run.ts';

/** For the progress bar, a command other than a tick is reckoned to take about as long as this many. */
const TICKS_TO_A_COMMAND = 40;

/** A run that takes commands from its recording, and from nobody else. */
export class WatchedRun extends Run {
  private readonly replay: Replay;
  private readonly duration: number;
  private played = 0;
  private hasEnded = false;

  constructor(
    private readonly page: Pick<Services, 'library' | 'signals' | 'catalogue'>,
    readonly screening: Screening,
  ) {
    super(page, screening.replay.state);
    this.replay = screening.replay;
    const { ticks, commands } = lengthOf(this.replay.recording.commands);
    this.duration = ticks + commands * TICKS_TO_A_COMMAND;
  }

  /** As it was when the recording was opened, whatever is edited meanwhile. */
  override get content(): Content {
    return this.replay.content;
  }

  override get worlds(): Worlds {
    return this.replay.worlds;
  }

  get upcoming(): Command | undefined {
    return this.hasEnded ? undefined : this.replay.upcoming;
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.duration === 0 ? 1 : this.played / this.duration;
  }

  /** That of a direct start, whose foes need not stand on the map. */
  get directEncounter(): string | undefined {
    const starts = this.replay.recording.commands.filter((it) => typeof it !== 'number' && it.type === 'start-battle');
    return starts[0]?.encounter;
  }

  override execute(): Refusal {
    return 'not-now';
  }

  override settle(): void {
    while (this.state.activity.kind === 'travelling' && !this.hasEnded) {
      const hasArrived = this.upcoming?.type === 'arrive';
      this.advance();
      if (hasArrived) return;
    }
  }

  /** Plays the next command. Asked for one more than there are, it ends, so that the last has been seen by then. */
  advance(): void {
    if (this.hasEnded) return;
    const { upcoming, replay } = this;
    try {
      if (!upcoming) {
        replay.finish();
        return this.end();
      }
      this.tell(replay.step());
      this.played += upcoming.type === 'tick' ? 1 : TICKS_TO_A_COMMAND;
    } catch (error) {
      if (!(error instanceof RecordingFault)) throw error;
      this.end(error);
    }
  }

  private end(fault?: RecordingFault): void {
    const { signals, catalogue } = this.page;
    this.hasEnded = true;
    signals.raise('recording-ended', fault?.problemIn(this.screening.file, catalogue.say));
  }
}
