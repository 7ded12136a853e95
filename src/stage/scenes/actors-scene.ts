import type { Loading } from '../../framework/scene-manager.ts';
import { rectHolds } from '../../rules/vector.ts';
import type { Actor } from '../actors/actor.ts';
import { Cast } from '../actors/cast.ts';
import { Sheets } from '../actors/sheets.ts';
import { stampActor } from '../actors/stamp-actor.ts';
import { GROUND_DEPTH, OVERHEAD_DEPTH } from '../map/band.ts';
import { artScale, type Setting } from '../setting.ts';
import { Stamps } from '../stamps.ts';
import type { MapScene } from './map-scene.ts';
import { StageScene } from './stage-scene.ts';

const GHOST_ALPHA = 0.4;
/** In art pixels: nearer than this, one figure hides part of another. */
const OVERLAP = { x: 22, y: 28 };

/** Everyone, and whatever of the map stands among them or hangs over them, sorted by their feet. */
export class ActorsScene extends StageScene {
  readonly cast: Cast;
  private readonly sheets: Sheets;

  constructor(
    private readonly setting: Setting,
    private readonly ground: MapScene,
  ) {
    super(setting.display, setting.rig);
    this.sheets = this.scope.own(new Sheets(this.display, setting.files, setting.content.assets));
    this.cast = new Cast(this.sheets, this.rig);
  }

  override load(loading: Loading): Promise<void> {
    const { figure, object } = this.setting.sheets;
    return this.sheets.load({ figure, object }, loading);
  }

  protected create(): () => void {
    const scenery = this.scope.own(this.ground.viewIn(this.scene, { bands: ['standing', 'overhead'] }));
    const stamps = new Stamps(this.scene);
    return () => {
      scenery.update(this.rig.timeMs);
      stamps.clear();
      const scale = artScale(this.setting);
      const actors = this.actorsInView(scale);
      for (const actor of actors) {
        const { x, y } = actor.position;
        stampActor(stamps, actor, this.rig.timeMs, scale, y);
        if (actor.kind !== 'figure') continue;
        stamps.stamp('shadow', 0, actor.position, scale, GROUND_DEPTH).setAlpha(actor.alpha);
        const hides = ({ position }: Actor) =>
          position.y >= y && position.y - y < OVERLAP.y * scale && Math.abs(position.x - x) < OVERLAP.x * scale;
        // A faint copy over everything is unseen in the open, and shows who is behind a tree.
        if (actors.some((other) => other !== actor && hides(other))) continue;
        stampActor(stamps, actor, this.rig.timeMs, scale, OVERHEAD_DEPTH * 2).setAlpha(
          actor.alpha < 1 ? 0 : GHOST_ALPHA,
        );
      }
    };
  }

  private actorsInView(scale: number): Actor[] {
    const { x, y, width, height } = this.rig.view;
    return [...this.cast.actors.values()].filter(({ position, sheet }) => {
      const margin = sheet.frameHeight * scale;
      return rectHolds(
        { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin },
        position,
      );
    });
  }
}
