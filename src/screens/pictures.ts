import type { Library } from '../services/files/library.ts';

/** The URL of a portrait, which is named for its figure, or of an icon. */
export function pictureOf(library: Library, kind: 'portrait' | 'icon', id: string | undefined): string | undefined {
  const path = library.content.assets[kind].get(id ?? '');
  return path === undefined ? undefined : library.urlOf(path);
}
