import Phaser from 'phaser';
import type { Size } from '../tiled/image-size.ts';
import type { Point } from '../tiled/model.ts';
import { fitViewport, type ViewportFit } from './viewport-fit.ts';

/** Keeps the canvas at art resolution, scaled by a whole number of device pixels to fill its parent. */
export class Viewport {
  private tileSize: number | undefined = 16;
  private pixelRatio = 1;
  private resized = false;
  private fit: ViewportFit;
  private readonly observer = new ResizeObserver(() => (this.resized = true));

  /** The parent must get its size from the page, as `position: fixed; inset: 0` gives. */
  constructor(
    private readonly game: Phaser.Game,
    private readonly parent: HTMLElement,
  ) {
    parent.style.overflow = 'hidden';
    Object.assign(game.canvas.style, { position: 'absolute', left: '0', top: '0', imageRendering: 'pixelated' });
    this.fit = this.refit();
    this.observer.observe(parent);
    game.events.on(Phaser.Core.Events.PRE_STEP, this.follow);
  }

  /** The view, in map pixels. */
  get size(): Size {
    const { visible, zoom } = this.fit;
    return { width: visible.width / zoom, height: visible.height / zoom };
  }

  /** Canvas pixels to a map pixel. */
  get zoom(): number {
    return this.fit.zoom;
  }

  /** CSS pixels to a map pixel. */
  get magnification(): number {
    return (this.fit.scale * this.fit.zoom) / this.pixelRatio;
  }

  /** Shows about as many tiles of this size as the game's own maps show of theirs. */
  fitTiles(tileSize: number): void {
    this.tileSize = tileSize;
    this.fit = this.refit();
  }

  actualSize(): void {
    this.tileSize = undefined;
    this.fit = this.refit();
  }

  /** Call each frame, since the window may have changed. */
  aim(camera: Phaser.Cameras.Scene2D.Camera, topLeft: Point): void {
    const { visible, zoom } = this.fit;
    if (camera.width !== visible.width || camera.height !== visible.height) {
      camera.setSize(visible.width, visible.height);
    }
    camera.setOrigin(0, 0).setZoom(zoom).setRoundPixels(true);
    camera.setScroll(Math.round(topLeft.x * zoom) / zoom, Math.round(topLeft.y * zoom) / zoom);
  }

  /** From CSS pixels in the window to map pixels from the view's top left. */
  toView(clientX: number, clientY: number): Point {
    const { left, top } = this.parent.getBoundingClientRect();
    return { x: (clientX - left) / this.magnification, y: (clientY - top) / this.magnification };
  }

  toClient({ x, y }: Point): Point {
    const { left, top } = this.parent.getBoundingClientRect();
    return { x: left + x * this.magnification, y: top + y * this.magnification };
  }

  dispose(): void {
    this.observer.disconnect();
    this.game.events.off(Phaser.Core.Events.PRE_STEP, this.follow);
  }

  /** Resizing clears a canvas, so it waits for the start of a frame. */
  private readonly follow = (): void => {
    if (this.resized || this.pixelRatio !== window.devicePixelRatio) this.fit = this.refit();
  };

  private refit(): ViewportFit {
    this.resized = false;
    this.pixelRatio = window.devicePixelRatio;
    const fit = fitViewport(this.parent.getBoundingClientRect(), this.pixelRatio, this.tileSize);
    const { width, height } = fit.canvas;
    const { canvas, scale } = this.game;
    if (canvas.width !== width || canvas.height !== height) scale.resize(width, height);
    canvas.style.width = `${(width * fit.scale) / this.pixelRatio}px`;
    canvas.style.height = `${(height * fit.scale) / this.pixelRatio}px`;
    return fit;
  }
}
