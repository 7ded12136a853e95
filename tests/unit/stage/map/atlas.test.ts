import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packAtlas } from '../../../../src/stage/map/atlas.ts';
import { pictureOf } from '../../../../src/stage/map/picture.ts';

const side = fc.integer({ min: 1, max: 150 });
const areaOf = (boxes: { width: number; height: number }[]) =>
  boxes.reduce((sum, { width, height }) => sum + width * height, 0);

function sheetOf(width: number, height: number, pageSize: number) {
  const [sheet] = packAtlas([{ width, height }], pageSize).sheets.values();
  return sheet;
}

test('every pixel of every image gets a place of its own within a page', () => {
  fc.assert(
    fc.property(fc.array(fc.record({ width: side, height: side }), { maxLength: 12 }), (images) => {
      const { pages, sheets } = packAtlas(images, 64);
      const parts = [...sheets.values()].flatMap((sheet) => sheet.parts);
      const taken = new Set<number>();
      for (const { page, at, width, height } of parts) {
        expect(at.x + width).toBeLessThanOrEqual(pages[page].width);
        expect(at.y + height).toBeLessThanOrEqual(pages[page].height);
        for (let y = at.y; y < at.y + height; y++) {
          for (let x = at.x; x < at.x + width; x++) taken.add((page * 64 + y) * 64 + x);
        }
      }
      expect(taken.size).toBe(areaOf(images));
      expect(pages.filter(({ width, height }) => width > 64 || height > 64)).toEqual([]);
    }),
  );
});

test('hundreds of small images share one page, with little waste', () => {
  const images = Array.from({ length: 400 }, (_, at) => ({ width: 16 + (at % 7) * 8, height: 16 + (at % 5) * 12 }));
  const { pages } = packAtlas(images, 4096);
  expect(pages).toHaveLength(1);
  expect(areaOf(pages)).toBeLessThan(areaOf(images) * 1.25);
});

test('a tile that straddles a cut in a vast image is drawn from both parts', () => {
  const { patches } = pictureOf(sheetOf(100, 16, 64), { x: 60, y: 0, width: 16, height: 16 });
  expect(patches.map(({ share }) => [share.x, share.width])).toEqual([
    [0, 0.25],
    [0.25, 0.75],
  ]);
});

test('a rectangle that runs off its image shows nothing of the neighbours', () => {
  const { width, patches } = pictureOf(sheetOf(20, 16, 64), { x: 12, y: 0, width: 16, height: 16 });
  expect(width).toBe(16);
  expect(patches).toMatchObject([{ source: { x: 12, width: 8 }, share: { x: 0, width: 0.5 } }]);
});
