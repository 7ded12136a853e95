// Prints the tables of docs/campaign.md: `npm run balance [-- SEEDS [--thorough]]`.
import { loadGame } from '../../src/cli/load-game.ts';
import { ROOT } from '../e2e/support/command.ts';
import { bossesOf, runCampaign, withPlainAttacks } from '../support/campaign-run.ts';

const seeds = Array.from({ length: Number(process.argv[2] ?? 20) }, (_, index) => index + 1);
const isThorough = process.argv.includes('--thorough');
const setting = await loadGame(ROOT);
const bosses = bossesOf(setting.content);
const mean = (values) => values.reduce((sum, it) => sum + it, 0) / values.length;
const span = (values) => [...new Set([Math.min(...values), Math.max(...values)])].join('–');

const runs = seeds.map((seed) => {
  const run = runCampaign(setting, seed, isThorough);
  const defeats = run.battles.filter(({ outcome }) => outcome === 'defeat').length;
  console.error(
    `seed ${seed}: ${run.completed ? 'finished' : `stuck on ${run.state.map}`}, ${run.battles.length} battles, ` +
      `${defeats} lost, ${run.quests.length} quests, ${run.walkingMinutes} minutes of walking`,
  );
  return run;
});

console.log('| Encounter | Level | Won at the first try | Rounds | Health left | Won by plain attacks |');
console.log('| --- | --: | --: | --: | --: | --: |');
for (const id of new Set(runs.flatMap(({ battles }) => battles.map(({ encounter }) => encounter)))) {
  const firsts = runs.flatMap(({ battles }) => battles.find(({ encounter }) => encounter === id) ?? []);
  const wins = firsts.filter(({ outcome }) => outcome === 'victory');
  const plain = bosses.includes(id) && firsts.filter(({ opening }) => withPlainAttacks(opening) === 'victory');
  const cells = [
    `\`${id}\``,
    span(firsts.map(({ level }) => level)),
    `${wins.length} of ${firsts.length}`,
    mean(firsts.map(({ rounds }) => rounds)).toFixed(1),
    `${Math.round(mean(firsts.map(({ left }) => left)) * 100)}%`,
    plain ? `${plain.length} of ${firsts.length}` : '',
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
const finished = runs.filter(({ completed }) => completed).length;
console.log(`\nFinished ${finished} of ${runs.length}.`);
process.exitCode = finished === runs.length ? 0 : 1;
