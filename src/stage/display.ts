import Phaser from 'phaser';
import type { Disposable } from '../framework/scope.ts';
import { FULL_COMFORT, type Comfort } from '../services/comfort.ts';
import { SheetPages } from './actors/sheet-pages.ts';
import { createPhaser } from './create-phaser.ts';
import { loadKit } from './kit.ts';
import { remFor, roomIn } from './viewport-fit.ts';
import { Viewport } from './viewport.ts';

const PHOTOGRAPH = { width: 240, height: 135, quality: 0.8 };

/** The canvas, and the frames that drive the game. Nothing outside `stage/` sees more of Phaser than this. */
export class Display implements Disposable {
  readonly viewport: Viewport;
  /** Sprite sheets by their bytes, so that a door or a save decodes only those that are new. */
  readonly decoded = new WeakMap<Uint8Array, HTMLCanvasElement>();
  /** The rim of each of those that has needed one, so that it too is uploaded only once. */
  readonly rims = new WeakMap<HTMLCanvasElement, HTMLCanvasElement>();
  readonly sheetPages: SheetPages;
  /** The scenes read it as they draw, so it is changed in place. */
  readonly comfort = { ...FULL_COMFORT };
  /** The canvas keeps its last picture, and leaves the time to a load. Frames go on. */
  isFrozen = false;

  private constructor(
    readonly phaser: Phaser.Game,
    private readonly parent: HTMLElement,
  ) {
    this.viewport = new Viewport(phaser, parent);
    this.sheetPages = new SheetPages(phaser.textures);
    phaser.loop.callback = (time, delta) => {
      if (this.isFrozen) phaser.events.emit(Phaser.Core.Events.STEP, time, delta);
      else phaser.step(time, delta);
    };
    this.sizeInterface();
    window.addEventListener('resize', this.sizeInterface);
  }

  static async open(parent: HTMLElement): Promise<Display> {
    const phaser = await createPhaser(parent);
    await loadKit(phaser.textures);
    return new Display(phaser, parent);
  }

  suit(comfort: Comfort): void {
    Object.assign(this.comfort, comfort);
    this.sizeInterface();
  }

  /** Runs before the scenes draw, with the true time since the last frame. */
  onFrame(update: (elapsedMs: number) => void): void {
    this.phaser.events.on(Phaser.Core.Events.STEP, () => update(this.phaser.loop.rawDelta));
  }

  afterNextDraw(): Promise<void> {
    return new Promise((resolve) => this.phaser.events.once(Phaser.Core.Events.POST_RENDER, () => resolve()));
  }

  /** A small picture of the middle of the next frame, as a data URL. The canvas can be read only just as it is drawn. */
  async photograph(): Promise<string> {
    await this.afterNextDraw();
    const { canvas } = this.phaser;
    const { width, height, quality } = PHOTOGRAPH;
    const scale = Math.max(width / canvas.width, height / canvas.height);
    const [across, down] = [canvas.width * scale, canvas.height * scale];
    const print = Object.assign(document.createElement('canvas'), { width, height });
    print.getContext('2d')?.drawImage(canvas, (width - across) / 2, (height - down) / 2, across, down);
    return print.toDataURL('image/jpeg', quality);
  }

  /** What is alive in Phaser, for finding leaks. */
  census(): Record<'scenes' | 'textures' | 'phaserListeners', number> {
    const { scene, textures, events, scale, renderer } = this.phaser;
    const counts = [events, scale, renderer, textures].flatMap((it) =>
      it.eventNames().map((name) => it.listenerCount(name)),
    );
    const phaserListeners = counts.reduce((sum, count) => sum + count, 0);
    return { scenes: scene.scenes.length, textures: textures.getTextureKeys().length, phaserListeners };
  }

  dispose(): void {
    window.removeEventListener('resize', this.sizeInterface);
    this.viewport.dispose();
    this.phaser.loop.stop();
  }

  /** The interface is measured in art pixels, ten to the rem, whatever the map's own tile size. */
  private readonly sizeInterface = (): void => {
    const area = this.parent.getBoundingClientRect();
    const rem = remFor(area, window.devicePixelRatio, this.comfort.textSize);
    document.documentElement.style.fontSize = `${rem}px`;
    document.documentElement.dataset.room = roomIn(area, rem, matchMedia('(any-pointer: coarse)').matches).join(' ');
  };
}
