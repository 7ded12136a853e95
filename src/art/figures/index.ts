import type { ArtFile } from '../kit/art-file.ts';
import { CAST } from './people/cast.ts';
import { personSheet } from './people/rig.ts';

export function files(): ArtFile[] {
  return Object.entries(CAST).map(([id, p]) => ({
    path: `public/art/figures/${id}.png`,
    bytes: personSheet(p).toPng(),
  }));
}
