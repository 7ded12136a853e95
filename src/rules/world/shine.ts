import type { Placed } from '../entities/entity.ts';
import { add, distance, scale, subtract } from '../vector.ts';
import type { Light } from './layout.ts';

/** However long a beam is drawn, it costs no more than this for each stretch. */
const MOST_STEPS = 128;

export function lightsOfThing({ lamp, brazier, lever, beam, on, position }: Placed): Light[] {
  if (beam) return lightsAlong(beam);
  const radius = (lamp ?? brazier ?? lever)?.radius;
  return radius !== undefined && on ? [{ position, radius }] : [];
}

function lightsAlong({ points, radius, colour }: NonNullable<Placed['beam']>): Light[] {
  return points.flatMap((from, index) => {
    const to = points[index + 1] ?? from;
    const steps = Math.min(MOST_STEPS, Math.max(1, Math.ceil((2 * distance(from, to)) / radius)));
    const placeAt = (step: number) => add(from, scale(subtract(to, from), step / steps));
    return Array.from({ length: steps }, (_, step) => ({ position: placeAt(step), radius, colour }));
  });
}
