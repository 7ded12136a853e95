import { branch, standing, unitAt, unitNamed, type Battle, type Unit } from '../../rules/combat/battle.ts';
import { floorOf, heightAt, isAflame } from '../../rules/combat/field.ts';
import { isLit } from '../../rules/combat/light.ts';
import { omenCells } from '../../rules/combat/resolve-skill.ts';
import { definitionOf, hasStatus } from '../../rules/combat/statuses.ts';
import { SIGNS } from '../../rules/content/definitions/statuses.ts';
import { STEP, type Facing } from '../../rules/facing.ts';
import { add, same, scale, subtract, type Point } from '../../rules/vector.ts';
import type { Light } from '../../rules/world/layout.ts';
import type { World } from '../../rules/world/world.ts';
import type { Actor } from '../actors/actor.ts';
import type { Scenes } from '../composites.ts';
import { headroomFor } from '../effects.ts';
import type { Figure } from '../scenes/markers-scene.ts';
import type { Mark } from '../scenes/overlay-scene.ts';
import type { Badge } from './badge.ts';
import { BattleCamera } from './battle-camera.ts';
import { frameOfProp, lightsOf, surfacesOf } from './scenery.ts';

/** In standard pixels: feet stand a little below the middle of their cell, so that the body is over it. */
const FEET_BELOW_CENTRE = 3;
const ART_TILE = 16;
/** In pixels of a frame's height: what is not figure, or lies below the middle of its cell. */
const EMPTY_IN_FRAME = 10;
/** In standard pixels: figures in a file stand so far to the left and the right by turns. */
const ASIDE = 3;
const FORESEEN_ALPHA = 0.6;
const PULSE_MS = 240;
const QUARTER_TURNS = { right: 0, down: 1, left: 2, up: 3 };

export interface TileHint {
  kind: Mark['kind'];
  cell: Point;
  way?: Facing;
}

/** What a controller asks to have drawn while it decides. */
export interface Hints {
  tiles: TileHint[];
  /** Drawn over the figures. */
  arrows?: TileHint[];
  cursor?: Point;
  /** The unit that is being given orders. */
  subject?: string;
  /** The battle as it would be. */
  forecast?: Battle;
}

export const signOf = (battle: Battle, id: string): number => SIGNS.indexOf(definitionOf(battle, { id }).sign);

/** Draws a battle. What it shows trails the rules, and catches up as messages are played. */
export class BattleStage {
  shown: Battle;
  readonly camera: BattleCamera;

  constructor(
    readonly scenes: Scenes,
    readonly world: World,
    battle: Battle,
    /** Those that the battle cannot change. */
    private readonly mapLights: readonly Light[],
  ) {
    this.shown = branch(battle);
    this.camera = new BattleCamera(scenes.map.rig, world.terrain, floorOf(battle), (cell) => {
      const actor = scenes.actors.cast.actors.get(unitAt(this.shown, cell)?.id ?? '');
      return headroomFor(actor?.sheet.stature) / ART_TILE;
    });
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

  draw(hints: Hints): void {
    this.drawFighters(hints);
    this.drawTiles(hints);
    this.drawScenery(hints.forecast);
  }

  dispose(): void {
    const { overlay, markers } = this.scenes;
    overlay.marks = overlay.surfaces = [];
    markers.marks = markers.pointers = markers.badges = markers.figures = markers.ghosts = markers.bubbles = [];
    for (const { id } of this.shown.units)
      Object.assign(this.actor(id), { lean: { x: 0, y: 0 }, aside: 0, flashing: false });
    this.camera.dispose();
  }

  private drawFighters({ cursor, subject, forecast = this.shown }: Hints): void {
    const { shown } = this;
    const { markers } = this.scenes;
    const units = standing(shown);
    const pointed = cursor && unitAt(shown, cursor);
    for (const { id, cell } of units) {
      const isInFile = [STEP.up, STEP.down].some((step) => unitAt(shown, add(cell, step)));
      this.actor(id).aside = isInFile ? (cell.y % 2 === 0 ? ASIDE : -ASIDE) * this.world.terrain.unit : 0;
    }
    const fateOf = (unit: Unit) => forecast.units.find(({ id }) => id === unit.id) ?? unit;
    // Whoever is pointed at comes to the front.
    const figures = [
      ...units.map((it) => ({
        look: this.actor(it.id),
        cell: it.cell,
        isFoe: it.side === 'foes',
        depth: it === pointed ? Infinity : this.actor(it.id).position.y,
      })),
      ...this.propsIn(forecast).map((it) => ({ ...it, isFoe: false, depth: this.feetAt(it.cell).y - 1 })),
    ];
    markers.figures = figures
      .sort((a, b) => a.depth - b.depth)
      .map(({ look, cell, isFoe }) => {
        const isDim = !isLit(forecast, cell);
        return { look, isDim, isRimmed: isFoe && isDim };
      });
    markers.ghosts = units
      .filter((unit) => !same(unit.cell, fateOf(unit).cell))
      .map((unit) => ({ actor: this.actor(unit.id), place: this.feetAt(fateOf(unit).cell) }));
    markers.bubbles = subject === undefined ? [] : [{ kind: 'pointer', over: this.standOf(subject) }];
    markers.badges = units.map((unit) => this.badgeOf(unit, fateOf(unit)));
  }

  /** Those that there are, and faintly those that a forecast would add. A map's brazier has its own picture. */
  private propsIn(forecast: Battle): { look: Figure['look']; cell: Point }[] {
    const { props } = this.shown;
    const coming = forecast.props.filter(({ cell }) => !props.some((it) => same(it.cell, cell)));
    return [...props, ...coming].map((prop) => {
      const { cell } = prop;
      const own = prop.kind === 'brazier' ? this.scenes.actors.cast.actors.get(prop.entity ?? '') : undefined;
      if (own) own.onSinceMs = prop.kind === 'brazier' && prop.lit ? 0 : undefined;
      const alpha = coming.includes(prop) ? FORESEEN_ALPHA : 1;
      return {
        cell,
        look: own ?? { frame: frameOfProp(prop, this.scenes.map.rig.timeMs), place: this.feetAt(cell), alpha },
      };
    });
  }

  private standOf(id: string): Point {
    const { position, aside } = this.actor(id);
    return { x: position.x + aside, y: position.y };
  }

  private badgeOf(unit: Unit, fate: Unit): Badge {
    const { id, side, letter, part, health, stats } = unit;
    const statuses = [...unit.statuses, ...fate.statuses.filter((it) => !hasStatus(unit, it.id))];
    return {
      side,
      letter,
      part,
      health,
      full: stats.health,
      foreseen: fate.health,
      feet: this.standOf(id),
      signs: statuses.map((it) => ({ frame: signOf(this.shown, it.id), isForeseen: !hasStatus(unit, it.id) })),
    };
  }

  private drawTiles({ tiles, arrows = [], cursor, forecast }: Hints): void {
    const { overlay, markers } = this.scenes;
    const { shown } = this;
    const markOf = ({ kind, cell, way = 'right' }: TileHint): Mark => ({
      kind,
      place: this.world.terrain.centreOf(cell),
      quarterTurns: QUARTER_TURNS[way],
    });
    const marked = (kind: Mark['kind'], cells: readonly Point[]) => cells.map((cell) => ({ kind, cell }));
    const floor = floorOf(shown);
    const lowest = Math.min(...floor.map((cell) => heightAt(shown.field, cell)));
    // A blow that the forecast would move or stop is shown as it would be. One that it would land is still to come.
    const omens = standing(shown).flatMap((unit) => {
      const fate = forecast && unitNamed(forecast, unit.id);
      return forecast && fate && forecast.turn.unit !== unit.id ? omenCells(forecast, fate) : omenCells(shown, unit);
    });
    // A plain wash would hide what matters more about its tile.
    const isHidden = ({ kind, cell }: TileHint) =>
      (kind === 'reachable' || kind === 'range') && (isAflame(shown, cell) || omens.some((it) => same(it, cell)));
    const arrivals = shown.reserves.filter(({ round }) => round <= shown.round + 1).map(({ near }) => near);
    const meanings = [
      ...marked('exit', shown.goal.kind === 'reach' ? shown.goal.cells : []),
      ...tiles.filter((it) => !isHidden(it)),
      ...marked('omen', omens),
      ...marked(
        'raised',
        floor.filter((cell) => heightAt(shown.field, cell) > lowest),
      ),
      ...marked('alert', arrivals.slice(0, 1)),
    ];
    overlay.marks = marked('grid', floor).map(markOf);
    markers.marks = [...meanings.map(markOf), ...standing(shown).flatMap((unit) => this.footMarks(unit))];
    // An announced blow matters most where someone stands, so there it pulses over them.
    const alpha = 0.45 + 0.35 * Math.sin(this.scenes.map.rig.timeMs / PULSE_MS);
    markers.pointers = [
      ...marked(
        'omen',
        omens.filter((cell) => unitAt(shown, cell)),
      ).map((it) => ({ ...markOf(it), alpha })),
      ...[...arrows, ...marked('cursor', cursor ? [cursor] : [])].map(markOf),
    ];
  }

  /** The light is shown where it would be, since a good turn is often about that. */
  private drawScenery(forecast = this.shown): void {
    const { overlay, atmosphere, map } = this.scenes;
    const { shown } = this;
    const { terrain } = this.world;
    const { timeMs } = map.rig;
    overlay.surfaces = [
      ...surfacesOf(shown, terrain, timeMs),
      ...surfacesOf(forecast, terrain, timeMs, shown).map((it) => ({ ...it, alpha: FORESEEN_ALPHA })),
    ];
    const placeOf = (id: string, cell: Point) => {
      const isThere = shown.units.some((it) => it.id === id && same(it.cell, cell));
      return add(
        terrain.centreOf(cell),
        isThere ? subtract(this.actor(id).position, this.feetAt(cell)) : { x: 0, y: 0 },
      );
    };
    atmosphere.lights = [...this.mapLights, ...lightsOf(forecast, terrain, placeOf)];
  }

  private footMarks({ id, side }: Unit): Mark[] {
    const [position, { facing }] = [this.standOf(id), this.actor(id)];
    const isActive = id === this.shown.turn.unit && !this.shown.placing;
    const ahead = add(position, scale(STEP[facing], 3 * this.world.terrain.unit));
    return [
      { kind: isActive ? 'active' : side === 'party' ? 'hero' : 'foe', place: position },
      { kind: 'facing', place: ahead, quarterTurns: QUARTER_TURNS[facing] },
    ];
  }
}
