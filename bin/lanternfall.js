#!/usr/bin/env node
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withBuilt } from '../scripts/lib/built.js';
import { reportFailure, root } from '../scripts/lib/run.js';

await reportFailure(async () => {
  const { main } = await withBuilt('cli', (folder) => import(pathToFileURL(join(folder, 'main.js')).href));
  process.exitCode = await main(process.argv.slice(2), { root, withClient: withBuilt });
});
