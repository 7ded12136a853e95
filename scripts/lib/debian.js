import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.js';

/** Debian itself: on Ubuntu the `chromium` package only points at a snap. */
export const canInstallDebianPackages = () =>
  process.getuid?.() === 0 &&
  existsSync('/etc/os-release') &&
  /^ID="?debian"?$/m.test(readFileSync('/etc/os-release', 'utf8'));

export function installDebianPackage(name) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get update', 'apt-get', ['update', '-qq'], { env });
  run(`Installing ${name}`, 'apt-get', ['install', '-y', '-qq', '--no-install-recommends', name], { env });
}
