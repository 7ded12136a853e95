import { describe, expect, test } from 'vitest';
import { distance } from '../../../../src/rules/vector.ts';
import { at } from '../support/drawing.ts';
import { playOn } from '../support/game-on.ts';

const YARD = `
  . . . . .
  . . . . .
  . . @ . .
  . . . . .
  . . . . .`;

const lengthOf = (from, route) =>
  route.reduce((sum, place, index) => sum + distance(route[index - 1] ?? from, place), 0);

describe('steering', () => {
  test.each([
    [1, 0],
    [0, -1],
    [-1, 1],
    [0.2, 0.05],
    [-300, 700],
  ])('goes at one speed towards %d,%d', async (x, y) => {
    const play = (await playOn(YARD)).steer(x, y, 20);
    const scale = 30 / Math.hypot(x, y);
    expect(play.leader.position).toEqual(at(expect.closeTo(40 + x * scale), expect.closeTo(40 + y * scale)));
  });

  test.each([
    [0.75, 22.5],
    [0.01, 15],
    [9, 30],
  ])('at a pace of %d, which is kept between a half and the whole, covers %d pixels', async (pace, pixels) => {
    const play = (await playOn(YARD)).must({ type: 'steer', direction: at(1), pace }).wait(20);
    expect(play.leader.position.x).toBeCloseTo(40 + pixels);
  });

  test('covers as many tiles whatever their size', async () => {
    expect((await playOn(YARD, { tileWidth: 48, tileHeight: 48 })).steer(1, 0, 20).leader.position.x).toBeCloseTo(
      70 * 3,
    );
  });

  test('stops against a wall', async () => {
    expect((await playOn(`@ . #`)).steer(1, 0, 60).leader).toMatchObject({ position: at(27, 8), walking: false });
  });

  test('slides along a wall at full speed, without catching between its tiles', async () => {
    const play = (await playOn(`# # # # # # #\n@ . . . . . .`)).steer(0, -1, 5).steer(1, -1, 50);
    expect(play.leader.position).toEqual(at(expect.closeTo(8 + 75), expect.closeTo(21)));
  });

  test('rounds a corner that it has only clipped', async () => {
    const play = await playOn(`. . # . .\n@ . . . .`);
    expect(play.steer(0, -1, 5).steer(1, 0, 60).cell).toEqual(at(4, 1));
  });

  test('does not wander off along a wall that it meets head on', async () => {
    expect((await playOn(`. . #\n@ . #\n. . #`)).steer(1, 0, 60).leader.position).toEqual(at(27, 24));
  });

  test('comes to rest in a corner', async () => {
    expect((await playOn(YARD)).steer(1, 1, 90).leader).toMatchObject({
      position: at(expect.closeTo(75, 0), expect.closeTo(75, 0)),
      walking: false,
    });
  });

  test.each([0.3, 0.6, 1])('does not shiver in the nook between a wall and a slanting one: 1,%d', async (y) => {
    const objects = [{ type: 'Wall', x: 40, y: 80, polyline: [at(0, 0), at(40, -25)] }];
    const play = (await playOn(YARD, { objects })).steer(1, y, 400);
    const { position } = play.leader;
    expect(play.wait(1).leader.position).toEqual(position);
  });

  test('takes over from a click, while letting go does not', async () => {
    const play = await playOn(YARD);
    play.click(4, 4);
    expect(play.steer(0, 0, 1).leader.route).toHaveLength(1);
    expect(play.steer(-1, 0, 1).leader.route).toBeUndefined();
  });

  test('a new heading breaks nobody’s stride', async () => {
    const play = (await playOn(`. . @ . . . .`, { party: ['warden', 'ranger'] })).steer(1, 0, 15).steer(1, 0.1, 0);
    expect(play.state.party.map(({ walking }) => walking)).toEqual([true, true]);
  });

  test.each([
    { type: 'steer', direction: at(NaN) },
    { type: 'walk-to', place: at(Infinity) },
  ])('refuses $type to nowhere', async (command) => {
    expect((await playOn(YARD)).do(command).refusal).toBe('no-way');
  });
});

describe('a click', () => {
  test('in the open is one straight leg', async () => {
    const play = await playOn(YARD);
    expect(play.click(4, 1).messages).toEqual([{ type: 'heading', place: at(72, 24) }]);
    expect(play.leader.route).toEqual([at(72, 24)]);
  });

  test('behind a wall is a few legs, pulled tight round it', async () => {
    const play = await playOn(`
      @ . . . . # . . . . .
      . . . . . # . . . . .
      . . . . . # . . . . .
      . . . . . . . . . . .
      . . . . . . . . . . .`);
    play.click(10, 0);
    const tight = lengthOf(at(8, 8), [at(78, 53), at(98, 53), at(168, 8)]);
    expect(play.leader.route.length).toBeLessThanOrEqual(4);
    expect(lengthOf(at(8, 8), play.leader.route)).toBeLessThan(tight * 1.06);
    expect(play.finishRoute().cell).toEqual(at(10, 0));
  });

  test('goes round a thin wall', async () => {
    expect((await playOn(`@|.\n.|.\n. .`)).walkTo(1, 0).cell).toEqual(at(1, 0));
  });

  test('goes round a gap that is too narrow', async () => {
    const fence = (y, length) => ({ type: 'Wall', x: 36, y, polyline: [at(0, 0), at(0, length)] });
    const play = await playOn(`. . . . .\n@ . . . .\n. . . . .\n. . . . .`, { objects: [fence(0, 20), fence(28, 20)] });
    expect(play.walkTo(4, 1).cell).toEqual(at(4, 1));
  });

  test('finds a passage one tile wide when tiles are oblong', async () => {
    const drawing = `${'. # # # .\n'.repeat(7)}. . . . .\n@ # # # .`;
    expect((await playOn(drawing, { tileWidth: 32, tileHeight: 33 })).walkTo(4, 8).cell).toEqual(at(4, 8));
  });

  test('that cannot be reached leads as near as one can get', async () => {
    expect((await playOn(`@ . . ~ .`)).walkTo(4).cell).toEqual(at(2));
  });

  test('however far off the map leads to its edge', async () => {
    expect((await playOn(`@ . . .`)).walkTo(1e300).cell).toEqual(at(3));
  });
});

describe('followers', () => {
  const party = ['warden', 'ranger', 'lamplighter', 'stormcaller'];
  const columns = (play) => play.state.party.map(({ position }) => play.terrain.cellOf(position).x);

  test('arrive lined up behind the leader, and keep about a tile apart', async () => {
    const play = await playOn(`. . . @ . . . . .`, { party });
    expect(columns(play)).toEqual([3, 2, 1, 0]);
    expect(columns(play.walkTo(8))).toEqual([8, 7, 6, 5]);
  });

  test('never trap the leader in a dead end', async () => {
    const play = (await playOn(`@ . . . . #`, { party })).steer(1, 0, 60);
    expect(play.steer(-1, 0, 45).cell).toEqual(at(0));
  });

  test('follow round corners, and stand still once the leader does', async () => {
    const play = (await playOn(`@ # . . . . .\n. # . # # # #\n. . . # # # #`, { party })).walkTo(6, 0).wait(2);
    expect(columns(play)).toEqual([6, 5, 4, 3]);
    expect(play.state.party.filter(({ walking }) => walking)).toEqual([]);
  });

  test.each([
    ['walk round to rejoin the leader', `@ . # . . . .\n. . # . . . .\n. . . . . . .`],
    ['reappear when they are cut off', `@ . # . . . .`],
  ])('%s', async (_, drawing) => {
    const play = await playOn(drawing, { party: ['warden', 'ranger'] });
    play.state.party[1].position = at(104, 8);
    expect(columns(play.wait(180))[1]).toBeLessThanOrEqual(1);
  });
});
