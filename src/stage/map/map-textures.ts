import Phaser from 'phaser';
import type { FileSource } from '../../tiled/files.ts';
import type { TiledMap } from '../../tiled/model.ts';
import { addTexture, createPen, textureLimit } from '../images.ts';
import { type Atlas, packAtlas, type Sheet } from './atlas.ts';
import { MapArt, type SheetOwner } from './map-art.ts';
import { type LoadOptions, loadMapImages } from './map-images.ts';

const LARGEST_PAGE = 4096;

/** A map's images on the GPU, packed into as few textures as will hold them, under keys that no other map shares. */
export class MapTextures {
  private isSmooth = false;

  private constructor(
    readonly art: MapArt,
    readonly pages: readonly Phaser.Textures.Texture[],
  ) {}

  /** No texture is made until every image has arrived, so a load that fails or is aborted leaves none. */
  static async load(
    textures: Phaser.Textures.TextureManager,
    files: FileSource,
    map: TiledMap,
    options: LoadOptions = {},
  ): Promise<MapTextures> {
    const canvases = await loadMapImages(files, map, options);
    options.signal?.throwIfAborted();
    const atlas = packAtlas(new Set(canvases.values()), Math.min(LARGEST_PAGE, textureLimit(textures)));
    const sheets = new Map<SheetOwner, Sheet>();
    for (const [owner, canvas] of canvases) {
      const sheet = atlas.sheets.get(canvas);
      if (sheet) sheets.set(owner, sheet);
    }
    const pages = paintPages(atlas).map((canvas) => addTexture(textures, `map ${Phaser.Utils.String.UUID()}`, canvas));
    return new MapTextures(new MapArt(map, sheets), pages);
  }

  /** Art shown smaller than it was drawn is averaged; dropping pixels would break up its lines. */
  set smooth(smooth: boolean) {
    if (smooth === this.isSmooth) return;
    this.isSmooth = smooth;
    const { LINEAR, NEAREST } = Phaser.Textures.FilterMode;
    for (const page of this.pages) page.setFilter(smooth ? LINEAR : NEAREST);
  }

  get smooth(): boolean {
    return this.isSmooth;
  }

  dispose(): void {
    // A destroyed texture has no manager.
    for (const page of this.pages) page.manager?.remove(page);
  }
}

function paintPages({ pages, sheets }: Atlas<HTMLCanvasElement>): HTMLCanvasElement[] {
  // A lone image that fits is its own page.
  if (sheets.size === 1 && [...sheets.values()][0]?.parts.length === 1) return [...sheets.keys()];
  const pens = pages.map(({ width, height }) => createPen(width, height));
  for (const [canvas, { parts }] of sheets) {
    for (const { x, y, width, height, page, at } of parts) {
      pens[page]?.drawImage(canvas, x, y, width, height, at.x, at.y, width, height);
    }
  }
  return pens.map(({ canvas }) => canvas);
}
