import { pngFiles } from '../figures/png-files.ts';
import type { ArtFile } from '../kit/art-file.ts';
import { frames } from './frames.ts';
import { emblem, favicon } from './lantern.ts';
import { logo } from './logo.ts';
import { marks } from './marks.ts';
import { smallParts } from './small-parts.ts';

export function files(): ArtFile[] {
  return [
    ...pngFiles('ui', [...frames(), ...smallParts()]),
    ...pngFiles('ui', Object.entries({ logo: logo(), emblem: emblem(), favicon: favicon(), marks: marks() })),
  ];
}
