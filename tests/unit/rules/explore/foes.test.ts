import { expect, test } from 'vitest';
import { distance } from '../../../../src/rules/vector.ts';
import { playOn } from '../support/game-on.ts';

const withFoe = (more = {}) => ({ things: { g: { type: 'Foe', encounter: 'goblin', roam: 0, sight: 4, ...more } } });
const spottings = (play) => play.told.filter(({ type }) => type === 'spotted').length;

test('a foe that sees the leader gives chase, and a battle begins when it catches up', async () => {
  const play = (await playOn(`@ . . . g`, withFoe())).wait(200);
  expect(play.told.map(({ type }) => type)).toEqual(['arrived', 'spotted', 'battle-began']);
  expect(play.the('foe').walking).toBe(false);
});

test('a party that has just arrived is left alone for two seconds', async () => {
  const play = await playOn(`@ g . .`, withFoe());
  expect([play.wait(119).doing, play.wait(1).doing]).toEqual(['exploring', 'fighting']);
});

test.each([`@ . . . . g`, `@ . # g`, `@|g`])(
  'a foe does not notice from too far, or through a wall: %s',
  async (drawing) => {
    const play = (await playOn(drawing, withFoe())).wait(400);
    expect([spottings(play), play.doing]).toEqual([0, 'exploring']);
  },
);

test('a foe follows round a corner', async () => {
  const play = await playOn(`@ . . . g\n. # # # #\n. . . . .`, withFoe());
  expect(play.wait(121).walkTo(2, 2).wait(200).doing).toBe('fighting');
  expect(spottings(play)).toBe(1);
});

test('a foe can be outrun, and then goes home', async () => {
  const play = await playOn(`. . . . . . . . . @ . . g`, withFoe());
  const { home } = play.the('foe').roamer;
  play.wait(121).steer(-1, 0, 60);
  expect(distance(play.the('foe').position, home)).toBeGreaterThan(32);
  expect(play.wait(600).doing).toBe('exploring');
  expect(distance(play.the('foe').position, home)).toBeLessThan(2);
});

test('a foe roams, within its range', async () => {
  const play = await playOn(`@ # . . . . . . .\n# # . . . g . . .\n# # . . . . . . .`, withFoe({ roam: 2 }));
  const { home } = play.the('foe').roamer;
  let furthest = 0;
  play.wait(3000, () => (furthest = Math.max(furthest, distance(play.the('foe').position, home))));
  expect(furthest).toBeGreaterThan(8);
  expect(furthest).toBeLessThanOrEqual(32);
});
