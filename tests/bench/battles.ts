import { spawnSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { SMALL_GAME } from '../support/small-game.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** tsx names every closure as it is made, which slows the rules, so they are bundled as the command is and run by plain Node. */
export async function benchBattles() {
  const outDir = await mkdtemp(join(tmpdir(), 'lanternfall-bench-'));
  try {
    const rolldownOptions = { output: { entryFileNames: 'run.mjs' } };
    const ssr = 'tests/bench/battles/run.ts';
    await build({ root, mode: 'cli', logLevel: 'error', build: { ssr, outDir, license: false, rolldownOptions } });
    // On one core the collector would have no threads to help it.
    const flags = ['--single-threaded-gc', join(outDir, 'run.mjs'), SMALL_GAME];
    const { status } = spawnSync(process.execPath, flags, { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  } finally {
    await rm(outDir, { recursive: true, force: true });
  }
}
