import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ensureInstalled, INSTALL_FLAGS } from './install.js';
import { withLock } from './lock.js';
import { npm, readJson, root, run, TO_STDERR, tool } from './run.js';
import { fingerprintOf, outputOf } from './targets.js';

const WORK = join(root, 'dist', '.work');

function buildIfStale(target) {
  const output = outputOf(target);
  const record = join(WORK, `${target}.fingerprint`);
  const fingerprint = fingerprintOf(target);
  if (existsSync(output) && existsSync(record) && readFileSync(record, 'utf8') === fingerprint) return;

  ensureInstalled();
  console.error(`Building the ${target === 'cli' ? 'command' : `${target} client`}…`);
  rmSync(record, { force: true });
  tool('vite', ['build', '--mode', target, '--outDir', output, '--emptyOutDir', '--logLevel', 'warn'], {
    stdio: TO_STDERR,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  writeFileSync(record, fingerprint);
}

/** A package installed from git with scripts turned off arrives as sources. The tools never enter it. */
function buildElsewhere() {
  const built = join(root, 'dist');
  if (existsSync(built)) return;
  console.error('Lanternfall was installed without its build step. Building it now, once…');
  const workshop = mkdtempSync(join(tmpdir(), 'lanternfall-build-'));
  try {
    const sources = ['package.json', ...readJson(root, 'package.json').files];
    for (const path of sources.filter((source) => existsSync(join(root, source)))) {
      cpSync(join(root, path), join(workshop, path), { recursive: true });
    }
    npm(['install', '--global=false', '--package-lock', ...INSTALL_FLAGS], { cwd: workshop, stdio: TO_STDERR });
    run('The build', process.execPath, ['scripts/build.js'], { cwd: workshop, stdio: TO_STDERR });
    cpSync(join(workshop, 'dist'), `${built}.partial`, { recursive: true });
    renameSync(`${built}.partial`, built);
  } finally {
    rmSync(workshop, { recursive: true, force: true });
  }
}

/**
 * Calls `use` with the folder that holds an up-to-date build of the target.
 * In a checkout another process may rebuild it as soon as `use` has settled, so read all that is needed by then.
 */
export async function withBuilt(target, use) {
  // npm never packs a lock file.
  const isCheckout = existsSync(join(root, 'package-lock.json'));
  if (isCheckout) {
    return withLock(join(WORK, `${target}.lock`), () => {
      buildIfStale(target);
      return use(outputOf(target));
    });
  }
  if (!existsSync(outputOf(target))) await withLock(join(root, 'dist.lock'), buildElsewhere);
  return use(outputOf(target));
}
