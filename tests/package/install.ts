import { exec } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { ROOT } from '../e2e/support/command.ts';

/** Without what `npm run` adds, which would point an inner npm back at this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/i.test(name)),
);

export const shell = async (line: string, cwd: string) => (await promisify(exec)(line, { cwd, env })).stdout;

export async function packed(scratch: string): Promise<string> {
  await shell(`npm pack --silent --pack-destination "${scratch}"`, ROOT);
  return join(scratch, String(readdirSync(scratch).find((name) => name.endsWith('.tgz'))));
}

/** A repository of the files as they are now, so that work which is not yet committed is tested too. */
export async function gitUrl(scratch: string): Promise<string> {
  const repository = join(scratch, 'repository');
  const listed = await shell('git ls-files -z --cached --others --exclude-standard', ROOT);
  for (const path of listed.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, path), join(repository, path));
  }
  const identity = '-c user.name=Test -c user.email=test@example.invalid -c commit.gpgsign=false';
  await shell(`git init -q && git add -A && git ${identity} commit -q -m Snapshot`, repository);
  return `git+${pathToFileURL(repository).href}`;
}

/** Installs into a new project, and gives what launches that copy of the command. */
export async function install(scratch: string, source: string, flags: string) {
  const cwd = join(scratch, 'project');
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  await shell(`npm install --no-audit --no-fund --prefer-offline ${flags} "${source}"`, cwd);
  return { cwd, bin: join(cwd, 'node_modules/lanternfall/bin/lanternfall.js') };
}
