import { expect, test } from 'vitest';
import { Wayfinder } from '../../../src/modes/explore/wayfinder.ts';
import { at } from '../rules/support/drawing.ts';
import { playOn } from '../rules/support/game-on.ts';

const SIDE = 60;
/** A wall runs down the middle, and is open only at its far end. */
const DETOUR = Array.from({ length: SIDE }, (_, y) =>
  Array.from({ length: SIDE }, (_, x) => (x === 30 && y < SIDE - 1 ? '#' : x === 29 && y === 0 ? '@' : '.')).join(' '),
).join('\n');
const [BEYOND, BELOW] = [at(31.5 * 16, 8), at(29.5 * 16, 200)];

async function setOut() {
  const play = await playOn(DETOUR);
  const wayfinder = new Wayfinder({ ...play.game, execute: (command) => play.must(command) });
  const seek = (place) => wayfinder.seek(place, () => play.must({ type: 'walk-to', place }));
  return { play, wayfinder, seek };
}

test('a plain walk begins at once', async () => {
  const { play, seek } = await setOut();
  seek(BELOW);
  expect(play.leader.route).toEqual([BELOW]);
});

test('a long search stops the leader, takes some frames, and finds the route that the rules would', async () => {
  const [{ play, wayfinder, seek }, plain] = [await setOut(), await playOn(DETOUR)];
  for (const it of [play, plain]) it.must({ type: 'walk-to', place: BELOW }).wait(5);
  seek(BEYOND);
  let frames = 0;
  for (; !play.leader.route && frames < 100; frames++) {
    play.wait(1);
    wayfinder.update();
  }
  expect(frames).toBeGreaterThan(3);
  expect(play.leader.route).toEqual(plain.must({ type: 'walk-to', place: BEYOND }).leader.route);
});

test('a later click takes the place of a search', async () => {
  const { play, wayfinder, seek } = await setOut();
  seek(BEYOND);
  seek(BELOW);
  for (let frame = 0; frame < 100; frame++) wayfinder.update();
  expect(play.leader.route).toEqual([BELOW]);
});
