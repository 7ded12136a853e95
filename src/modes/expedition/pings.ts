import type { Disposable } from '../../framework/scope.ts';
import { add, type Point } from '../../rules/vector.ts';
import type { BattleStage, TileHint } from '../../stage/battle/battle-stage.ts';

const SHOWN_MS = 4000;
const GOLD = 0xf5bf4a;
/** In tiles. */
const BOB = { height: 0.75, by: 0.12, everyMs: 140 };

/** The tiles that players have pointed out, each under the number of whoever did. */
export class Pings implements Disposable {
  private readonly pings = new Map<string, { cell: Point; sinceMs: number }>();

  constructor(private readonly stage: BattleStage) {}

  /** It takes the place of that player's last. */
  add(number: string, cell: Point): void {
    this.pings.set(number, { cell, sinceMs: this.stage.scenes.map.rig.timeMs });
  }

  /** Shows the numbers, and gives the marks that go with them. */
  draw(): TileHint[] {
    const { scenes, world } = this.stage;
    const { timeMs, comfort } = scenes.map.rig;
    const shown = [...this.pings].filter(([, { sinceMs }]) => timeMs - sinceMs < SHOWN_MS);
    const lift = BOB.height + (comfort.motion ? BOB.by * Math.sin(timeMs / BOB.everyMs) : 0);
    scenes.markers.labels = shown.map(([text, { cell }]) => ({
      text,
      over: add(world.terrain.centreOf(cell), { x: 0, y: -BOB.height * world.terrain.tile }),
      colour: GOLD,
    }));
    return shown.flatMap(([, { cell }]): TileHint[] => [
      { kind: 'exit', cell },
      { kind: 'pointer', cell: add(cell, { x: 0, y: -lift }) },
    ]);
  }

  dispose(): void {
    this.stage.scenes.markers.labels = [];
  }
}
