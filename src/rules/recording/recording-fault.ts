import type { Problem } from '../../tiled/problem.ts';
import { fillIn, INTERFACE_TEXT, type TextKey, type TextValues } from '../content/interface-text.ts';

type FaultKey = Extract<TextKey, `recording.fault.${string}`>;

/** Why a recording cannot be played, or did not end as it should. Its message is in the engine's own words. */
export class RecordingFault extends Error {
  override readonly name = 'RecordingFault';

  constructor(
    readonly key: FaultKey,
    readonly values: TextValues = {},
    options?: ErrorOptions,
  ) {
    super(fillIn(INTERFACE_TEXT[key], values), options);
  }

  /** With `say`, in a game's own wording. */
  problemIn(file: string, say?: (key: TextKey, values: TextValues) => string): Problem {
    return { severity: 'error', file, message: say?.(this.key, this.values) ?? this.message };
  }
}
