import { add, boundsOf, centreOfRect, clamp, same, type Point } from '../../rules/vector.ts';
import type { Terrain } from '../../rules/world/terrain.ts';
import type { Rig } from '../rig.ts';

/** In tiles: what the HUD covers at the window's edges, with room at the top for a head. */
const COVERED = { top: 2.4, bottom: 2.4, side: 0.5 };
const GLIDE_MS = 350;

/** Holds the whole field in view between the HUD's bars, and where it cannot, whatever matters most. */
export class BattleCamera {
  private centre: Point;

  constructor(
    private readonly rig: Rig,
    private readonly terrain: Terrain,
    floor: readonly Point[],
  ) {
    const field = terrain.pixelsOf(boundsOf(floor.flatMap((cell) => [cell, add(cell, { x: 1, y: 1 })])));
    const { x, y, width, height } = field;
    const { tile } = terrain;
    const { bounds } = rig;
    this.centre = centreOfRect(field);
    rig.glide(GLIDE_MS * 2);
    rig.limits = boundsOf([
      bounds,
      { x: bounds.x + bounds.width, y: bounds.y + bounds.height },
      { x: x - COVERED.side * tile, y: y - COVERED.top * tile },
      { x: x + width + COVERED.side * tile, y: y + height + COVERED.bottom * tile },
    ]);
    rig.lookAt(this.centre);
  }

  /** Where they cannot all be seen, the later ones win. */
  reveal(...cells: Point[]): void {
    const { tile } = this.terrain;
    const { width, height } = this.rig.view;
    const within = (now: number, at: number, size: number, before: number, after: number) =>
      clamp(now, at + (after + 0.5) * tile - size / 2, at - (before + 0.5) * tile + size / 2);
    const centre = cells
      .map((cell) => this.terrain.centreOf(cell))
      .reduce(
        (now, { x, y }) => ({
          x: within(now.x, x, width, COVERED.side, COVERED.side),
          y: within(now.y, y, height, COVERED.top, COVERED.bottom),
        }),
        this.centre,
      );
    if (same(centre, this.centre)) return;
    this.centre = centre;
    this.rig.glide(GLIDE_MS);
    this.rig.lookAt(centre);
  }

  dispose(): void {
    this.rig.glide(GLIDE_MS * 2);
    this.rig.limits = this.rig.bounds;
  }
}
