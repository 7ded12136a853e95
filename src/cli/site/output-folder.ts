import { lstatSync, mkdirSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parse } from 'jsonc-parser';
import { Refusal } from '../command.ts';
import { foldersAbove, isWithin, statOf } from '../disk-paths.ts';
import { shownPath } from '../print-problems.ts';

/** Lists what a build wrote, which is all that the next may remove. */
const RECORD = '.lanternfall-build.json';

const entryAt = (path: string) => lstatSync(path, { throwIfNoEntry: false });
const foldersBetween = (out: string, file: string) =>
  foldersAbove(file).filter((folder) => folder !== out && isWithin(out, folder));

function earlierOutput(out: string): string[] {
  if (statOf(out)?.isDirectory() === false) throw new Refusal(`${shownPath(out)} is a file, not a folder.`);
  const names = statOf(out) ? readdirSync(out) : [];
  if (names.length === 0) return [];
  const record: unknown = names.includes(RECORD) && parse(readFileSync(join(out, RECORD), 'utf8'));
  if (!Array.isArray(record)) {
    throw new Refusal(`${shownPath(out)} holds files that Lanternfall did not write. Choose a new or empty folder.`);
  }
  return record
    .filter((path) => typeof path === 'string')
    .map((path) => resolve(out, path))
    .filter((file) => file !== out && isWithin(out, file));
}

/** A link on the way would lead a write or a removal out of the folder. */
function obstacleTo(out: string, file: string, own: ReadonlySet<string>): string | undefined {
  const blocked = foldersBetween(out, file).findLast(
    (folder) => statOf(dirname(folder))?.isDirectory() && entryAt(folder)?.isDirectory() === false,
  );
  if (blocked) return blocked;
  const entry = entryAt(file);
  return entry && !(own.has(file) && entry.isFile()) ? file : undefined;
}

function remove(out: string, file: string): void {
  rmSync(file, { force: true });
  for (const folder of foldersBetween(out, file)) {
    if (entryAt(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  }
}

/** Replaces an earlier build. Files that the user has put beside it, such as a CNAME or a .git, stay. */
export function writeOutput(out: string, contents: ReadonlyMap<string, string | Uint8Array>): void {
  const own = new Set(earlierOutput(out));
  for (const file of [...own, ...[...contents.keys()].map((path) => join(out, path))]) {
    const obstacle = obstacleTo(out, file, own);
    if (obstacle) throw new Refusal(`${shownPath(obstacle)} is in the way, and Lanternfall did not write it. Move it.`);
  }
  for (const file of own) remove(out, file);
  mkdirSync(out, { recursive: true });
  // First, so that a build which is cut short can still be replaced.
  writeFileSync(join(out, RECORD), JSON.stringify([...contents.keys()]));
  for (const [path, content] of contents) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), content, { flag: 'wx' });
  }
}
