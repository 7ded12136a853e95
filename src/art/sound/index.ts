import type { ArtFile } from '../kit/art-file.ts';
import { renderAmbience } from './ambience/beds.ts';
import { AMBIENCES } from './ambience/places.ts';
import { renderEffect } from './effects/effect.ts';
import { EFFECTS } from './effects/effects.ts';
import { encode } from './encode.ts';
import { renderMusic } from './music/render-music.ts';
import { SCORES } from './music/scores.ts';
import type { Signal } from './synth/signal.ts';

/** On Vorbis's scale of -1 to 10. Music is set to keep a piece under 350 KB. */
const MUSIC_QUALITY = 1.4;
const EFFECT_QUALITY = 4;

export async function files(): Promise<ArtFile[]> {
  const made: ArtFile[] = [];
  for (const [id, score] of Object.entries(SCORES)) {
    made.push(await fileOf(`public/audio/music/${id}.ogg`, MUSIC_QUALITY, () => renderMusic(score)));
  }
  for (const [id, effect] of Object.entries(EFFECTS)) {
    made.push(await fileOf(`public/audio/sounds/${id}.ogg`, EFFECT_QUALITY, () => [renderEffect(effect)]));
  }
  for (const [id, ambience] of Object.entries(AMBIENCES)) {
    made.push(await fileOf(`public/audio/ambience/${id}.ogg`, MUSIC_QUALITY, () => [renderAmbience(ambience)]));
  }
  return made;
}

async function fileOf(path: string, quality: number, render: () => [Signal] | [Signal, Signal]): Promise<ArtFile> {
  try {
    return { path, bytes: await encode(render(), quality) };
  } catch (cause) {
    throw new Error(`${path} cannot be made. ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}
