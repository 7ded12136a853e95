import type { Size } from '../tiled/image-size.ts';

export interface ViewportFit {
  /** Device pixels to a canvas pixel: a whole number. */
  scale: number;
  /** Canvas pixels to a map pixel: a power of two. */
  zoom: number;
  /** The canvas pixels that can be seen; those on the right and bottom edges may be cut. */
  visible: Size;
  /** A little more than `visible`, where that gives the element a whole size in CSS pixels too. */
  canvas: Size;
}

const ART_TILE = 16;
const IDEAL_TILES_IN_VIEW = (480 * 270) / (ART_TILE * ART_TILE);
const LEAST_TILES = { across: 15, down: 13 };
const MOST_SPARE_PIXELS = 24;
/** In CSS pixels. */
const LEAST_REM = 15;
/** Buttons that are grown for a finger take the room that they would have at this. */
const FINGER_REM = 20;
/** The smallest window that the style sheets are made for. */
const LEAST_REMS = { short: 19, long: 26 };

/**
 * How to fill an area of CSS pixels with a map. Without a tile size, a map pixel is as near to a CSS pixel as
 * whole device pixels allow.
 */
export function fitViewport(area: Size, pixelRatio: number, tileSize?: number): ViewportFit {
  const width = Math.max(1, Math.round(area.width * pixelRatio));
  const height = Math.max(1, Math.round(area.height * pixelRatio));
  const { scale, zoom } =
    tileSize === undefined
      ? { scale: Math.max(1, Math.round(pixelRatio)), zoom: 1 }
      : magnify({ width, height }, tileSize);
  const visible = { width: Math.ceil(width / scale), height: Math.ceil(height / scale) };
  const cssPixels = scale / pixelRatio;
  const canvas = { width: padToWhole(visible.width, cssPixels), height: padToWhole(visible.height, cssPixels) };
  return { scale, zoom, visible, canvas };
}

/** The interface's unit in CSS pixels: ten pixels of the art, unless that is too small to read or too large to fit. */
export function remFor(area: Size, pixelRatio: number, textSize: number): number {
  const usual = Math.max(LEAST_REM, (10 * fitViewport(area, pixelRatio, ART_TILE).scale) / pixelRatio);
  const [short, long] = [Math.min(area.width, area.height), Math.max(area.width, area.height)];
  return Math.max(Math.min(usual * textSize, short / LEAST_REMS.short, long / LEAST_REMS.long), 1);
}

/**
 * What a window lacks, for the style sheets. It is measured in rem, so that larger text counts as a smaller window.
 * A container query could say the same, but Chromium does not run one again when the rem changes.
 */
export function roomIn({ width, height }: Size, rem: number, hasTouch: boolean): string[] {
  const unit = hasTouch ? Math.max(rem, FINGER_REM) : rem;
  const lacks = {
    narrow: width < 30 * rem,
    low: height < 24 * unit,
    short: height < 22 * unit,
    small: width < 40 * unit || height < 20 * unit,
  };
  return Object.entries(lacks).flatMap(([name, holds]) => (holds ? name : []));
}

function magnify({ width, height }: Size, tileSize: number): { scale: number; zoom: number } {
  const idealTile = Math.sqrt((width * height) / IDEAL_TILES_IN_VIEW);
  const largestTile = Math.min(width / LEAST_TILES.across, height / LEAST_TILES.down);
  let zoom = 1;
  // Figures are drawn for 16 px tiles, and need that many canvas pixels on a map of smaller ones.
  while (tileSize * zoom < ART_TILE * 0.75) zoom *= 2;
  while (tileSize * zoom > largestTile && tileSize * zoom >= ART_TILE * 2) zoom /= 2;
  const tile = tileSize * zoom;
  return { scale: Math.max(1, Math.min(Math.round(idealTile / tile), Math.floor(largestTile / tile))), zoom };
}

/** Browsers round an element's size, and a canvas stretched by that fraction has a few uneven columns. */
function padToWhole(count: number, cssPixelsEach: number): number {
  for (let padded = count; padded <= count + MOST_SPARE_PIXELS; padded++) {
    const css = padded * cssPixelsEach;
    if (Math.abs(css - Math.round(css)) < 0.01) return padded;
  }
  return count;
}
