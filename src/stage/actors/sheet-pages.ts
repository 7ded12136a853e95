import Phaser from 'phaser';
import type { Scope } from '../../framework/scope.ts';
import type { Size } from '../../tiled/image-size.ts';
import type { Point } from '../../tiled/model.ts';
import { patchTexture, textureLimit } from '../images.ts';
import { Shelves } from './shelves.ts';

const PAGE_SIDE = 2048;

interface Page {
  /** Phaser's name for the whole of it, whose source its sheets borrow. A source of their own would blank it. */
  key: string;
  texture: Phaser.Renderer.WebGL.Wrappers.WebGLTextureWrapper;
  shelves: Shelves;
  sheets: Map<HTMLCanvasElement, { key: string; at: Point }>;
  holders: Set<Scope>;
}

/**
 * Sprite sheets on the GPU, side by side in a few textures that outlast a map. A crowd is then one draw call, and a
 * door uploads only the sheets that are new. A page that nobody holds is dropped when another is needed.
 */
export class SheetPages {
  private pages: Page[] = [];
  private readonly renderer: Phaser.Renderer.WebGL.WebGLRenderer;

  constructor(private readonly textures: Phaser.Textures.TextureManager) {
    this.renderer = textures.game.renderer as Phaser.Renderer.WebGL.WebGLRenderer;
    this.renderer.on(Phaser.Renderer.Events.RESTORE_WEBGL, () => {
      for (const { texture, sheets } of this.pages)
        for (const [canvas, { at }] of sheets) patchTexture(texture, canvas, at);
    });
  }

  /** The key of a texture whose numbered frames are the sheet's, for as long as the scope lasts. */
  hold(canvas: HTMLCanvasElement, frame: Size, scope: Scope): string {
    const page =
      this.pages.find(({ sheets }) => sheets.has(canvas)) ??
      this.pages.find(({ shelves }) => shelves.hasRoomFor(canvas)) ??
      this.addPage(canvas);
    if (!page.holders.has(scope)) {
      page.holders.add(scope);
      scope.defer(() => page.holders.delete(scope));
    }
    return page.sheets.get(canvas)?.key ?? this.addSheet(page, canvas, frame);
  }

  private addSheet(page: Page, canvas: HTMLCanvasElement, { width, height }: Size): string {
    const [key, at] = [Phaser.Utils.String.UUID(), page.shelves.place(canvas)];
    patchTexture(page.texture, canvas, at);
    const texture = this.textures.create(key, []);
    texture?.source.push(...this.textures.get(page.key).source);
    texture?.add('__BASE', 0, at.x, at.y, canvas.width, canvas.height);
    for (let y = 0, frame = 0; y < canvas.height; y += height) {
      for (let x = 0; x < canvas.width; x += width) texture?.add(frame++, 0, at.x + x, at.y + y, width, height);
    }
    page.sheets.set(canvas, { key, at });
    return key;
  }

  private addPage(first: Size): Page {
    for (const page of this.pages) if (page.holders.size === 0) this.drop(page);
    const side = Math.min(PAGE_SIDE, textureLimit(this.textures));
    const [width, height] = [Math.max(side, first.width), Math.max(side, first.height)];
    const { NEAREST, CLAMP_TO_EDGE: EDGE, RGBA } = this.renderer.gl;
    const texture = this.renderer.createTexture2D(0, NEAREST, NEAREST, EDGE, EDGE, RGBA, undefined, width, height);
    const key = Phaser.Utils.String.UUID();
    this.textures.addGLTexture(key, texture);
    const page: Page = { key, texture, shelves: new Shelves({ width, height }), sheets: new Map(), holders: new Set() };
    this.pages.push(page);
    return page;
  }

  private drop(page: Page): void {
    this.pages = this.pages.filter((other) => other !== page);
    for (const { key } of page.sheets.values()) {
      // Or each would destroy the source that they share.
      this.textures.get(key).source.length = 0;
      this.textures.remove(key);
    }
    this.textures.remove(page.key);
  }
}
