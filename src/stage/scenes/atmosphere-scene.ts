import Phaser from 'phaser';
import type { Weather } from '../../rules/living/clock.ts';
import type { Light } from '../../rules/world/layout.ts';
import { touch } from '../../rules/world/solid.ts';
import type { Colour } from '../../tiled/model.ts';
import { paintBeams, type Beam } from '../atmosphere/beams.ts';
import { LightMap } from '../atmosphere/light-map.ts';
import { HABITS, motesOf } from '../atmosphere/motes.ts';
import { WeatherPainter } from '../atmosphere/weather.ts';
import { addTexture } from '../images.ts';
import { artScale, type Setting } from '../setting.ts';
import { Stamps } from '../stamps.ts';
import { StageScene } from './stage-scene.ts';

/** In art pixels: how far a mote may stray from its emitter. */
const DRIFT = 48;
/** Out of 255. In brighter light than this, a lamp has nothing to add. */
const LIGHTS_SHOW_BELOW = 175;

/** The dark, the lights in it, and what drifts in the air. */
export class AtmosphereScene extends StageScene {
  lights: readonly Light[] = [];
  beams: readonly Beam[] = [];
  /** There is none in full day. */
  ambient: Colour | undefined;
  weather: Weather = 'clear';

  constructor(private readonly setting: Setting) {
    super(setting.display, setting.rig);
    this.ambient = setting.world.ambient;
  }

  protected create(): () => void {
    const drawDark = this.createDark();
    const shafts = this.scene.add.graphics();
    const painter = new WeatherPainter();
    const stamps = new Stamps(this.scene);
    return () => {
      drawDark();
      paintBeams(shafts, this.beams, artScale(this.setting));
      this.drawMotes(stamps);
      painter.paint(
        stamps,
        this.weather,
        this.rig.view,
        artScale(this.setting),
        this.rig.timeMs,
        !this.rig.comfort.motion,
      );
    };
  }

  private createDark(): () => void {
    const { textures } = this.display.phaser;
    const key = Phaser.Utils.String.UUID();
    const lightMap = new LightMap();
    const { canvas } = lightMap.pen;
    let texture = addTexture(textures, key, canvas);
    this.scope.defer(() => textures.remove(key));
    const dark = this.scene.add.image(0, 0, key).setOrigin(0).setBlendMode(Phaser.BlendModes.MULTIPLY);
    return () => {
      const { ambient, rig } = this;
      const { view } = rig;
      dark.setPosition(view.x, view.y).setVisible(ambient !== undefined);
      if (!ambient || !lightMap.paint(view, ambient, ambient.g < LIGHTS_SHOW_BELOW ? this.lights : [])) return;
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
    if (!this.rig.comfort.motion) return;
    for (const { effect, area } of this.setting.world.layout.emitters.filter((it) => touch(it.area, near))) {
      const habit = HABITS[effect];
      for (const { place, frame, alpha } of motesOf(habit, area, this.rig.timeMs, scale)) {
        stamps.stamp('particles', frame, place, scale, habit.glows ? 1 : -1).setAlpha(alpha);
      }
    }
  }
}
