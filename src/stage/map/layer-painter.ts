import type { Layer, MapObject, Point, Rect } from '../../tiled/model.ts';
import type { DrawList } from './draw-list.ts';

export interface LayerView {
  /** What the camera sees, in the layer's own pixels. */
  area: Rect;
  /** From the layer's pixels to the map's: its offset and parallax. */
  shift: Point;
  timeMs: number;
  hidden?: (object: MapObject) => boolean;
}

export interface LayerPainter {
  /** Adds what is in view. A standing layer sets the list's depth as it goes. */
  paint(list: DrawList, view: LayerView): void;
}

/** A layer's tint and opacity as `0xAARRGGBB`. */
export function tintOf({ tint, opacity }: Pick<Layer, 'tint' | 'opacity'>, ownOpacity = 1): number {
  const { r, g, b, a } = tint ?? { r: 255, g: 255, b: 255, a: 255 };
  const alpha = Math.max(0, Math.min(255, Math.round(a * opacity * ownOpacity)));
  // White means no tint at all, but a translucent white is a tint to Tiled.
  const blue = a < 255 ? Math.min(b, 254) : b;
  return ((alpha << 24) | (r << 16) | (g << 8) | blue) >>> 0;
}
