import { createOggEncoder } from 'wasm-media-encoders';
import { SAMPLE_RATE, type Signal } from './synth/signal.ts';

/** Ogg Vorbis, since it keeps a sound's exact length: MP3 pads both ends, which leaves a gap in a loop. */
export async function encode(channels: [Signal] | [Signal, Signal], vbrQuality: number): Promise<Uint8Array> {
  const encoder = await createOggEncoder();
  // The serial number is random unless given.
  encoder.configure({ sampleRate: SAMPLE_RATE, channels: channels.length, vbrQuality, oggSerialNo: 1 });
  const pieces: Uint8Array[] = [];
  for (let start = 0; start < channels[0].length; start += SAMPLE_RATE) {
    const second = channels.map((channel) => channel.subarray(start, start + SAMPLE_RATE));
    // The encoder reuses the memory that it returns.
    pieces.push(encoder.encode(second).slice());
  }
  return Buffer.concat([...pieces, encoder.finalize()]);
}
