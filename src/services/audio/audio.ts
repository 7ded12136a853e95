/** The effects that the engine itself plays. */
export type SoundId =
  | 'select'
  | 'confirm'
  | 'cancel'
  | 'refuse'
  | 'talk'
  | 'chest'
  | 'lamp'
  | 'door'
  | 'alert'
  | 'battle'
  | 'turn'
  | 'step'
  | 'swing'
  | 'hit'
  | 'shoot'
  | 'zap'
  | 'thunder'
  | 'heal'
  | 'thud'
  | 'fall'
  | 'victory'
  | 'defeat'
  | 'goal'
  | 'fire'
  | 'splash'
  | 'freeze'
  | 'snuff'
  | 'trap'
  | 'omen'
  | 'rewind'
  | 'summon'
  | 'status';

/** Music and effects. An id is a file's name without its extension; one with no file is silent. */
export interface Audio {
  /** Content may name effects of its own, beyond the engine's. */
  play(sound: SoundId | (string & {})): void;
  /** Fades over to a looping piece, or to silence. */
  playMusic(id: string | undefined): void;
  /** Each runs from 0 (silent) to 1. */
  setVolumes(volumes: { music: number; effects: number }): void;
  dispose(): void;
}
