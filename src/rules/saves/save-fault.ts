import { ContentError } from '../../tiled/problem.ts';
import { fillIn, INTERFACE_TEXT, type TextKey, type TextValues } from '../content/interface-text.ts';

export type SaveFaultKind = 'not-a-save' | 'damaged' | 'too-large' | 'newer' | 'other-game';

/** Each cause has its own words. Its kind is what decides whether the file may be replaced. */
const KINDS = {
  'not-one': 'not-a-save',
  recording: 'not-a-save',
  'cut-short': 'damaged',
  damaged: 'damaged',
  nonsense: 'damaged',
  'too-large': 'too-large',
  inflates: 'too-large',
  newer: 'newer',
  'other-game': 'other-game',
} as const satisfies Record<string, SaveFaultKind>;

export type Say = (key: TextKey, values: TextValues) => string;

/** Why a save cannot be loaded. Its message is in the engine's own words. */
export class SaveFault extends Error {
  override readonly name = 'SaveFault';
  readonly kind: SaveFaultKind;
  readonly key: TextKey;

  constructor(
    why: keyof typeof KINDS,
    readonly values: TextValues = {},
    options?: ErrorOptions,
  ) {
    const key = `save.fault.${why}` as const;
    super(fillIn(INTERFACE_TEXT[key], values), options);
    this.kind = KINDS[why];
    this.key = key;
  }

  /** In a game's own wording. */
  describe(say: Say): string {
    return say(this.key, this.values);
  }
}

/** The rules trust their state, and this one came from a file. A fault of the content is not laid to the save. */
export function orNonsense<T>(work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw cause instanceof ContentError ? cause : new SaveFault('nonsense', {}, { cause });
  }
}
