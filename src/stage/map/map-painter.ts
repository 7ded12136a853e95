import type { Layer, MapObject, ObjectLayer, Rect, TileLayer } from '../../tiled/model.ts';
import { assignBands } from './assign-bands.ts';
import { type Band, GROUND_DEPTH, OVERHEAD_DEPTH, type Sorting } from './band.ts';
import type { DrawList } from './draw-list.ts';
import { ImageLayerPainter } from './image-layer-painter.ts';
import type { LayerPainter } from './layer-painter.ts';
import { liesOn } from './lies-on.ts';
import type { MapArt } from './map-art.ts';
import { ObjectLayerPainter } from './object-layer-painter.ts';
import { TileLayerPainter } from './tile-layer-painter.ts';

export type MapViewOptions = ({ bands: readonly Band[] } | { preview: true }) & {
  /** Objects to leave out just now. It is asked in every frame. */
  hidden?: (object: MapObject) => boolean;
};

/** Says what to draw for a view of a map. It knows nothing of Phaser. */
export class MapPainter {
  private readonly preview: boolean;
  private readonly layers: { layer: Layer; band: Band; painter: LayerPainter }[] = [];
  private readonly standingObjects: ObjectLayerPainter[] = [];

  constructor(
    private readonly art: MapArt,
    private readonly options: MapViewOptions,
  ) {
    this.preview = 'preview' in options;
    if ('preview' in options) {
      for (const layer of art.map.layers) if (layer.visible) this.add(layer, 'ground', this.painterOf(layer));
      return;
    }
    const { sorting, bands } = assignBands(art);
    const roofs: TileLayer[] = [];
    for (const [layer, band] of bands) {
      if (layer.kind === 'tiles' && band === 'overhead') roofs.push(layer);
      if (layer.kind === 'objects' && band === 'standing' && sorting === 'guessed') this.addGuessed(layer, roofs);
      else if (this.wants(band))
        this.add(layer, band, this.painterOf(layer, band === 'standing' ? sorting : undefined));
    }
  }

  /** `view` is in map pixels, and `zoom` is canvas pixels to each. */
  paint(list: DrawList, view: Rect, zoom: number, timeMs: number): void {
    const { parallaxOrigin } = this.art.map;
    const { hidden } = this.options;
    const fromOriginX = this.preview ? 0 : view.x + view.width / 2 - parallaxOrigin.x;
    const fromOriginY = this.preview ? 0 : view.y + view.height / 2 - parallaxOrigin.y;
    list.clear();
    for (const { layer, band, painter } of this.layers) {
      // A whole number of canvas pixels, or seams would open between tiles.
      const x = Math.round((layer.offset.x + (1 - layer.parallax.x) * fromOriginX) * zoom) / zoom;
      const y = Math.round((layer.offset.y + (1 - layer.parallax.y) * fromOriginY) * zoom) / zoom;
      const area = { x: view.x - x, y: view.y - y, width: view.width, height: view.height };
      list.depth = band === 'overhead' ? OVERHEAD_DEPTH : GROUND_DEPTH;
      list.blendMode = layer.blendMode;
      painter.paint(list, { area, shift: { x, y }, timeMs: this.preview ? 0 : Math.max(0, timeMs), hidden });
    }
    list.runs.sort((a, b) => a.depth - b.depth);
  }

  private wants(band: Band): boolean {
    return 'bands' in this.options && this.options.bands.includes(band);
  }

  private add(layer: Layer, band: Band, painter: LayerPainter): void {
    if (layer.opacity > 0) this.layers.push({ layer, band, painter });
  }

  /** Objects stand, except those that Tiled draws on something overhead: a sign on a roof would vanish under it. */
  private addGuessed(layer: ObjectLayer, roofs: readonly TileLayer[]): void {
    const { art } = this;
    const lifted = new Set(layer.objects.filter((object) => roofs.some((roof) => liesOn(object, layer, roof, art))));
    if (this.wants('standing')) {
      const painter = new ObjectLayerPainter(layer, art, (it) => this.shows(it) && !lifted.has(it), 'guessed');
      painter.keepTiledOrder(this.standingObjects);
      this.standingObjects.push(painter);
      this.add(layer, 'standing', painter);
    }
    if (this.wants('overhead') && lifted.size > 0) {
      this.add(layer, 'overhead', new ObjectLayerPainter(layer, art, (it) => this.shows(it) && lifted.has(it)));
    }
  }

  private shows(object: MapObject): boolean {
    return !(this.preview && object.shape.kind === 'text');
  }

  private painterOf(layer: Layer, sorting?: Sorting): LayerPainter {
    switch (layer.kind) {
      case 'tiles':
        return new TileLayerPainter(layer, this.art, sorting);
      case 'objects':
        return new ObjectLayerPainter(layer, this.art, (object) => this.shows(object), sorting);
      case 'image':
        return new ImageLayerPainter(layer, this.art, sorting);
    }
  }
}
