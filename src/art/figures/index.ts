import type { ArtFile } from '../kit/art-file.ts';
import { BESTIARY } from './foes/bestiary.ts';
import { puppetSheet } from './foes/puppet.ts';
import { CAST } from './people/cast.ts';
import { personSheet } from './people/rig.ts';
import { pngFiles } from './png-files.ts';
import { portraits } from './portraits/portrait.ts';

export function files(): ArtFile[] {
  return [
    ...pngFiles(
      'figures',
      Object.entries(CAST).map(([id, person]) => [id, personSheet(person)]),
    ),
    ...pngFiles(
      'figures',
      Object.entries(BESTIARY).map(([id, puppet]) => [id, puppetSheet(puppet)]),
    ),
    ...pngFiles('portraits', portraits()),
  ];
}
