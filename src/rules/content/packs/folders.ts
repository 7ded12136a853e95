export const PACKS_FOLDER = 'public/packs';

export const packFolder = (pack: string): string => `${PACKS_FOLDER}/${pack}`;

/** The id of the pack that a file lies in. */
export const packOf = (path: string): string | undefined => /^public\/packs\/([^/]+)\//.exec(path)?.[1];

/** Whether a path lies in the game's maps/, or in a pack's. */
export const isInMaps = (path: string): boolean => /^(public\/packs\/[^/]+\/)?maps\//.test(path);

/** One of the game's folders or files, and then its counterpart in each pack. */
export const layersOf = (path: string, packs: readonly string[]): string[] => [
  path,
  ...packs.map((pack) => `${packFolder(pack)}/${path.replace(/^public\//, '')}`),
];
