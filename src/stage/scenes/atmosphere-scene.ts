import Phaser from 'phaser';
import type { Light } from '../../rules/world/layout.ts';
import { touch } from '../../rules/world/solid.ts';
import type { Colour } from '../../tiled/model.ts';
import { LightMap } from '../atmosphere/light-map.ts';
import { HABITS, motesOf } from '../atmosphere/motes.ts';
import { addTexture } from '../images.ts';
import { artScale, type Setting } from '../setting.ts';
import { Stamps } from '../stamps.ts';
import { StageScene } from './stage-scene.ts';

/** In art pixels: how far a mote may stray from its emitter. */
const DRIFT = 48;

/** The dark, the lights in it, and what drifts in the air. */
export class AtmosphereScene extends StageScene {
  lights: readonly Light[] = [];

  constructor(private readonly setting: Setting) {
    super(setting.display, setting.rig);
  }

  protected create(): () => void {
    const { ambient } = this.setting.world;
    const drawDark = ambient && this.createDark(ambient);
    const stamps = new Stamps(this.scene);
    return () => {
      drawDark?.();
      this.drawMotes(stamps);
    };
  }

  private createDark(ambient: Colour): () => void {
    const { textures } = this.display.phaser;
    const key = Phaser.Utils.String.UUID();
    const lightMap = new LightMap(ambient);
    const { canvas } = lightMap.pen;
    let texture = addTexture(textures, key, canvas);
    this.scope.defer(() => textures.remove(key));
    const dark = this.scene.add.image(0, 0, key).setOrigin(0).setBlendMode(Phaser.BlendModes.MULTIPLY);
    return () => {
      const { view } = this.rig;
      dark.setPosition(view.x, view.y);
      // By day a light has nothing to add.
      if (!lightMap.paint(view, this.setting.world.isDark ? this.lights : [])) return;
      if (dark.width === canvas.width && dark.height === canvas.height) return texture.source[0]?.update();
      texture = addTexture(textures, key, canvas);
      dark.setTexture(key).setOrigin(0);
    };
  }

  private drawMotes(stamps: Stamps): void {
    const scale = artScale(this.setting);
    const { x, y, width, height } = this.rig.view;
    const margin = DRIFT * scale;
    const near = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
    stamps.clear();
    for (const { effect, area } of this.setting.world.layout.emitters.filter((it) => touch(it.area, near))) {
      const habit = HABITS[effect];
      for (const { place, frame, alpha } of motesOf(habit, area, this.rig.timeMs, scale)) {
        stamps.stamp('particles', frame, place, scale, habit.glows ? 1 : -1).setAlpha(alpha);
      }
    }
  }
}
