import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { eventualPathOf, pathFrom } from '../disk-paths.ts';
import { DiskSource } from '../disk-source.ts';
import { editorFiles } from '../editors/json-schemas.ts';
import { tiledProject } from '../editors/tiled-project.ts';
import { OWN_LICENCE } from '../site/client.ts';
import { GAME_FILE, MAPS_FOLDER } from '../subject.ts';
import { namesFor } from './names.ts';

/** What a new game takes from the bundled one. The interface's own pictures are in the client. */
const BORROWED = [
  'maps/tilesets',
  'maps/templates',
  'public/audio',
  ...['figures', 'portraits', 'objects', 'icons', 'effects', 'tiles'].map((kind) => `public/art/${kind}`),
];

/** In starter/ the maps use the bundled game's tilesets and templates, so that Tiled opens them there too. */
const WAY_TO_BORROWED = '"../../maps/';

const setting = (json: string, key: string, value: string) => applyEdits(json, modify(json, [key], value, {}));

/** The files of a new game that is to lie in `folder`, by their paths from it. */
export async function starterFiles(root: string, folder: string): Promise<Map<string, string | Uint8Array>> {
  const { id, title } = namesFor(basename(folder));
  const [bundled, starter] = [new DiskSource(root), new DiskSource(join(root, 'starter'))];
  const files = new Map<string, string | Uint8Array>();
  for (const source of BORROWED) {
    for (const path of await bundled.list(source)) files.set(path, await bundled.read(path));
  }
  for (const path of await starter.list('')) {
    const text = readFileSync(starter.onDisk(path), 'utf8');
    if (path === GAME_FILE) files.set(path, setting(setting(text, 'id', id), 'title', title));
    else if (path === 'README.md')
      files.set(
        path,
        text.replace(/^# .*/, () => `# ${title}`),
      );
    else files.set(path, text.replaceAll(WAY_TO_BORROWED, '"'));
  }
  for (const [path, json] of editorFiles()) files.set(path, `${JSON.stringify(json, undefined, 2)}\n`);
  const bin = pathFrom(eventualPathOf(folder), eventualPathOf(join(root, 'bin/lanternfall.js')));
  files.set(`${MAPS_FOLDER}/${id}.tiled-project`, tiledProject(bin));
  files.set(OWN_LICENCE, readFileSync(join(root, 'LICENSE')));
  return files;
}
