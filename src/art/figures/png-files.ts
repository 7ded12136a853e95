import type { ArtFile } from '../kit/art-file.ts';
import type { Picture } from '../kit/picture.ts';

export const pngFiles = (folder: string, pictures: [name: string, picture: Picture][]): ArtFile[] =>
  pictures.map(([name, picture]) => ({ path: `public/art/${folder}/${name}.png`, bytes: picture.toPng() }));
