import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Past this a lock is abandoned even if some process has its holder's id, since ids are used again. */
const LONGEST_HOLD_MS = 10 * 60_000;

function isAbandoned(file) {
  try {
    const age = Date.now() - statSync(file).mtimeMs;
    const holder = Number(readFileSync(file, 'utf8'));
    if (!holder) return age > 2000;
    process.kill(holder, 0);
    return age > LONGEST_HOLD_MS;
  } catch (error) {
    return error.code === 'ESRCH';
  }
}

function tryToTake(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    if (isAbandoned(file)) rmSync(file, { force: true });
    return false;
  }
}

/** Does the work while no other process holds the same lock file. */
export async function withLock(file, work) {
  mkdirSync(dirname(file), { recursive: true });
  while (!tryToTake(file)) await sleep(25);
  try {
    return await work();
  } finally {
    rmSync(file, { force: true });
  }
}
