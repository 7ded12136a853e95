import { expect, test } from 'vitest';
import { findStart } from '../../../../src/rules/world/find-start.ts';
import { at } from '../support/drawing.ts';
import { worldOn } from '../support/game-on.ts';

async function startOn(drawing, options = {}) {
  const world = await worldOn(drawing, options);
  return world.terrain.cellOf(findStart(world).position);
}

/** A hall of ten cells by four, with something in its first row. */
const hall = (firstRow) => `${firstRow}${'\n. . . . . . . . . .'.repeat(3)}`;
const gate = { type: 'Spawn', name: 'gate' };

test('the start is the Spawn of that name, or else the first', async () => {
  expect(await startOn(`s . @`, { things: { s: gate } })).toEqual(at(2));
  expect(await startOn(`. . s`, { things: { s: gate } })).toEqual(at(2));
});

test('a start inside a wall moves to the nearest floor', async () => {
  expect(await startOn(`. # # # .`, { objects: [{ type: 'Spawn', name: 'start', x: 56, y: 8 }] })).toEqual(at(4));
});

test.each([
  { name: 'Player' },
  { name: 'player-start' },
  { name: 'Spawn Point' },
  { name: 'PlayerSpawnPoint' },
  { type: 'hero' },
])('on a stranger’s map it is the object %j', async (p) =>
  expect(await startOn(hall(`. p . . . . . . . .`), { things: { p }, visited: true })).toEqual(at(1)),
);

test('a stranger’s player counts before their monsters’ spawns', async () => {
  const things = { s: { type: 'Spawn', name: 'rats' }, p: { name: 'player' } };
  expect(await startOn(hall(`s . . . . . . . p .`), { things, visited: true })).toEqual(at(8));
});

test('a stranger’s start that is shut in is passed over', async () => {
  const drawing = `p # # # # # # # # #\n${hall(`# . . . . . . . . .`)}`;
  expect(await startOn(drawing, { things: { p: { name: 'player' } }, visited: true })).toEqual(at(4, 2));
});

test('with no mark it is on the widest floor, not in a closet in the middle', async () => {
  const start = await startOn(`
    . # # # # . . .
    # # # . # . . .
    # # # # # . . .`);
  expect(start.x).toBe(5);
});

test('a small island on a great empty map is found', async () => {
  const rows = Array.from({ length: 200 }, (_, y) =>
    Array.from({ length: 200 }, (_, x) => (x > 12 && x < 18 && y > 12 && y < 18 ? '.' : '_')).join(' '),
  );
  expect(await startOn(rows.join('\n'), { visited: true })).toEqual(at(17, 17));
});

test('a stranger’s map that paints only its walls is walked between them', async () => {
  const { terrain } = await worldOn(`# # # #\n# _ _ #\n# # # #`, { visited: true });
  expect([terrain.isClear(at(24, 24), at(40, 24)), terrain.fits(at(8, 24))]).toEqual([true, false]);
});
