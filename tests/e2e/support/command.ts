import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const BIN = join(ROOT, 'bin/lanternfall.js');

export interface Launch {
  cwd?: string;
  /** The command's file, when it is not this checkout's. */
  bin?: string;
  /** Added to this process's own. */
  env?: Record<string, string>;
}

export interface Server {
  url: string;
  stop: () => Promise<void>;
}

/** Runs `lanternfall` to its end. */
export async function lanternfall(args: string[], { cwd, bin = BIN, env }: Launch = {}) {
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: { ...process.env, ...env } });
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status: child.exitCode, stdout, stderr };
}

/** Starts `lanternfall play` with the test preset on a free port, unless the arguments say otherwise. */
export const play = (args: string[], launch?: Launch) =>
  startServer(['play', '--no-open', '--port', '0', '--preset', 'test', ...args], launch);

/** Starts a command that serves, and waits for it to print its URL. */
export function startServer(args: string[], { cwd, bin = BIN, env }: Launch = {}): Promise<Server> {
  const child = spawn(process.execPath, [bin, ...args], { cwd, env: { ...process.env, ...env } });
  const closed = once(child, 'close');
  const stop = async () => {
    child.kill();
    await closed;
  };
  return new Promise((resolve, reject) => {
    let said = '';
    child.stderr.on('data', (chunk) => (said += chunk));
    child.stdout.on('data', (chunk) => {
      said += chunk;
      const url = /http:\/\/localhost:\d+\//.exec(said)?.[0];
      if (url) resolve({ url, stop });
    });
    closed.then(() => reject(new Error(`lanternfall ${args[0]} ended:\n${said}`)), reject);
  });
}
