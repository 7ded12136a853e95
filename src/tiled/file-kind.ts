import { decodeText } from './decode-text.ts';
import type { FileSource } from './files.ts';
import { extensionOf } from './paths.ts';
import { ContentError } from './problem.ts';
import { parseDocument, type FileKind } from './read/document.ts';

export type { FileKind };

const KINDS: Readonly<Record<string, FileKind>> = {
  '.tmx': 'map',
  '.tmj': 'map',
  '.tsx': 'tileset',
  '.tsj': 'tileset',
  '.tx': 'template',
  '.tj': 'template',
  '.world': 'world',
  '.tiled-project': 'project',
};

/**
 * Which of Tiled's files this is, if any. Only `.json` and `.xml` are read, since they may be anything.
 * A damaged one that still looks like a map counts as one, so that loading it reports the damage.
 */
export async function fileKind(files: FileSource, path: string): Promise<FileKind | undefined> {
  const extension = extensionOf(path);
  if (extension !== '.json' && extension !== '.xml') return KINDS[extension];
  let text = '';
  try {
    text = decodeText(await files.read(path), path);
    return parseDocument(text, path).kind;
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    return /<map\s[^<>]*tilewidth|"(tilelayer|nextobjectid|compressionlevel)"/.test(text) ? 'map' : undefined;
  }
}
