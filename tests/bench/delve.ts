// How deep the battle AI gets in the Delve: npx tsx tests/bench/delve.ts [RUNS]
import { DiskSource } from '../../src/cli/disk-source.ts';
import { loadContent } from '../../src/rules/content/load-content.ts';
import { gameOn, newDelve } from '../../src/rules/dungeons/run.ts';
import { TICKS_PER_SECOND } from '../../src/rules/explore/walk.ts';
import { levelOf } from '../../src/rules/stats/levels.ts';
import { Atlas } from '../../src/rules/world/atlas.ts';
import { Delver } from '../unit/rules/dungeons/delver.ts';

const files = new DiskSource('.');
const content = await loadContent(files);
const worlds = new Atlas(files, content);
const ends: number[] = [];
const floors: (Delver['tally'] & { depth: number; level: number })[] = [];

for (let run = 1; run <= Number(process.argv[2] ?? 20); run++) {
  const state = newDelve(worlds, { seed: `bench-${run}`, depth: 1 });
  const delver = new Delver(gameOn(worlds, state));
  while (state.activity.kind !== 'finished') {
    const [depth, level] = [delver.depth, levelOf(content, state.party[0])];
    await delver.playFloor();
    if (delver.depth > depth) floors.push({ ...delver.tally, depth, level });
  }
  ends.push(delver.depth);
  console.log(`bench-${run} ends on floor ${delver.depth}`);
}

const rows = [...new Set(floors.map(({ depth }) => depth))].map((depth) => {
  const passed = floors.filter((it) => it.depth === depth);
  const mean = (figure: (floor: (typeof floors)[number]) => number) =>
    Math.round((10 * passed.reduce((sum, it) => sum + figure(it), 0)) / passed.length) / 10;
  return {
    floor: depth,
    passed: passed.length,
    level: mean((it) => it.level),
    'seconds walking': mean((it) => it.ticks / TICKS_PER_SECOND),
    battles: mean((it) => it.battles),
    'rounds each': mean((it) => it.rounds / it.battles),
    turns: mean((it) => it.turns),
  };
});
console.table(rows);
ends.sort((a, b) => a - b);
console.log(`Runs end on floors ${ends.join(' ')}: the median is ${ends[ends.length >> 1]}.`);
