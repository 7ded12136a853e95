import type { Weather } from '../../rules/living/clock.ts';
import type { Light } from '../../rules/world/layout.ts';
import { touch } from '../../rules/world/solid.ts';
import type { Colour } from '../../tiled/model.ts';
import { paintBeams, type Beam } from '../atmosphere/beams.ts';
import { Dark } from '../atmosphere/dark.ts';
import { HABITS, motesOf } from '../atmosphere/motes.ts';
import { WeatherPainter } from '../atmosphere/weather.ts';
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
    const dark = this.scope.own(new Dark(this.scene, this.display.phaser.textures));
    const shafts = this.scene.add.graphics();
    const painter = new WeatherPainter();
    const stamps = new Stamps(this.scene);
    return () => {
      const { ambient } = this;
      dark.update(this.rig.view, ambient, ambient && ambient.g < LIGHTS_SHOW_BELOW ? this.lights : []);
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
