import { expect, test } from 'vitest';
import { FRAMES_TO_A_CHECK } from '../../../src/tools/assertions/assertions.ts';
import { content } from '../rules/support/small-game.ts';
import { tooled } from './support.ts';

const [ITEM] = Object.keys(content.items);

test.each([
  ['gold is whole and not owed (-3)', ({ state }) => (state.gold = -3)],
  ['an item is in one place only (item-', (play) => play.state.bag.push(play.give(ITEM))],
  ['no flag is set twice (lit)', ({ state }) => state.flags.push('lit', 'lit')],
  ['the leader stands on floor (at 1,1)', ({ leader }) => (leader.position = { x: 1, y: 1 })],
  ['the weather is a known one (hail)', ({ state }) => (state.weather = 'hail')],
  ['the state is plain data (state.beaten.wolf is NaN)', ({ state }) => (state.beaten.wolf = NaN)],
  ['the state is plain data (state.uniques is no plain object)', ({ state }) => (state.uniques = new Set())],
])('it is found when it is not true that %s', async (breach, spoil) => {
  const { play, say } = tooled();
  expect(await say('assert')).toBe('Every invariant holds.');
  spoil(play);
  expect(await say('assert')).toContain(breach);
});

test('a breach stops the game at the next command, and names that, the map and all that is wrong', async () => {
  const { play, say, traced } = tooled();
  await say('battle start wolves');
  const [one, other] = play.battle.units.filter(({ side }) => side === 'foes');
  Object.assign(one, { cell: other.cell, health: 900 });
  expect(() => play.do({ type: 'face', facing: 'up' })).toThrow(
    [
      'After the command "face facing=up", on village, it is no longer true that:',
      `- nobody shares a cell (${other.cell.x},${other.cell.y})`,
      `- health is whole and in bounds (${one.id} has 900 of ${one.stats.health})`,
    ].join('\n'),
  );
  expect(traced().at(-1)).toBe('face facing=up');
});

test('ticks are checked once a second, a cheat at once, and nothing once they are off', async () => {
  const { play, say } = tooled();
  play.state.gold = 0.5;
  play.wait(FRAMES_TO_A_CHECK - 1);
  expect(() => play.wait(1)).toThrow('"tick", or one of the 59 ticks and steerings before it');
  await expect(say('weather fog')).rejects.toThrow('After the cheat "weather fog"');
  await say('assert off');
  expect(() => play.wait(2 * FRAMES_TO_A_CHECK)).not.toThrow();
});

test('none is broken as the autopilot plays the game to its end', () => {
  const { play } = tooled();
  for (let left = 200_000; left > 0 && play.doing !== 'finished'; left--) play.do(play.autopilotsCommand());
  expect(play.doing).toBe('finished');
});
