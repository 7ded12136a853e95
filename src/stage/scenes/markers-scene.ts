import type { Loading } from '../../framework/scene-manager.ts';
import { add, type Point } from '../../rules/vector.ts';
import { Sheets } from '../actors/sheets.ts';
import { drawBar, type Bar } from '../battle/health-bar.ts';
import { Effects } from '../effects.ts';
import { MARK } from '../kit.ts';
import { artScale, type Setting } from '../setting.ts';
import { Stamps } from '../stamps.ts';
import { stampMark, type Mark } from './overlay-scene.ts';
import { StageScene } from './stage-scene.ts';

export interface Bubble {
  kind: 'alert' | 'speech' | 'pointer';
  /** The feet of whoever it floats over. */
  over: Point;
}

/** In art pixels. */
const BUBBLE_HEIGHT = 33;

/** What must be read whatever the light and whatever stands in the way: the cursor, bars, bubbles, blows, numbers. */
export class MarkersScene extends StageScene {
  marks: readonly Mark[] = [];
  bars: readonly Bar[] = [];
  bubbles: readonly Bubble[] = [];
  readonly effects: Effects;
  private readonly sheets: Sheets;

  constructor(private readonly setting: Setting) {
    super(setting.display, setting.rig);
    this.sheets = this.scope.own(new Sheets(this.display.phaser.textures, setting.files, setting.content.assets));
    this.effects = new Effects(this.sheets, this.rig);
  }

  override load(loading: Loading): Promise<void> {
    return this.sheets.load({ effect: this.setting.sheets.effect }, loading);
  }

  protected create(): () => void {
    const stamps = new Stamps(this.scene);
    return () => {
      const scale = artScale(this.setting);
      const { timeMs } = this.rig;
      stamps.clear();
      for (const mark of this.marks) stampMark(stamps, this.setting, mark);
      for (const bar of this.bars) drawBar(stamps, bar, scale, timeMs);
      const lift = { x: 0, y: (Math.round(Math.sin(timeMs / 180)) - BUBBLE_HEIGHT) * scale };
      for (const { kind, over } of this.bubbles) stamps.stamp('marks', MARK[kind], add(over, lift), scale);
      this.effects.draw(stamps, scale);
    };
  }
}
