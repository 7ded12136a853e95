import type { Point } from '../../rules/vector.ts';
import type { Display } from '../display.ts';
import { Rig } from '../rig.ts';
import { MapScene, type MapSource } from './map-scene.ts';

/** The map alone, at its own size, with one of its pixels at the window's top left. */
export class PreviewScene extends MapScene {
  constructor(
    display: Display,
    source: MapSource,
    private readonly corner: Point,
  ) {
    super(display, new Rig(display.viewport, source.map.bounds), source);
  }

  protected override create(): () => void {
    const { viewport } = this.display;
    viewport.actualSize();
    const view = this.scope.own(this.viewIn(this.scene, { preview: true }));
    return () => {
      viewport.aim(this.scene.cameras.main, this.corner);
      view.update(0);
    };
  }
}
