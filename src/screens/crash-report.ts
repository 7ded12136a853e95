import type { Recorder } from '../rules/recording/recorder.ts';
import { writeRecording } from '../rules/recording/recording-file.ts';
import { RECORDING_EXTENSION } from '../rules/recording/recording.ts';
import { buildLine, describeBuild } from '../services/build-info.ts';
import { download } from '../services/files/download.ts';
import { ContentError } from '../tiled/problem.ts';

/** The error, its stack, the build and the browser. */
export function reportOf(error: unknown): string {
  const stack = error instanceof Error && !(error instanceof ContentError) ? (error.stack ?? '') : '';
  // Only some browsers begin a stack with the message.
  const cause = stack.startsWith(String(error)) ? stack : `${String(error)}\n${stack}`.trim();
  return [cause, '', describeBuild(), navigator.userAgent].join('\n');
}

/** With a run, the report is its recording, and holds the words too. */
export function downloadReport(error: unknown, recorder: Recorder | undefined): void {
  let details = reportOf(error);
  try {
    const recording = recorder?.report(error, { version: buildLine(), details });
    if (recording) return download(`lanternfall-report${RECORDING_EXTENSION}`, writeRecording(recording));
  } catch (failure) {
    // Whatever broke the game may have broken its state too, and the words are still worth having.
    details += `\n\n${String(failure)}`;
  }
  download('lanternfall-report.txt', details);
}
