import type { FileSource } from '../../tiled/files.ts';
import { PAD_PRESS } from '../input/input.ts';
import { AudioFiles } from './audio-files.ts';
import type { Audio } from './audio.ts';
import { EffectPlayer } from './effect-player.ts';
import { MusicPlayer } from './music-player.ts';

type Volumes = Parameters<Audio['setVolumes']>[0];

/** What exists once the browser allows sound. */
interface Output {
  context: AudioContext;
  gains: Record<keyof Volumes, GainNode>;
  music: MusicPlayer;
  effects: EffectPlayer;
}

const GESTURES = ['keydown', 'mousedown', 'pointerup', 'touchend', PAD_PRESS];
/** In seconds: long enough that a dragged slider does not crackle. */
const VOLUME_EASE = 0.02;

/** Sound through the Web Audio API. It is silent until the first gesture, while hidden, and where there is no audio. */
export class WebAudio implements Audio {
  private readonly listening = new AbortController();
  private output: Output | undefined;
  private piece: string | undefined;
  private volumes: Volumes = { music: 1, effects: 1 };

  constructor(
    private readonly files: FileSource,
    private readonly window: Window & { AudioContext?: new () => AudioContext },
  ) {
    const { signal } = this.listening;
    // Capturing puts this before the game's own handlers, so the very first press is heard.
    for (const type of GESTURES) window.addEventListener(type, () => this.wake(), { signal, capture: true });
    window.document.addEventListener('visibilitychange', () => this.followVisibility(), { signal });
  }

  play(sound: string): void {
    if (!this.window.document.hidden) quietly(this.output?.effects.play(sound));
  }

  playMusic(id: string | undefined): void {
    this.piece = id;
    quietly(this.output?.music.play(id));
  }

  setVolumes({ music, effects }: Volumes): void {
    this.volumes = { music: clamped(music), effects: clamped(effects) };
    if (!this.output) return;
    const { context, gains } = this.output;
    gains.music.gain.setTargetAtTime(this.volumes.music, context.currentTime, VOLUME_EASE);
    gains.effects.gain.setTargetAtTime(this.volumes.effects, context.currentTime, VOLUME_EASE);
  }

  dispose(): void {
    this.listening.abort();
    this.playMusic(undefined);
    this.output?.effects.dispose();
    quietly(this.output?.context.close());
    this.output = undefined;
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
    this.playMusic(this.piece);
    quietly(this.output?.effects.preload());
  }

  private open(): Output | undefined {
    if (!this.window.AudioContext) return undefined;
    try {
      const context = new this.window.AudioContext();
      const gains = { music: gainTo(context, this.volumes.music), effects: gainTo(context, this.volumes.effects) };
      return {
        context,
        gains,
        music: new MusicPlayer(context, new AudioFiles(this.files, 'public/audio/music', context), gains.music),
        effects: new EffectPlayer(context, new AudioFiles(this.files, 'public/audio/sounds', context), gains.effects),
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
