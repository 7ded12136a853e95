import {
  add,
  boundsOf,
  centreOfRect,
  clamp,
  same,
  type Point,
  scale,
  subtract,
  type Rect,
} from '../../rules/vector.ts';
import type { Terrain } from '../../rules/world/terrain.ts';
import type { Rig } from '../rig.ts';

/** In tiles: what the HUD covers at the window's edges, with room at the top for a head. */
const COVERED = { top: 2.4, bottom: 2.4, side: 0.5 };
/** In an upright window the cards stand above the field, and the buttons take two rows. */
const COVERED_UPRIGHT = { top: 10.5, bottom: 5.5, side: 0.5 };
/** In a window of fewer tiles than this, the bar and its hint are larger beside the field. */
const SHORT = { below: 16, covered: { top: 2.6, bottom: 3.4, side: 0.5 } };
const GLIDE_MS = 350;

/** Holds the whole field in view between the HUD's bars, and where it cannot, whatever matters most. */
export class BattleCamera {
  private centre: Point;
  private readonly field: Rect;
  private lastRevealed: Point[] = [];
  private lastWidth: number;

  constructor(
    private readonly rig: Rig,
    private readonly terrain: Terrain,
    floor: readonly Point[],
    /** In tiles: how much more room than usual whoever stands on a cell needs above it. */
    private readonly headroomAt: (cell: Point) => number,
  ) {
    const field = terrain.pixelsOf(boundsOf(floor.flatMap((cell) => [cell, add(cell, { x: 1, y: 1 })])));
    this.field = field;
    this.lastWidth = rig.viewport.size.width;
    this.centre = centreOfRect(field);
    rig.glide(GLIDE_MS * 2);
    this.widenLimits();
    rig.lookAt(this.centre);
  }

  /** Call each frame, since a phone may have been turned. */
  keepUp(): void {
    const { width } = this.rig.viewport.size;
    if (width === this.lastWidth) return;
    this.lastWidth = width;
    this.widenLimits();
    this.reveal(...this.lastRevealed);
  }

  /** Where they cannot all be seen, the later ones win. */
  reveal(...cells: Point[]): void {
    this.lastRevealed = cells;
    const { tile } = this.terrain;
    const { width, height } = this.rig.view;
    const { side, top, bottom } = this.covered;
    const within = (now: number, at: number, size: number, before: number, after: number) =>
      clamp(now, at + (after + 0.5) * tile - size / 2, at - (before + 0.5) * tile + size / 2);
    const centre = cells
      .map((cell) => ({ ...this.terrain.centreOf(cell), headroom: this.headroomAt(cell) }))
      .reduce(
        (now, { x, y, headroom }) => ({
          x: within(now.x, x, width, side, side),
          y: within(now.y, y, height, top + headroom, bottom),
        }),
        this.centre,
      );
    if (same(centre, this.centre)) return;
    this.centre = centre;
    this.rig.glide(GLIDE_MS);
    this.rig.lookAt(centre);
  }

  /** The field follows a finger, by so many CSS pixels, until its edge is in the middle of the window. */
  drag(step: Point): void {
    const { rig, field } = this;
    const { x, y } = subtract(centreOfRect(rig.view), scale(step, 1 / rig.viewport.magnification));
    this.centre = { x: clamp(x, field.x, field.x + field.width), y: clamp(y, field.y, field.y + field.height) };
    rig.glide(0);
    rig.lookAt(this.centre);
  }

  dispose(): void {
    this.rig.glide(GLIDE_MS * 2);
    this.rig.limits = this.rig.bounds;
  }

  private get covered(): typeof COVERED {
    const { width, height } = this.rig.viewport.size;
    if (height > width) return COVERED_UPRIGHT;
    return height < SHORT.below * this.terrain.tile ? SHORT.covered : COVERED;
  }

  /** Past the map's edge, where the HUD would hide a field that lies along it. The window may have been turned. */
  private widenLimits(): void {
    const [{ x, y, width, height }, { bounds }] = [this.field, this.rig];
    const [{ side, top, bottom }, { tile }] = [this.covered, this.terrain];
    this.rig.limits = boundsOf([
      bounds,
      { x: bounds.x + bounds.width, y: bounds.y + bounds.height },
      { x: x - side * tile, y: y - top * tile },
      { x: x + width + side * tile, y: y + height + bottom * tile },
    ]);
  }
}
