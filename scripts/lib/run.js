import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** A step that has already said what went wrong, so that a stack trace would add nothing. */
export class StepFailed extends Error {}

export async function reportFailure(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof StepFailed)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/** Keeps stdout clean for a command whose own output may be piped. */
export const TO_STDERR = ['ignore', 2, 2];

export function run(label, command, args, options) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw new StepFailed(`${label} failed${error ? `: ${error.message}` : '.'}`);
}

/** On Windows npm is a batch file, which only a shell can start. */
export function npm(args, options) {
  const line = ['npm', ...args].join(' ');
  run(line, line, [], { shell: true, ...options });
}

/** Runs an installed package's command without its shim, which differs between systems. */
export function tool(packageName, args, options) {
  const folder = join(root, 'node_modules', packageName);
  const { bin } = readJson(folder, 'package.json');
  const file = typeof bin === 'string' ? bin : Object.values(bin)[0];
  run(packageName, process.execPath, [join(folder, file), ...args], options);
}
