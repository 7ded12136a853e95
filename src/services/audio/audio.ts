import type { Disposable } from '../../framework/scope.ts';
import type { PageSound } from './sound-ids.ts';

/** Some effects that have been loaded. No other can be asked of it. */
export interface Sounds<Id extends string> {
  play: (sound: Id) => void;
}

/** Each runs from 0 (silent) to 1. */
export type Volumes = Record<'music' | 'ambience' | 'effects', number>;

/** An id is a file's name without its extension; one with no file is silent. */
export interface Audio extends Sounds<PageSound>, Disposable {
  /** They stay in memory until all who have loaded them have disposed of them. */
  load<Id extends string>(ids: readonly Id[]): Sounds<Id> & Disposable;
  /** Fades over to a looping piece, or to silence. */
  playMusic(id: string | undefined): void;
  playAmbience(id: string | undefined): void;
  setVolumes(volumes: Volumes): void;
}
