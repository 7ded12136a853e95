import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathFrom } from '../disk-paths.ts';
import type { Installation, Preset } from '../installation.ts';

export const PAGE = 'index.html';
export const OWN_LICENCE = 'lanternfall-licence.txt';

/** The client's files by their paths in a site. They are held in memory, so a rebuild cannot disturb a server. */
export interface Client extends ReadonlyMap<string, Buffer> {
  /** The folder of the installation that it is from. */
  readonly kit: string;
  /** In milliseconds since 1970. */
  readonly compiledMs: number;
}

export function loadClient(installation: Installation, preset: Preset): Promise<Client> {
  return installation.withClient(preset, (folder) => {
    const client = new Map([[OWN_LICENCE, readFileSync(join(installation.root, 'LICENSE'))]]);
    for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
      const file = join(entry.parentPath, entry.name);
      if (entry.isFile()) client.set(pathFrom(folder, file), readFileSync(file));
    }
    return Object.assign(client, { kit: installation.root, compiledMs: statSync(join(folder, PAGE)).mtimeMs });
  });
}
