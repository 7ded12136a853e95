import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitViewport, remFor } from '../../../src/stage/viewport-fit.ts';

const area = fc.record({ width: fc.integer({ min: 320, max: 3840 }), height: fc.integer({ min: 240, max: 2160 }) });
const pixelRatio = fc.constantFrom(1, 1.25, 1.5, 1.75, 2, 3);
const tileSize = fc.integer({ min: 1, max: 512 });

test.each([
  [960, 540, 1, 2],
  [1920, 1080, 1, 4],
  [1536, 864, 1.25, 4],
  [1920, 1080, 2, 8],
])('a window of %i×%i at a pixel ratio of %d shows 480×270 at ×%i', (width, height, ratio, scale) => {
  expect(fitViewport({ width, height }, ratio, 16)).toMatchObject({
    scale,
    zoom: 1,
    visible: { width: 480, height: 270 },
  });
});

test('small tiles are enlarged on the canvas, and vast ones are reduced', () => {
  const zoomFor = (tile: number) => fitViewport({ width: 1280, height: 720 }, 1, tile).zoom;
  expect([4, 8, 16, 32, 128].map(zoomFor)).toEqual([4, 2, 1, 1, 0.25]);
});

test('with no tile size, a map pixel is a CSS pixel', () => {
  const visible = { width: 801, height: 603 };
  for (const ratio of [1, 2]) expect(fitViewport(visible, ratio)).toMatchObject({ scale: ratio, zoom: 1, visible });
});

test('a window of no size still has a canvas', () => {
  expect(fitViewport({ width: 0, height: 0 }, 1, 16).canvas).toEqual({ width: 1, height: 1 });
});

test('the canvas fills any window at a whole scale, and its element has a whole size', () => {
  fc.assert(
    fc.property(area, pixelRatio, tileSize, (window, ratio, tile) => {
      const { scale, visible, canvas } = fitViewport(window, ratio, tile);
      expect(scale % 1).toBe(0);
      for (const side of ['width', 'height']) {
        const overhang = visible[side] * scale - Math.round(window[side] * ratio);
        expect(overhang).toBeGreaterThanOrEqual(0);
        expect(overhang).toBeLessThan(scale);
        expect(canvas[side]).toBeGreaterThanOrEqual(visible[side]);
        const css = (canvas[side] * scale) / ratio;
        expect(css).toBeCloseTo(Math.round(css));
      }
    }),
  );
});

test('any window shows enough tiles to play, each large enough to see', () => {
  fc.assert(
    fc.property(area, pixelRatio, tileSize, (window, ratio, tile) => {
      const { zoom, visible } = fitViewport(window, ratio, tile);
      expect(tile * zoom).toBeGreaterThanOrEqual(12);
      expect(Math.min(visible.width, visible.height) / (tile * zoom)).toBeGreaterThan(7);
    }),
  );
});

test.each([
  ['a desktop', 1920, 1080, 1, 1, 40],
  ['larger text', 1920, 1080, 1, 1.4, 56],
  ['a phone of coarse pixels, where the art is too small to read', 360, 640, 1, 1, 15],
  ['a phone in the largest text, as far as there is room', 380, 640, 2, 1.4, 20],
])("the interface's unit for %s", (_, width, height, pixelRatio, textSize, rem) => {
  expect(remFor({ width, height }, pixelRatio, textSize)).toBe(rem);
});
