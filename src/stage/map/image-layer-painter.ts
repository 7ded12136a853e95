import type { ImageLayer } from '../../tiled/model.ts';
import type { Sorting } from './band.ts';
import type { DrawList } from './draw-list.ts';
import { type LayerPainter, type LayerView, tintOf } from './layer-painter.ts';
import type { MapArt } from './map-art.ts';
import type { Picture } from './picture.ts';
import { placeUpright } from './placement.ts';

export class ImageLayerPainter implements LayerPainter {
  private readonly picture: Picture | undefined;

  constructor(
    private readonly layer: ImageLayer,
    art: MapArt,
    private readonly sorting?: Sorting,
  ) {
    this.picture = art.whole(layer);
  }

  paint(list: DrawList, { area, shift }: LayerView): void {
    const { picture, layer } = this;
    if (!picture) return;
    const placement = placeUpright(picture);
    const columns = copiesInView(area.x, area.width, picture.width, layer.repeatX);
    list.tint = tintOf(layer);
    for (const y of copiesInView(area.y, area.height, picture.height, layer.repeatY)) {
      if (this.sorting) list.depth = shift.y + y + picture.height;
      for (const x of columns) list.add(picture, placement, shift.x + x, shift.y + y);
    }
  }
}

/** Along one axis, where each copy of the image that is in view starts. */
function copiesInView(from: number, length: number, size: number, repeats: boolean): number[] {
  const starts: number[] = [];
  for (let start = Math.floor(from / size) * size; start < from + length; start += size) {
    if (repeats || start === 0) starts.push(start);
  }
  return starts;
}
