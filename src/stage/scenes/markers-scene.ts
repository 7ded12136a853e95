import type { Loading } from '../../framework/scene-manager.ts';
import { facingToward } from '../../rules/facing.ts';
import { add, clamp, type Point } from '../../rules/vector.ts';
import type { Actor } from '../actors/actor.ts';
import { clearOf } from '../actors/in-front.ts';
import { Sheets } from '../actors/sheets.ts';
import { stampActor, stampProp, stampRim } from '../actors/stamp-actor.ts';
import { drawBadge, type Badge } from '../battle/badge.ts';
import { DIGIT_WIDTH, Effects, headroomFor, stampText } from '../effects.ts';
import { MARK } from '../kit.ts';
import { artScale, type Setting } from '../setting.ts';
import { Stamps } from '../stamps.ts';
import { stampMark, type Decal, type Mark } from './overlay-scene.ts';
import { StageScene } from './stage-scene.ts';

export interface Bubble {
  kind: 'alert' | 'speech' | 'hand' | 'pointer';
  /** The feet of whoever it floats over. */
  over: Point;
  /** How tall they are, in art pixels. */
  stature?: number;
}

export interface Figure {
  look: Actor | Decal;
  /** It stands in the dark. */
  isDim: boolean;
  isRimmed?: boolean;
}

const DIM = 0x9c9fd8;
const GHOST_ALPHA = 0.55;
/** In art pixels. */
const BUBBLE_HEIGHT = 30;
const PLATE = { lift: 11, height: 11, colour: 0x1a1626 };
const CLEAR_OF_HUD = { x: 10, y: 34 };
const MINIMAP_CORNER = { x: 76, y: 96 };
const TURNS_FROM_DOWN = { down: 0, left: 1, up: 2, right: 3 };

/** What must be read whatever the light and whatever stands in the way: the cursor, bars, bubbles, blows, numbers. */
export class MarkersScene extends StageScene {
  marks: readonly Mark[] = [];
  /** Foes that roam in the dark, who are drawn faintly over it, with a rim, so that they can be made out. */
  lurkers: readonly Actor[] = [];
  /** Fighters and what stands among them, drawn again over the dark and the tree tops, the furthest first. */
  figures: readonly Figure[] = [];
  /** Over those. */
  pointers: readonly Mark[] = [];
  /** Fighters as the forecast would leave them, where that is not where they are, or the runner of a record. */
  ghosts: readonly { actor: Actor; place: Point; tint?: number }[] = [];
  /** In the kit's digits, each on a plate at the foot of a lamp. */
  labels: readonly { text: string; over: Point; colour: number }[] = [];
  badges: readonly Badge[] = [];
  bubbles: readonly Bubble[] = [];
  /** Pointed at from above, or from the edge of the view when it lies beyond. */
  goal: Point | undefined;
  /** How tall the thing at the goal is, in art pixels. */
  goalStature: number | undefined;
  /** The feet of the leader, whose face the bubbles and the goal's arrow keep off. */
  leader: Point | undefined;
  /** An arrow that points along a way, at any angle. */
  compass: { place: Point; way: Point } | undefined;
  readonly effects: Effects;
  private readonly sheets: Sheets;

  constructor(private readonly setting: Setting) {
    super(setting.display, setting.rig);
    this.sheets = this.scope.own(new Sheets(this.display, setting.files, setting.content.assets));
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
      for (const actor of this.lurkers.toSorted((a, b) => a.position.y - b.position.y)) {
        stampActor(stamps, actor, timeMs, scale).setAlpha(0.55 + 0.12 * Math.sin(timeMs / 350));
        stampRim(stamps, actor, timeMs, scale);
      }
      for (const mark of this.marks) stampMark(stamps, this.setting, mark);
      for (const { look, isDim, isRimmed } of this.figures) {
        if (isRimmed && !('frame' in look)) stampRim(stamps, look, timeMs, scale);
        const image = 'frame' in look ? stampProp(stamps, look, scale) : stampActor(stamps, look, timeMs, scale);
        if (isDim && !('flashing' in look && look.flashing)) image.setTint(DIM);
      }
      for (const mark of this.pointers) stampMark(stamps, this.setting, mark);
      for (const { actor, place, tint } of this.ghosts) {
        stampActor(stamps, actor, timeMs, scale).setPosition(place.x, place.y).setAlpha(GHOST_ALPHA).setTint(tint);
      }
      for (const { text, over, colour } of this.labels) {
        const [x, y] = [Math.round(over.x), Math.round(over.y - PLATE.lift * scale)];
        const [width, height] = [(text.length * DIGIT_WIDTH + 3) * scale, PLATE.height * scale];
        stamps.rectangle({ x: x - (width - scale) / 2, y: y - (height - scale) / 2 }, width, height, PLATE.colour);
        stampText(stamps, text, { x, y }, scale, colour);
      }
      for (const badge of this.badges) drawBadge(stamps, badge, scale, timeMs);
      const floating = (over: Point, stature: number | undefined) =>
        add(over, { x: 0, y: (Math.round(Math.sin(timeMs / 180)) - BUBBLE_HEIGHT - headroomFor(stature)) * scale });
      for (const { kind, over, stature } of this.bubbles)
        stamps.stamp('marks', MARK[kind], clearOf(this.leader, floating(over, stature), scale), scale);
      if (this.goal) this.drawGoal(stamps, floating(this.goal, this.goalStature), scale);
      if (this.compass) {
        const { place, way } = this.compass;
        stamps.stamp('marks', MARK.pointer, place, scale).setRotation(Math.atan2(-way.x, way.y));
      }
      this.effects.draw(stamps, scale);
    };
  }

  private drawGoal(stamps: Stamps, goal: Point, scale: number): void {
    const { x, y, width, height } = this.rig.view;
    const within = {
      x: clamp(goal.x, x + CLEAR_OF_HUD.x * scale, x + width - CLEAR_OF_HUD.x * scale),
      y: clamp(goal.y, y + CLEAR_OF_HUD.y * scale, y + height - CLEAR_OF_HUD.y * scale),
    };
    // The minimap's corner would hide it.
    if (within.x > x + width - MINIMAP_CORNER.x * scale && within.y < y + MINIMAP_CORNER.y * scale)
      within.x = x + width - MINIMAP_CORNER.x * scale;
    const way = facingToward(within, add(goal, { x: 0, y: BUBBLE_HEIGHT * scale }));
    stamps
      .stamp('marks', MARK.pointer, clearOf(this.leader, within, scale), scale)
      .setRotation((TURNS_FROM_DOWN[way] * Math.PI) / 2);
  }
}
