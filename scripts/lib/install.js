import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { npm, readJson, root, TO_STDERR } from './run.js';

/** No dependency needs its install script, and this package's own build is left until it is wanted. */
export const INSTALL_FLAGS = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];

const RECORD = join(root, 'node_modules', '.package-lock.json');

function matchesLockFile() {
  const installed = readJson(RECORD).packages;
  return Object.entries(readJson(root, 'package-lock.json').packages).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  );
}

export function ensureInstalled() {
  const present = existsSync(RECORD);
  if (present && matchesLockFile()) return;
  console.error('Installing dependencies…');
  npm([present ? 'install' : 'ci', ...INSTALL_FLAGS], { stdio: TO_STDERR });
}
