import { Scope, type Disposable } from '../../framework/scope.ts';
import { RecordingFault } from '../../rules/recording/recording-fault.ts';
import { readRecording } from '../../rules/recording/recording-file.ts';
import { LIMITS, RECORDING_EXTENSION } from '../../rules/recording/recording.ts';
import { Replay } from '../../rules/recording/replay.ts';
import type { Services } from '../../services/services.ts';
import { ContentError } from '../../tiled/problem.ts';

/** A state that the rules cannot play must not reach the stage, which would draw it before the first command. */
const STEPS_REHEARSED = 600;

/** Takes a file from the player, and calls for it to be watched, or says why it cannot be. */
export class RecordingPicker implements Disposable {
  private readonly scope = new Scope();
  private readonly chooser = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: RECORDING_EXTENSION,
  });

  constructor(private readonly services: Services) {
    this.scope.listen(this.chooser, 'change', () => {
      const [file] = this.chooser.files ?? [];
      // Or choosing the same file again would be no change.
      this.chooser.value = '';
      if (file) void this.open(file);
    });
  }

  choose(): void {
    this.chooser.click();
  }

  async open(file: File): Promise<void> {
    const { library, signals, catalogue } = this.services;
    const { signal } = this.scope;
    try {
      const replay = await Replay.open(readRecording(await bytesOf(file)), library.edition);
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

/** No more than one byte past the limit, however large the file. */
async function bytesOf(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer());
  } catch (cause) {
    throw new RecordingFault('recording.fault.unreadable', {}, { cause });
  }
}
