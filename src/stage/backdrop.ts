import { FixedStep } from '../framework/fixed-step.ts';
import { Diorama } from '../rules/explore/diorama.ts';
import { TICKS_PER_SECOND } from '../rules/explore/walk.ts';
import { add, type Point } from '../rules/vector.ts';
import { findStart } from '../rules/world/find-start.ts';
import type { World } from '../rules/world/world.ts';
import type { Scenes } from './composites.ts';

const DRIFT_MS = 1600;
/** It looks where `main` does, and every lamp burns. */
const ENDING = 'ending';

/** For a map with no Shots of its own, in tiles from its start. */
const USUAL_SHOTS: Partial<Record<string, Point>> = {
  main: { x: -5, y: 0 },
  'new-game': { x: 2, y: 3 },
  settings: { x: -3, y: -4 },
  credits: { x: 5, y: -2 },
};

/** A living map behind a menu, with a camera that drifts between shots. */
export class Backdrop {
  private readonly diorama: Diorama;
  private readonly clock = new FixedStep(TICKS_PER_SECOND);

  constructor(
    private readonly scenes: Pick<Scenes, 'map' | 'actors' | 'atmosphere'>,
    private readonly world: World,
    shot: string,
  ) {
    this.diorama = new Diorama(world);
    if (shot === ENDING) for (const it of this.diorama.entities) if (it.lamp) it.on = true;
    scenes.atmosphere.lights = world.lights(this.diorama.entities);
    scenes.map.rig.lookAt(this.placeOf(shot === ENDING ? 'main' : shot));
    this.update(0);
  }

  driftTo(shot: string): void {
    this.scenes.map.rig.glide(DRIFT_MS);
    this.scenes.map.rig.lookAt(this.placeOf(shot));
  }

  update(elapsedMs: number): void {
    this.scenes.map.rig.advance(elapsedMs);
    for (let ticks = this.clock.ticksIn(elapsedMs); ticks > 0; ticks--) this.diorama.tick();
    this.scenes.actors.cast.mirror(this.diorama.entities);
  }

  private placeOf(shot: string): Point {
    const { layout, terrain } = this.world;
    const { x, y } = USUAL_SHOTS[shot] ?? { x: 0, y: 0 };
    return layout.shots.get(shot) ?? add(findStart(this.world).position, { x: x * terrain.tile, y: y * terrain.tile });
  }
}
