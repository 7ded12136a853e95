import { cpus } from 'node:os';
import { DiskSource } from '../../../src/cli/disk-source.ts';
import { playBattle } from '../../../src/rules/autopilot/play-battle.ts';
import { stageBattle } from '../../../src/rules/autopilot/stage-battle.ts';
import { chooseCommands } from '../../../src/rules/combat/tactics.ts';
import { loadContent } from '../../../src/rules/content/load-content.ts';
import { Atlas } from '../../../src/rules/world/atlas.ts';
import { wildBattle } from '../../unit/rules/support/arenas.ts';
import { strikeNearest } from '../../unit/rules/support/strike-nearest.ts';
import { crowdedTurns, slicesOf, timeDecisions, timeForecasts } from './decisions.ts';
import { cpuSecondsOf, percentile } from './timing.ts';

const BATTLES = 1000;

const files = new DiskSource(process.argv[2]);
const content = await loadContent(files);
const worlds = await new Atlas(files, content).loadAll();
const rounded = (value: number) => Number(value.toPrecision(3));

/** The bundled encounters in turn, each set up from a new game. */
function playOrdinaryBattles(decide): void {
  const encounters = Object.keys(content.encounters);
  for (let seed = 0; seed < BATTLES; seed++) {
    const battle = stageBattle({ content, worlds }, encounters[seed % encounters.length], seed);
    playBattle(battle, { decide });
    if (!battle.outcome) throw new Error(`The battle with seed ${seed} stalled.`);
  }
}

const rowOf = (times: number[]) => ({
  count: times.length,
  'median (ms)': rounded(percentile(times, 50)),
  '95th (ms)': rounded(percentile(times, 95)),
  'longest (ms)': rounded(percentile(times, 100)),
});

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
// Before anything else, while none of the AI has been compiled.
const coldSlices = slicesOf(wildBattle(content, 0, 10));
const turns = crowdedTurns(content);
const decisions = timeDecisions(turns);
const forecasts = timeForecasts(turns);
console.log('\nFour heroes and ten foes');
console.table({
  'AI decision': rowOf(decisions.ours),
  "AI decision, heroes' turns only": rowOf(decisions.heroes),
  'Baseline: strike the nearest': rowOf(decisions.nearest),
  'Baseline: forecast every plan': rowOf(decisions.everything),
  'Slice of thought': rowOf(decisions.slices),
  'Slice of the first thought of all': rowOf(coldSlices),
  Forecast: rowOf(forecasts.ours),
  'Baseline: forecast on a deep copy': rowOf(forecasts.copying),
});

const seconds = cpuSecondsOf(() => playOrdinaryBattles(chooseCommands));
const baseline = cpuSecondsOf(() => playOrdinaryBattles(strikeNearest));
console.log(`\n${BATTLES} ordinary battles`);
console.table({
  AI: { 'CPU (s)': rounded(seconds) },
  'Baseline: strike the nearest': { 'CPU (s)': rounded(baseline) },
});

for (const [target, figure, most, unit] of [
  ['AI decision, 95th percentile', percentile(decisions.ours, 95), 16, 'ms'],
  ["AI decision on heroes' turns, 95th percentile", percentile(decisions.heroes, 95), 16, 'ms'],
  ['Longest slice of thought', percentile(decisions.slices, 100), 4, 'ms'],
  ['Longest forecast', percentile(forecasts.ours, 100), 1, 'ms'],
  [`${BATTLES} ordinary battles`, seconds, 60, 's'],
] as const) {
  console.log(`${figure < most ? 'met   ' : 'MISSED'} ${target}: ${rounded(figure)} ${unit} (under ${most})`);
  if (figure >= most) process.exitCode = 1;
}
