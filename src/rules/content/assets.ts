import { baseName, extensionOf } from '../../tiled/paths.ts';
import type { Problem } from '../../tiled/problem.ts';
import { collision, pairsOf } from './packs/collision.ts';
import { layersOf } from './packs/folders.ts';

/** Pictures and sounds are known by their file's name, in one folder for each kind. */
const FOLDERS = {
  figure: 'public/art/figures',
  portrait: 'public/art/portraits',
  object: 'public/art/objects',
  icon: 'public/art/icons',
  effect: 'public/art/effects',
  sound: 'public/audio/sounds',
  music: 'public/audio/music',
  ambience: 'public/audio/ambience',
};

export type AssetKind = keyof typeof FOLDERS;
export type Assets = Record<AssetKind, ReadonlyMap<string, string>>;

export const assetFolder = (kind: AssetKind): string => FOLDERS[kind];

export const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, '');

const PICTURES = /png|webp|gif|jpe?g/i;
const SOUNDS = /ogg|mp3|wav/i;

/** The files of one kind, layer by layer. A pack has pictures, but no sounds. */
function filesOf(kind: AssetKind, paths: readonly string[], packs: readonly string[]): string[] {
  const isSound = FOLDERS[kind].startsWith('public/audio');
  return layersOf(FOLDERS[kind], isSound ? [] : packs).flatMap((folder) =>
    paths.filter((path) => path.startsWith(`${folder}/`) && (isSound ? SOUNDS : PICTURES).test(extensionOf(path))),
  );
}

export function findAssets(paths: readonly string[], packs: readonly string[] = []): Assets {
  const find = (kind: AssetKind) => new Map(filesOf(kind, paths, packs).map((path) => [stemOf(path), path]));
  return {
    figure: find('figure'),
    portrait: find('portrait'),
    object: find('object'),
    icon: find('icon'),
    effect: find('effect'),
    sound: find('sound'),
    music: find('music'),
    ambience: find('ambience'),
  };
}

/** The pictures that more than one pack has. */
export const assetCollisions = (paths: readonly string[], packs: readonly string[]): Problem[] =>
  (Object.keys(FOLDERS) as AssetKind[]).flatMap((kind) =>
    pairsOf(filesOf(kind, paths, packs).filter((path) => !path.startsWith(FOLDERS[kind])))
      .filter(([earlier, later]) => stemOf(earlier) === stemOf(later))
      .flatMap(([earlier, file]) =>
        collision(`the ${kind} "${stemOf(file)}"`, { verb: 'has', file: earlier }, { verb: 'has', file }),
      ),
  );
