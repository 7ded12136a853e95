import { baseName, extensionOf } from '../../tiled/paths.ts';

/** Pictures and sounds are known by their file's name, in one folder for each kind. */
const FOLDERS = {
  figure: 'public/art/figures',
  portrait: 'public/art/portraits',
  object: 'public/art/objects',
  icon: 'public/art/icons',
  effect: 'public/art/effects',
  sound: 'public/audio/sounds',
  music: 'public/audio/music',
};

export type AssetKind = keyof typeof FOLDERS;
export type Assets = Record<AssetKind, ReadonlyMap<string, string>>;

export const assetFolder = (kind: AssetKind): string => FOLDERS[kind];

export const stemOf = (path: string): string => baseName(path).replace(/\.[^.]*$/, '');

const PICTURES = /png|webp|gif|jpe?g/i;
const SOUNDS = /ogg|mp3|wav/i;

export function findAssets(paths: readonly string[]): Assets {
  const find = (kind: AssetKind, extensions: RegExp) =>
    new Map(
      paths
        .filter((path) => path.startsWith(`${FOLDERS[kind]}/`) && extensions.test(extensionOf(path)))
        .map((path) => [stemOf(path), path]),
    );
  return {
    figure: find('figure', PICTURES),
    portrait: find('portrait', PICTURES),
    object: find('object', PICTURES),
    icon: find('icon', PICTURES),
    effect: find('effect', PICTURES),
    sound: find('sound', SOUNDS),
    music: find('music', SOUNDS),
  };
}
