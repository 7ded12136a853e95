import { pngFiles } from '../figures/png-files.ts';
import type { ArtFile } from '../kit/art-file.ts';
import { effects } from './effects.ts';
import { frames } from './frames.ts';
import { ground } from './ground.ts';
import { icons } from './icons.ts';
import { appIcon, emblem, favicon } from './lantern.ts';
import { logo } from './logo.ts';
import { marks } from './marks.ts';
import { projectiles } from './projectiles.ts';
import { props } from './props.ts';
import { smallParts } from './small-parts.ts';
import { weather } from './weather.ts';

export function files(): ArtFile[] {
  return [
    ...pngFiles('icons', icons()),
    ...pngFiles('effects', [...effects(), ...projectiles()]),
    ...pngFiles('ui', [...frames(), ...smallParts(), ...weather()]),
    ...pngFiles('ui', Object.entries({ logo: logo(), emblem: emblem(), favicon: favicon(), marks: marks() })),
    ...pngFiles('ui', Object.entries({ ground: ground(), props: props(), 'app-icon': appIcon() })),
  ];
}
