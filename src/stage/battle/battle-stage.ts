import { branch, standing, unitAt, unitNamed, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { floorOf } from '../../rules/combat/field.ts';
import { isShrouded } from '../../rules/combat/sight.ts';
import { STEP } from '../../rules/facing.ts';
import { add, scale, type Point } from '../../rules/vector.ts';
import type { Light } from '../../rules/world/layout.ts';
import type { World } from '../../rules/world/world.ts';
import type { Actor } from '../actors/actor.ts';
import type { Scenes } from '../composites.ts';
import type { Mark } from '../scenes/overlay-scene.ts';
import { BattleCamera } from './battle-camera.ts';

/** In standard pixels: feet stand a little below the middle of their cell, so that the body is over it. */
const FEET_BELOW_CENTRE = 3;
const ART_TILE = 16;
/** In pixels of a frame's height: what is not figure, or lies below the middle of its cell. */
const EMPTY_IN_FRAME = 10;
const SEE_THROUGH = 0.45;
const QUARTER_TURNS = { right: 0, down: 1, left: 2, up: 3 };

/** What a controller asks to have drawn while it decides. */
export interface Hints {
  tiles: { kind: Mark['kind']; cell: Point }[];
  cursor?: Point;
  /** The battle as it would be. */
  forecast?: Battle;
}

/** Draws a battle. What it shows trails the rules, and catches up as messages are played. */
export class BattleStage {
  shown: Battle;
  readonly camera: BattleCamera;
  private readonly grid: Mark[];

  constructor(
    readonly scenes: Scenes,
    readonly world: World,
    battle: Battle,
    private readonly mapLights: readonly Light[],
  ) {
    this.shown = branch(battle);
    this.camera = new BattleCamera(scenes.map.rig, world.terrain, floorOf(battle.field));
    this.grid = floorOf(battle.field).map((cell) => ({ kind: 'grid', place: world.terrain.centreOf(cell) }));
  }

  feetAt(cell: Point): Point {
    const { terrain } = this.world;
    return add(terrain.centreOf(cell), { x: 0, y: FEET_BELOW_CENTRE * terrain.unit });
  }

  unit(id: string): Unit {
    return unitNamed(this.shown, id);
  }

  actor(id: string): Actor {
    const { cast } = this.scenes.actors;
    const actor = cast.actors.get(id) ?? cast.enlist(this.unit(id));
    if (!actor) throw new Error(`The figure "${this.unit(id).figure}" has not been loaded.`);
    return actor;
  }

  /** In tiles, above the middle of its cell. */
  heightOf(id: string): number {
    return (this.actor(id).sheet.frameHeight - EMPTY_IN_FRAME) / ART_TILE;
  }

  draw({ tiles, cursor, forecast }: Hints): void {
    const { overlay, markers, atmosphere } = this.scenes;
    const { terrain } = this.world;
    const units = standing(this.shown).map((unit) => ({ unit, actor: this.actor(unit.id) }));
    // Whoever stands in front of the one who is pointed at turns see-through.
    const behind = cursor && unitAt(this.shown, cursor);
    const hides = ({ id, cell }: Unit) =>
      behind?.cell.x === cell.x && cell.y > behind.cell.y && cell.y - behind.cell.y < this.heightOf(id);
    for (const { id } of this.shown.units) this.actor(id).alpha = hides(this.unit(id)) ? SEE_THROUGH : 1;
    markers.lurkers = units.filter(({ unit }) => isShrouded(this.shown, unit)).map(({ actor }) => actor);
    const markOf = ({ kind, cell }: Hints['tiles'][number]) => ({ kind, place: terrain.centreOf(cell) });
    overlay.marks = [
      ...this.grid,
      ...tiles.map(markOf),
      ...units.flatMap(({ unit, actor }) => this.footMarks(unit, actor)),
    ];
    // Drawn again over the dark and the tree tops, wherever that hides nobody.
    const isClear = (cell: Point) => !unitAt(this.shown, cell) && !unitAt(this.shown, add(cell, STEP.down));
    markers.marks = [
      ...tiles.filter(({ cell }) => isClear(cell)).map(markOf),
      ...(cursor ? [markOf({ kind: 'cursor', cell: cursor })] : []),
    ];
    markers.bubbles = cursor ? [{ kind: 'pointer', over: this.actor(this.shown.turn.unit).position }] : [];
    markers.bars = units.map(({ unit: { id, side, health, stats }, actor }) => {
      const after = forecast ? unitNamed(forecast, id).health : health;
      return { feet: actor.position, side, now: health / stats.health, forecast: after / stats.health };
    });
    const carried = units
      .filter(({ unit }) => unit.light > 0)
      .map(({ unit, actor }) => ({
        position: add(actor.position, { x: 0, y: -FEET_BELOW_CENTRE * terrain.unit }),
        radius: unit.light * terrain.tile,
      }));
    atmosphere.lights = [...this.mapLights, ...carried];
  }

  dispose(): void {
    const { overlay, markers } = this.scenes;
    overlay.marks = markers.marks = markers.bars = markers.lurkers = markers.bubbles = [];
    for (const { id } of this.shown.units)
      Object.assign(this.actor(id), { lean: { x: 0, y: 0 }, flashing: false, alpha: 1 });
    this.camera.dispose();
  }

  private footMarks({ id, side }: Unit, { position, facing }: Actor): Mark[] {
    const ring = id === this.shown.turn.unit ? 'active' : side === 'party' ? 'hero' : 'foe';
    const ahead = add(position, scale(STEP[facing], 3 * this.world.terrain.unit));
    return [
      { kind: ring, place: position },
      { kind: 'facing', place: ahead, quarterTurns: QUARTER_TURNS[facing] },
    ];
  }
}
