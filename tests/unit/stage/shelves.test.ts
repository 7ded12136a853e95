import fc from 'fast-check';
import { expect, test } from 'vitest';
import { touch } from '../../../src/rules/world/solid.ts';
import { Shelves } from '../../../src/stage/actors/shelves.ts';

const side = fc.integer({ min: 1, max: 120 });

test('pictures that there is room for lie within the page, and never touch', () => {
  fc.assert(
    fc.property(fc.array(fc.record({ width: side, height: side })), (pictures) => {
      const shelves = new Shelves({ width: 100, height: 100 });
      const placed = pictures.flatMap((it) => (shelves.hasRoomFor(it) ? { ...it, ...shelves.place(it) } : []));
      for (const [index, one] of placed.entries()) {
        expect(Math.max(one.x + one.width, one.y + one.height)).toBeLessThanOrEqual(100);
        expect(placed.slice(0, index).filter((other) => touch(one, other))).toEqual([]);
      }
    }),
  );
});

test('a page takes as many figures as fit', () => {
  const [shelves, figure] = [new Shelves({ width: 2048, height: 2048 }), { width: 448, height: 128 }];
  let count = 0;
  for (; shelves.hasRoomFor(figure); count++) shelves.place(figure);
  expect(count).toBe(4 * 15);
});
