import { Scope, type Disposable } from '../../framework/scope.ts';
import { RecordingFault } from '../../rules/recording/recording-fault.ts';
import { readRecording } from '../../rules/recording/recording-file.ts';
import { LIMITS, RECORDING_EXTENSION } from '../../rules/recording/recording.ts';
import { Replay } from '../../rules/recording/replay.ts';
import { bytesOf, FileChooser } from '../../services/files/file-chooser.ts';
import type { Services } from '../../services/services.ts';
import { ContentError } from '../../tiled/problem.ts';

/** A state that the rules cannot play must not reach the stage, which would draw it before the first command. */
const STEPS_REHEARSED = 600;

/** Takes a file from the player, and calls for it to be watched, or says why it cannot be. */
export class RecordingPicker implements Disposable {
  private readonly scope = new Scope();
  private readonly chooser = this.scope.own(new FileChooser(RECORDING_EXTENSION, (file) => void this.open(file)));

  constructor(private readonly services: Services) {}

  choose(): void {
    this.chooser.choose();
  }

  async open(file: File): Promise<void> {
    const { library, signals, catalogue } = this.services;
    const { signal } = this.scope;
    try {
      const bytes = await bytesOf(file, LIMITS.fileBytes);
      if (!bytes) throw new RecordingFault('recording.fault.unreadable');
      await library.readTheRest();
      const replay = await Replay.open(readRecording(bytes), library.edition);
      const rehearsal = replay.rewound();
      while (rehearsal.upcoming && rehearsal.steps < STEPS_REHEARSED) rehearsal.step();
      if (!signal.aborted) signals.raise('watch', { file: file.name, replay });
    } catch (error) {
      if (!(error instanceof RecordingFault || error instanceof ContentError)) throw error;
      const problems = error instanceof ContentError ? error.problems : [error.problemIn(file.name, catalogue.say)];
      if (!signal.aborted) signals.raise('recording-refused', problems);
    }
  }

  dispose(): void {
    this.scope.dispose();
  }
}
