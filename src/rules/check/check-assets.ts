import type { FileSource } from '../../tiled/files.ts';
import { measureImage, type Size } from '../../tiled/image-size.ts';
import { ContentError, type Problem } from '../../tiled/problem.ts';
import type { AssetKind, Assets } from '../content/assets.ts';

interface Layout {
  fits(size: Size): boolean;
  severity: Problem['severity'];
  wanted: string;
}

const square = (side: number, what: string): Layout => ({
  fits: ({ width, height }) => width === side && height === side,
  severity: 'warning',
  wanted: `${what} is drawn at ${side}×${side}`,
});

const LAYOUTS: Record<Exclude<AssetKind, 'sound' | 'music' | 'ambience'>, Layout> = {
  figure: {
    fits: ({ width, height }) => width % 14 === 0 && height % 4 === 0,
    severity: 'error',
    wanted: "a figure's sheet must divide into 14 columns and 4 rows",
  },
  object: {
    fits: ({ width }) => width % 5 === 0,
    severity: 'error',
    wanted: "an object's sheet must divide into a row of 5 frames",
  },
  effect: {
    fits: ({ width, height }) => width % height === 0,
    severity: 'error',
    wanted: "an effect's sheet must divide into a row of squares",
  },
  portrait: square(32, 'a portrait'),
  icon: square(16, 'an icon'),
};

/** Ogg, WAV, and MP3 with or without a tag. */
const SOUND_HEADER = /^(OggS|RIFF|ID3|\xff[\xe0-\xff])/;

/** The pictures and sounds that definitions refer to by name. */
export async function checkAssets(files: FileSource, assets: Assets): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const [kind, layout] of Object.entries(LAYOUTS)) {
    for (const file of assets[kind as AssetKind].values()) problems.push(...(await checkPicture(files, file, layout)));
  }
  for (const file of [...assets.sound.values(), ...assets.music.values(), ...assets.ambience.values()]) {
    if (SOUND_HEADER.test(await headOf(files, file))) continue;
    const message = 'The sound cannot be read: it is damaged, or in a format that browsers do not play.';
    problems.push({ severity: 'error', file, message, cure: 'Save it as Ogg, MP3 or WAV.' });
  }
  return problems;
}

export async function checkPicture(files: FileSource, file: string, layout?: Layout): Promise<Problem[]> {
  const size = await measureImage(files, { path: file });
  if (!size) {
    const message = 'The image cannot be read: it is damaged, or in a format that browsers do not show.';
    return [{ severity: 'error', file, message, cure: 'Save it as PNG.' }];
  }
  if (!layout || layout.fits(size)) return [];
  return [{ severity: layout.severity, file, message: `It is ${size.width}×${size.height}, but ${layout.wanted}.` }];
}

async function headOf(files: FileSource, file: string): Promise<string> {
  try {
    return String.fromCharCode(...(await files.read(file)).subarray(0, 4));
  } catch (error) {
    if (error instanceof ContentError) return '';
    throw error;
  }
}
