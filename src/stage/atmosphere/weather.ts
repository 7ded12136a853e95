import type { Weather } from '../../rules/living/clock.ts';
import type { Rect } from '../../rules/vector.ts';
import type { Stamps } from '../stamps.ts';
import { noise } from './motes.ts';

/** Lengths are in art pixels. */
const RAIN = { pixelsForEachDrop: 1300, lifeMs: 620, fall: 90, splashFrom: 0.72 };
const FOG = {
  side: 128,
  banks: [
    { msForEachPixel: 140, alpha: 0.9 },
    { msForEachPixel: -230, alpha: 0.6 },
  ],
};
const FADE_MS = 1500;

const wrap = (value: number, size: number) => ((value % size) + size) % size;

/** Rain and fog over the view. Each fades in and out, and is anchored to the map so that it does not follow the camera. */
export class WeatherPainter {
  private readonly strengths = new Map<Weather, number>();
  private lastMs: number | undefined;

  paint(stamps: Stamps, weather: Weather, view: Rect, scale: number, timeMs: number, isStill = false): void {
    // A scene begins with its weather already there.
    const change = this.lastMs === undefined ? 1 : (timeMs - this.lastMs) / FADE_MS;
    this.lastMs = timeMs;
    const strengthOf = (kind: Weather) => {
      const strength = Math.max(
        0,
        Math.min(1, (this.strengths.get(kind) ?? 0) + (kind === weather ? change : -change)),
      );
      this.strengths.set(kind, strength);
      return strength;
    };
    paintRain(stamps, view, scale, isStill ? 0 : timeMs, strengthOf('rain'));
    paintFog(stamps, view, scale, isStill ? 0 : timeMs, strengthOf('fog'));
  }
}

function paintRain(stamps: Stamps, view: Rect, scale: number, timeMs: number, strength: number): void {
  const drops = Math.floor((strength * view.width * view.height) / (scale * scale * RAIN.pixelsForEachDrop));
  for (let drop = 0; drop < drops; drop++) {
    const lives = timeMs / RAIN.lifeMs + noise(drop + 0.5);
    const [age, seed] = [lives % 1, Math.floor(lives) * 3.7 + drop * 17.3];
    const height = Math.max(0, 1 - age / RAIN.splashFrom) * RAIN.fall * scale;
    const x = view.x + wrap(noise(seed) * view.width + height / 2 - view.x, view.width);
    const y = view.y + wrap(noise(seed + 1) * view.height - height - view.y, view.height);
    const frame = height > 0 ? 0 : 1 + Math.floor(((age - RAIN.splashFrom) / (1 - RAIN.splashFrom)) * 3);
    stamps.stamp('weather', frame, { x, y }, scale, 2).setAlpha(0.75);
  }
}

function paintFog(stamps: Stamps, view: Rect, scale: number, timeMs: number, strength: number): void {
  if (strength === 0) return;
  const side = FOG.side * scale;
  FOG.banks.forEach(({ msForEachPixel, alpha }, bank) => {
    const left = view.x - wrap(view.x - Math.round(timeMs / msForEachPixel) * scale, side);
    const top = view.y - wrap(view.y - bank * side * 0.375, side);
    for (let y = top; y < view.y + view.height; y += side) {
      // Under the dark, so that night dims it and lamps light it.
      for (let x = left; x < view.x + view.width; x += side)
        stamps.stamp('fog', 0, { x: x + side / 2, y: y + side / 2 }, scale, -1).setAlpha(alpha * strength);
    }
  });
}
