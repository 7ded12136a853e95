import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lanternfall } from '../../e2e/support/command.ts';
import { newGame, scratchFolder, writeFiles } from './desk.ts';

async function simulate(...args: string[]) {
  const { status, stdout, stderr } = await lanternfall(['simulate', ...args]);
  const lines = stdout.trimEnd().split('\n');
  return { status, stderr, lines, report: stdout && JSON.parse(lines.at(-1)) };
}

function change(game: string, table: string, edit) {
  const path = `public/data/${table}.json`;
  writeFiles(game, { [path]: JSON.stringify(edit(JSON.parse(readFileSync(join(game, path), 'utf8')))) });
}

test('battles gives the win rate, rounds and skill use of each encounter, and then all of it as JSON', async () => {
  const game = await newGame();
  change(game, 'foes', (foes) => {
    const withStats = (stats) => ({ ...foes.wolf, stats: { ...foes.wolf.stats, ...stats } });
    return {
      ...foes,
      wolf: withStats({ health: 1, attack: 0 }),
      giant: withStats({ health: 9999, attack: 999, move: 20 }),
    };
  });
  change(game, 'encounters', (encounters) => ({ ...encounters, giant: { name: 'A giant', foes: ['giant'] } }));
  const { status, lines, report } = await simulate('battles', game, '--count', '3', '--seed', '5');
  expect([status, ...lines.slice(0, -1)]).toEqual([
    0,
    expect.stringMatching(/^wolves: won 100% of 3; \d+\.\d rounds \(\d+ to \d+\)$/),
    expect.stringMatching(/^ {2}uses a battle: [\w-]+ \d+\.\d\d/),
    expect.stringMatching(/^giant: won 0% of 3; /),
    expect.stringMatching(/^ {2}uses a battle: /),
  ]);
  expect(report).toMatchObject({
    seed: 5,
    battles: 6,
    stalled: 0,
    encounters: [
      { encounter: 'wolves', winRate: 1, outcomes: { victory: 3 } },
      { encounter: 'giant', winRate: 0, outcomes: { defeat: 3 } },
    ],
  });
});

test('the same seed gives the same battles, and another gives others', async () => {
  const game = await newGame();
  const run = async (seed) => (await simulate('battles', game, '--count', '4', '--seed', seed)).report.encounters;
  const [first, again, other] = await Promise.all(['1', '1', '100'].map(run));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('campaign plays a new game to its ending', async () => {
  const { status, report } = await simulate('campaign', await newGame());
  expect([status, report.completed]).toEqual([0, true]);
});

test.each([
  [[], "Say what to simulate: 'campaign' or 'battles'."],
  [['battles', '--count', '0'], "--count takes a number from 1 to 1000000, not '0'."],
  [['battles', '--count', '2.5'], "not '2.5'"],
  [['campaign', '--seed', 'lucky'], "--seed takes a whole number, not 'lucky'."],
])('%j is wrong usage', async (args, message) => {
  expect(await simulate(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message), report: '' });
});

test('a broken game is not played, and the fault is named', async () => {
  const game = await newGame();
  change(game, 'encounters', () => ({ wolves: { name: 'Wolves', foes: ['wlof'] } }));
  const stderr = expect.stringMatching(/encounters\.json.*There is no foe "wlof"/);
  expect(await simulate('battles', game)).toMatchObject({ status: 1, stderr, report: '' });
});

test('a folder that is no game is refused', async () => {
  expect(await simulate('battles', scratchFolder())).toMatchObject({
    stderr: expect.stringContaining('game.json'),
    report: '',
  });
});
