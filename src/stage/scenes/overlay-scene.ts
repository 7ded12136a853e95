import type { Point } from '../../rules/vector.ts';
import { MARK } from '../kit.ts';
import type { Setting } from '../setting.ts';
import { Stamps } from '../stamps.ts';
import { StageScene } from './stage-scene.ts';

export interface Mark {
  kind: keyof typeof MARK;
  /** Its middle, in map pixels. */
  place: Point;
  /** Clockwise. */
  quarterTurns?: number;
  alpha?: number;
}

/** A frame of one of the kit's sheets. */
export interface Decal {
  frame: number;
  place: Point;
  alpha: number;
}

const MARK_SIZE = 16;
const CURSOR_BLINK_MS = 400;
const WASH_ALPHA = 0.75;
const WASHES: readonly Mark['kind'][] = ['reachable', 'range', 'area', 'healing', 'omen', 'exit'];

/** Marks on the ground, under everyone's feet: tiles, paths, rings. */
export class OverlayScene extends StageScene {
  /** Fire, oil, water and ice, from the kit's `ground`. */
  surfaces: readonly Decal[] = [];
  /** Bottom first. */
  marks: readonly Mark[] = [];

  constructor(private readonly setting: Setting) {
    super(setting.display, setting.rig);
  }

  protected create(): () => void {
    const stamps = new Stamps(this.scene);
    return () => {
      stamps.clear();
      for (const { frame, place, alpha } of this.surfaces)
        stampCell(stamps, this.setting, 'ground', frame, place).setAlpha(alpha);
      // The marks are partly clear, so each coat makes them bolder.
      const coats = this.rig.comfort.highContrast ? 3 : 1;
      for (const mark of this.marks) for (let coat = 0; coat < coats; coat++) stampMark(stamps, this.setting, mark);
    };
  }
}

/** Stretched to the map's own cell. */
function stampCell(stamps: Stamps, { world }: Setting, sheet: string, frame: number, place: Point) {
  return stamps
    .stamp(sheet, frame, place, world.terrain.unit)
    .setScale(world.map.tileWidth / MARK_SIZE, world.map.tileHeight / MARK_SIZE);
}

export function stampMark(stamps: Stamps, setting: Setting, { kind, place, quarterTurns = 0, alpha = 1 }: Mark) {
  const blink =
    kind === 'cursor' && setting.rig.comfort.flashes ? Math.floor(setting.rig.timeMs / CURSOR_BLINK_MS) % 2 : 0;
  return stampCell(stamps, setting, 'marks', MARK[kind] + blink, place)
    .setAlpha(alpha * (WASHES.includes(kind) ? WASH_ALPHA : 1))
    .setRotation((quarterTurns * Math.PI) / 2);
}
