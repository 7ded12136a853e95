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
}

const MARK_SIZE = 16;
const CURSOR_BLINK_MS = 400;
const WASH_ALPHA = 0.6;
const WASHES: readonly Mark['kind'][] = ['reachable', 'range', 'area', 'healing'];

/** Marks on the ground, under everyone's feet: tiles, paths, rings. */
export class OverlayScene extends StageScene {
  /** Bottom first. */
  marks: readonly Mark[] = [];

  constructor(private readonly setting: Setting) {
    super(setting.display, setting.rig);
  }

  protected create(): () => void {
    const stamps = new Stamps(this.scene);
    return () => {
      stamps.clear();
      for (const mark of this.marks) stampMark(stamps, this.setting, mark);
    };
  }
}

/** Stretched to the map's own cell. */
export function stampMark(stamps: Stamps, { world, rig }: Setting, { kind, place, quarterTurns = 0 }: Mark) {
  const blink = kind === 'cursor' ? Math.floor(rig.timeMs / CURSOR_BLINK_MS) % 2 : 0;
  return stamps
    .stamp('marks', MARK[kind] + blink, place, world.terrain.unit)
    .setScale(world.map.tileWidth / MARK_SIZE, world.map.tileHeight / MARK_SIZE)
    .setAlpha(WASHES.includes(kind) ? WASH_ALPHA : 1)
    .setRotation((quarterTurns * Math.PI) / 2);
}
