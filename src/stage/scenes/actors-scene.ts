import type { Loading } from '../../framework/scene-manager.ts';
import { rectHolds } from '../../rules/vector.ts';
import type { Actor } from '../actors/actor.ts';
import { Cast } from '../actors/cast.ts';
import { standsInFront } from '../actors/in-front.ts';
import { Sheets } from '../actors/sheets.ts';
import { stampActor } from '../actors/stamp-actor.ts';
import type { Absences } from '../map/absences.ts';
import { GROUND_DEPTH, OVERHEAD_DEPTH } from '../map/band.ts';
import { artScale, type Setting } from '../setting.ts';
import { Stamps } from '../stamps.ts';
import type { MapScene } from './map-scene.ts';
import { StageScene } from './stage-scene.ts';

const GHOST_ALPHA = 0.4;

/** Everyone, and whatever of the map stands among them or hangs over them, sorted by their feet. */
export class ActorsScene extends StageScene {
  readonly cast: Cast;
  private readonly sheets: Sheets;

  constructor(
    private readonly setting: Setting,
    private readonly ground: MapScene,
    absences: Absences,
  ) {
    super(setting.display, setting.rig);
    this.sheets = this.scope.own(new Sheets(this.display, setting.files, setting.content.assets));
    this.cast = new Cast(this.sheets, this.rig, absences);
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
        stampActor(stamps, actor, this.rig.timeMs, scale, actor.position.y);
        if (actor.kind !== 'figure') continue;
        stamps.stamp('shadow', 0, actor.position, scale, GROUND_DEPTH).setAlpha(actor.alpha);
        // A faint copy over everything is unseen in the open, and shows who is behind a tree.
        if (actors.some((other) => other !== actor && standsInFront(other.position, actor.position, scale))) continue;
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
