import { applyCommand, type Outcome } from '../apply-command.ts';
import type { Command } from '../commands.ts';
import type { Content } from '../content/content.ts';
import type { Game } from '../context.ts';
import { copy } from '../copy.ts';
import type { WorldMessage } from '../messages.ts';
import type { GameState } from '../state.ts';
import type { Atlas } from '../world/atlas.ts';
import { differences, fingerprintOf, partFor } from './fingerprint.ts';
import { hashOf } from './hash.ts';
import { RecordingFault } from './recording-fault.ts';
import { lengthOf, lineOf, type Recording } from './recording.ts';

const TICK: Command = { type: 'tick' };

/** A recording being played through the rules, a step at a time. Whatever goes wrong is a `RecordingFault`. */
export class Replay implements Game {
  readonly state: GameState;
  /** How many have been played. Each tick is one. */
  steps = 0;
  private entry = 0;
  private ticksOfEntry = 0;
  /** In a crash report, the step at which a rule threw. */
  private readonly fatalStep: number | undefined;

  private constructor(
    readonly recording: Recording,
    readonly worlds: Atlas,
  ) {
    this.state = this.orDamaged(() => copy(recording.start));
    const { ticks, commands } = lengthOf(recording.commands);
    this.fatalStep = recording.crash?.inRules ? ticks + commands : undefined;
  }

  get content(): Content {
    return this.worlds.contentFor(this.state);
  }

  /** Loads the recording's maps, and makes sure that it was made with this game and this content. */
  static async open(recording: Recording, { content, worlds }: { content: Content; worlds: Atlas }): Promise<Replay> {
    const { game, maps } = recording;
    if (game !== content.game.id) {
      throw new RecordingFault('recording.fault.other-game', { theirs: game, ours: content.game.id });
    }
    const otherContent = (parts: string[]) =>
      new RecordingFault('recording.fault.other-content', { parts: parts.join(', ') });
    const visited = [...new Set(maps)];
    const missing = visited.filter((map) => !worlds.canLoad(map));
    if (missing.length > 0) throw otherContent(missing.map(partFor));
    for (const map of visited) await worlds.load(map);
    const changed = differences(recording.content, fingerprintOf({ content, worlds }, visited));
    if (changed.length > 0) throw otherContent(changed);

    const replay = new Replay(recording, worlds);
    // A refresh reads nearly all of a state, so it finds damage that the first commands might not come upon.
    // In a report, such damage may be the very thing to be shown.
    if (!recording.crash?.inRules) replay.orDamaged(() => applyCommand(replay.rewound(), { type: 'refresh' }));
    return replay;
  }

  /** There is none once all have been played. */
  get upcoming(): Command | undefined {
    const entry = this.recording.commands[this.entry];
    return typeof entry === 'number' ? TICK : entry;
  }

  /** Another, at the start. */
  rewound(): Replay {
    return new Replay(this.recording, this.worlds);
  }

  /** Plays the upcoming command, if there is one. */
  step(): WorldMessage[] {
    const command = this.upcoming;
    if (!command) return [];
    const step = ++this.steps;
    // A rule may keep what it is given, and change it later.
    const given = command === TICK ? command : copy(command);
    const { messages, refusal }: Outcome = this.orDamaged(() => applyCommand(this, given));
    if (step === this.fatalStep) throw new RecordingFault('recording.fault.not-thrown', { step });
    if (refusal) throw new RecordingFault('recording.fault.refused', { step, command: command.type, refusal });
    const entry = this.recording.commands[this.entry];
    if (typeof entry !== 'number' || ++this.ticksOfEntry === entry)
      [this.entry, this.ticksOfEntry] = [this.entry + 1, 0];
    return messages;
  }

  /** Plays all that is left, and makes sure that it ends in the recorded state. */
  finish(): void {
    while (this.upcoming) this.step();
    if (this.orDamaged(() => hashOf(this.state)) !== this.recording.end) {
      throw new RecordingFault('recording.fault.other-end');
    }
  }

  /** The rules trust their state, and this one came from a file. */
  private orDamaged<T>(work: () => T): T {
    try {
      return work();
    } catch (cause) {
      if (this.steps > 0 && this.steps === this.fatalStep) {
        const values = { step: this.steps, command: this.upcoming?.type ?? '', error: lineOf(cause) };
        throw new RecordingFault('recording.fault.thrown', values, { cause });
      }
      const key = this.steps === 0 ? 'recording.fault.bad-start' : 'recording.fault.bad-state';
      throw new RecordingFault(key, { step: this.steps }, { cause });
    }
  }
}
