import Flatbush from 'flatbush';
import type { MapObject, ObjectLayer, Rect } from '../../tiled/model.ts';
import type { Sorting } from './band.ts';
import type { DrawList } from './draw-list.ts';
import { type LayerPainter, type LayerView, tintOf } from './layer-painter.ts';
import type { Figure, MapArt } from './map-art.ts';
import { frameAt } from './picture.ts';
import { boundsOf } from './placement.ts';

interface Item extends Figure {
  object: MapObject;
  bounds: Rect;
  tint: number;
  order: number;
}

/** Draws the tile and text objects that are in view, found through a spatial index. */
export class ObjectLayerPainter implements LayerPainter {
  private readonly items: Item[] = [];
  private readonly index: Flatbush | undefined;

  constructor(
    private readonly layer: ObjectLayer,
    art: MapArt,
    shown: (object: MapObject) => boolean,
    private readonly sorting?: Sorting,
  ) {
    const objects = layer.objects.filter((object) => object.visible && shown(object));
    if (layer.drawOrder === 'topdown') objects.sort((a, b) => a.y - b.y);
    for (const object of objects) {
      const figure = art.object(object);
      if (!figure) continue;
      // Tiled tints images, not text.
      const tint = tintOf(object.shape.kind === 'text' ? { opacity: layer.opacity } : layer, object.opacity);
      this.items.push({ ...figure, object, bounds: boundsOf(figure.placement), tint, order: this.items.length });
    }
    if (this.items.length === 0) return;
    this.index = new Flatbush(this.items.length);
    for (const { bounds } of this.items) {
      this.index.add(bounds.x, bounds.y, bounds.x + bounds.width, bounds.y + bounds.height);
    }
    this.index.finish();
  }

  /**
   * Moves each object's feet down to those of whatever Tiled draws it over, in this layer or the ones beneath,
   * so that sorting by feet leaves a sign in front of its wall.
   */
  keepTiledOrder(beneath: readonly ObjectLayerPainter[]): void {
    for (const item of this.items) {
      const { x, y, width, height } = item.bounds;
      for (const other of [...beneath, this]) {
        const dx = this.layer.offset.x - other.layer.offset.x;
        const dy = this.layer.offset.y - other.layer.offset.y;
        // Things that merely touch do not overlap.
        for (const under of other.within({ x: x + dx + 0.5, y: y + dy + 0.5, width: width - 1, height: height - 1 })) {
          if (other !== this || under.order < item.order) item.feet = Math.max(item.feet, under.feet - dy);
        }
      }
    }
  }

  paint(list: DrawList, { area, shift, timeMs, hidden }: LayerView): void {
    for (const { object, flipbook, placement, feet, tint } of this.within(area).sort((a, b) => a.order - b.order)) {
      const picture = frameAt(flipbook, timeMs);
      if (!picture || hidden?.(object)) continue;
      if (this.sorting) list.depth = shift.y + feet;
      list.tint = tint;
      list.add(picture, placement, shift.x, shift.y);
    }
  }

  private within({ x, y, width, height }: Rect): Item[] {
    const found = this.index?.search(x, y, x + width, y + height) ?? [];
    return found.map((order) => this.items[order]).filter((item) => item !== undefined);
  }
}
