import { sep } from 'node:path';
import { checkGame } from '../rules/check/check-game.ts';
import { checkVisit } from '../rules/check/check-visit.ts';
import { proveGame } from '../rules/proof/prove.ts';
import { describeProof } from '../rules/proof/report/describe-proof.ts';
import type { DeadEnd } from '../rules/proof/report/dead-ends.ts';
import { loadMap } from '../tiled/load-map.ts';
import type { Problem } from '../tiled/problem.ts';
import { DiskSource } from './disk-source.ts';
import type { Inventory } from './site/inventory.ts';
import { isWorld } from './site/tracer.ts';

/** With absolute paths. */
export interface Verdict {
  problems: DeadEnd[];
  /** When one map of a game was asked about, what is wrong with the rest. */
  elsewhere: Problem[];
  /** A sentence or two on whether the game can be completed. */
  proved: string;
}

const MAP_ALONE = 'Whether a game can be completed is not asked of one map.';

/** What is wrong with a game, or with one of its maps or worlds, and what a site could not carry. */
export async function problemsOfGame(root: string, inventory: Inventory, only?: string): Promise<Verdict> {
  const disk = new DiskSource(root);
  const { problems, partsOf, source } = await checkGame(disk);
  const onDisk = <T extends { file: string }>(it: T): T => ({ ...it, file: disk.onDisk(it.file) });
  const all = [...problems.map(onDisk), ...inventory.withheld];
  if (only === undefined) {
    if (!source) return { problems: all, elsewhere: [], proved: 'Not proven: the errors must be mended first.' };
    const proof = proveGame(source);
    const deadEnds = proof.problems.map((it) => onDisk({ ...it, steps: it.steps?.map(onDisk) }));
    return { problems: [...all, ...deadEnds], elsewhere: [], proved: describeProof(proof) };
  }

  const path = (await disk.locate(only)) ?? only;
  const isAtFault = problems.some(({ file }) => file === path);
  // The loader says best what a file is, if it is no map.
  if (!partsOf.has(path) && !isWorld(path) && !isAtFault)
    await loadMap(new DiskSource('.'), slashed(disk.onDisk(path)));
  const parts = new Set([path, ...(partsOf.get(path) ?? [])].map((part) => disk.onDisk(part)));
  return {
    problems: all.filter(({ file }) => parts.has(file)),
    elsewhere: all.filter(({ file }) => !parts.has(file)),
    proved: MAP_ALONE,
  };
}

const slashed = (path: string) => path.split(sep).join('/');

/** The map is named by its absolute path, so that a Tiled project is found however far above it lies. */
export async function problemsOfVisit(file: string, hostGame: string): Promise<Verdict> {
  const problems = await checkVisit(new DiskSource('.'), slashed(file), new DiskSource(hostGame));
  const here = ` ${slashed(process.cwd())}/`;
  return {
    problems: problems.map((it) => ({ ...it, message: it.message.replaceAll(here, ' ') })),
    elsewhere: [],
    proved: MAP_ALONE,
  };
}
