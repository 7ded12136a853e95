import type { Disposable } from '../../framework/scope.ts';
import type { FileSource } from '../../tiled/files.ts';
import { PAD_PRESS } from '../input/input.ts';
import { AudioFiles } from './audio-files.ts';
import type { Audio, Sounds, Volumes } from './audio.ts';
import { EffectPlayer } from './effect-player.ts';
import { LoopPlayer } from './loop-player.ts';
import { PAGE_SOUNDS } from './sound-ids.ts';

/** What exists once the browser allows sound. */
interface Output {
  context: AudioContext;
  gains: Record<keyof Volumes, GainNode>;
  music: LoopPlayer;
  ambience: LoopPlayer;
  effects: EffectPlayer;
}

const GESTURES = ['keydown', 'mousedown', 'pointerup', 'touchend', PAD_PRESS];
/** In seconds: long enough that a dragged slider does not crackle. */
const VOLUME_EASE = 0.02;

/** Sound through the Web Audio API. It is silent until the first gesture, while hidden, and where there is no audio. */
export class WebAudio implements Audio {
  private readonly listening = new AbortController();
  private output: Output | undefined;
  private readonly loops: Partial<Record<'music' | 'ambience', string>> = {};
  private readonly banks = new Set<readonly string[]>([PAGE_SOUNDS]);
  private volumes: Volumes = { music: 1, ambience: 1, effects: 1 };

  constructor(
    private readonly files: FileSource,
    private readonly window: Window & { AudioContext?: new () => AudioContext },
  ) {
    const { signal } = this.listening;
    // Capturing puts this before the game's own handlers, so the very first press is heard.
    for (const type of GESTURES) window.addEventListener(type, () => this.wake(), { signal, capture: true });
    window.document.addEventListener('visibilitychange', () => this.followVisibility(), { signal });
  }

  readonly play = (sound: string): void => {
    if (!this.window.document.hidden) quietly(this.output?.effects.play(sound));
  };

  load<Id extends string>(ids: readonly Id[]): Sounds<Id> & Disposable {
    const bank = [...ids];
    this.banks.add(bank);
    this.holdBanks();
    const dispose = () => {
      this.banks.delete(bank);
      // A rewind ends one battle's scope and begins the next in the same breath.
      queueMicrotask(() => this.holdBanks());
    };
    return { play: this.play, dispose };
  }

  playMusic(id: string | undefined): void {
    this.loop('music', id);
  }

  playAmbience(id: string | undefined): void {
    this.loop('ambience', id);
  }

  setVolumes({ music, ambience, effects }: Volumes): void {
    this.volumes = { music: clamped(music), ambience: clamped(ambience), effects: clamped(effects) };
    if (!this.output) return;
    const { context, gains } = this.output;
    for (const kind of ['music', 'ambience', 'effects'] as const) {
      gains[kind].gain.setTargetAtTime(this.volumes[kind], context.currentTime, VOLUME_EASE);
    }
  }

  dispose(): void {
    this.listening.abort();
    this.playMusic(undefined);
    this.playAmbience(undefined);
    this.output?.effects.dispose();
    quietly(this.output?.context.close());
    this.output = undefined;
  }

  private loop(kind: 'music' | 'ambience', id: string | undefined): void {
    this.loops[kind] = id;
    quietly(this.output?.[kind].play(id));
  }

  private holdBanks(): void {
    this.output?.effects.hold(new Set([...this.banks].flat()));
  }

  private wake(): void {
    if (this.output) {
      // A phone call or a sleeping device can stop a context, which only a gesture restarts.
      if (this.output.context.state !== 'running') this.followVisibility();
      return;
    }
    // Not every key counts as a gesture (Escape does not), and a context made without one draws a warning.
    const activation: UserActivation | undefined = this.window.navigator.userActivation;
    if (activation && !activation.hasBeenActive) return;
    this.output = this.open();
    this.playMusic(this.loops.music);
    this.playAmbience(this.loops.ambience);
    this.holdBanks();
  }

  private open(): Output | undefined {
    if (!this.window.AudioContext) return undefined;
    try {
      const context = new this.window.AudioContext();
      const gain = (kind: keyof Volumes) => gainTo(context, this.volumes[kind]);
      const gains = { music: gain('music'), ambience: gain('ambience'), effects: gain('effects') };
      const filesIn = (folder: string) => new AudioFiles(this.files, `public/audio/${folder}`, context);
      return {
        context,
        gains,
        music: new LoopPlayer(context, filesIn('music'), gains.music),
        ambience: new LoopPlayer(context, filesIn('ambience'), gains.ambience),
        effects: new EffectPlayer(context, filesIn('sounds'), gains.effects),
      };
    } catch {
      return undefined;
    }
  }

  private followVisibility(): void {
    const context = this.output?.context;
    quietly(this.window.document.hidden ? context?.suspend() : context?.resume());
  }
}

function gainTo(context: AudioContext, volume: number): GainNode {
  const node = context.createGain();
  node.gain.value = volume;
  node.connect(context.destination);
  return node;
}

function clamped(volume: number): number {
  return volume > 0 ? Math.min(volume, 1) : 0;
}

/** An uncaught rejection stops the game, and no fault of the sound device is worth that. */
function quietly(work: Promise<void> | undefined): void {
  work?.catch(() => undefined);
}
