import type { Disposable } from '../framework/scope.ts';
import { defined, type Content } from '../rules/content/content.ts';
import type { Placed } from '../rules/entities/entity.ts';
import { Diorama } from '../rules/explore/diorama.ts';
import { TICKS_PER_SECOND } from '../rules/explore/walk.ts';
import { facingOf } from '../rules/facing.ts';
import type { CourseLamp } from '../rules/trial/course-parts.ts';
import { lapOf, type Course } from '../rules/trial/course.ts';
import { ghostAt, type Ghost } from '../rules/trial/ghost.ts';
import { COUNT_FROM, isFinished, litLamps, nextLamp, type Trial, type TrialMessage } from '../rules/trial/trial.ts';
import { add, distance, length, normalise, rectHolds, scale, subtract, type Point } from '../rules/vector.ts';
import type { Actor } from './actors/actor.ts';
import { ENGINE_EFFECTS, sheetsNeeded } from './actors/sheets-needed.ts';
import type { SheetList } from './actors/sheets.ts';
import type { Scenes } from './composites.ts';

/** In tiles. The camera looks at the runner's chest, and even one with no lantern can see their feet. */
const TILES = { eyeLevel: 0.5, leastLight: 2.5, boardLight: 3, boardMiddle: 1.5, overLamp: 0.9, compass: 2 };
const INKS = { next: 0xfff0a0, lit: 0x8cc65c, waiting: 0xb3b1d9, ghost: 0x9fe8ff };
/** The frames of a board's sheet. Those between them count down. */
const BOARD = { idle: 0, go: COUNT_FROM + 1 };

const runnerOf = ({ heroes, game }: Content) => defined(heroes, game.party[0] ?? '');

export function sheetsOfCourse(content: Content, { world, lamps, boards }: Course): SheetList {
  const { figure = [], object = [], effect } = sheetsNeeded(content, world);
  return {
    figure: [...figure, runnerOf(content).figure],
    object: [...object, ...[...lamps, ...boards].map(({ sprite }) => sprite)],
    effect,
  };
}

/** Draws a trial, straight from its state. */
export class TrialStage implements Disposable {
  /** Where the camera looks while the course is being shown, with every lamp lit. */
  touring: Point | undefined;
  /** Whoever else is on the map. They look on, and nothing that they do counts. */
  readonly onlookers: Diorama;
  /** It is not of the cast, so that it shows through the dark and the trees. */
  private readonly ghost: Actor | undefined;

  constructor(
    private readonly scenes: Scenes,
    private readonly content: Content,
    private readonly course: Course,
  ) {
    this.onlookers = new Diorama(course.world);
    this.ghost = scenes.actors.cast.enlist({ id: 'ghost', figure: runnerOf(content).figure });
  }

  draw(trial: Trial, record: Ghost | undefined): void {
    const { map, actors, overlay, markers, atmosphere } = this.scenes;
    const { course, touring } = this;
    const { tile } = course.world.terrain;
    const { runner } = trial;
    const { figure, light } = runnerOf(this.content);
    const lit = touring ? course.lamps : litLamps(course, trial);
    const next = touring ? undefined : nextLamp(course, trial);
    const above = ({ x, y }: Point, tiles: number) => ({ x, y: y - tiles * tile });

    const boards = course.boards.map(({ position, sprite }, index): Placed => ({
      id: `board ${index}`,
      position,
      facing: 'down',
      object: sprite,
    }));
    const things = [...this.onlookers.entities, ...course.lamps.map((it) => entityOf(it, lit.includes(it))), ...boards];
    actors.cast.mirror([...things, { ...runner, figure }]);
    for (const { id } of boards) {
      const board = actors.cast.actors.get(id);
      if (board) board.pose = touring ? BOARD.idle : this.frameOfBoard(trial);
    }
    map.rig.lookAt(touring ?? above(runner.position, TILES.eyeLevel));

    const goal = runner.route?.at(-1);
    overlay.marks = goal ? [{ kind: 'pathEnd', place: goal }] : [];
    this.pointAt(next && above(next.position, TILES.overLamp), above(runner.position, TILES.eyeLevel));
    markers.labels = lapOf(course, trial.reversed).map((lamp, index) => ({
      text: String(index + 1),
      over: lamp.position,
      colour: touring || lamp === next ? INKS.next : lit.includes(lamp) ? INKS.lit : INKS.waiting,
    }));
    atmosphere.lights = [
      ...course.world.lights(things),
      ...boards.map(({ position }) => ({
        position: above(position, TILES.boardMiddle),
        radius: TILES.boardLight * tile,
      })),
      { position: runner.position, radius: Math.max(light, TILES.leastLight) * tile },
    ];
    atmosphere.beams = things.flatMap(({ beam }) => beam ?? []);
    this.drawGhost(trial, touring || isFinished(course, trial) ? undefined : record);
  }

  show(message: TrialMessage): void {
    const { effects } = this.scenes.markers;
    if (message.type === 'lit') effects.burst(ENGINE_EFFECTS.kindling, message.lamp.position);
    if (message.type === 'out-of-order') effects.burst(ENGINE_EFFECTS.snuffing, message.lamp.position);
  }

  dispose(): void {
    const { overlay, markers } = this.scenes;
    overlay.marks = markers.labels = markers.ghosts = markers.bubbles = [];
    markers.compass = undefined;
  }

  /** From above while it is in view, and otherwise from beside the runner, where the eye already is. */
  private pointAt(lamp: Point | undefined, runner: Point): void {
    const { markers, map } = this.scenes;
    const { tile } = this.course.world.terrain;
    const { x, y, width, height } = map.rig.view;
    // The pointer floats high, and the HUD takes the top corners.
    const inView = { x: x + tile, y: y + 4 * tile, width: width - 2 * tile, height: height - 5 * tile };
    markers.bubbles = lamp ? [{ kind: 'pointer', over: lamp }] : [];
    const isFar = lamp && !rectHolds(inView, lamp) && distance(lamp, runner) > 2 * TILES.compass * tile;
    const way = isFar ? normalise(subtract(lamp, runner)) : undefined;
    markers.compass = way && { place: add(runner, scale(way, TILES.compass * tile)), way };
  }

  private frameOfBoard({ countdown, ticks }: Trial): number {
    if (countdown > 0) return BOARD.go - Math.ceil(countdown / TICKS_PER_SECOND);
    return ticks < 2 * TICKS_PER_SECOND ? BOARD.go : BOARD.idle;
  }

  private drawGhost({ ticks }: Trial, record: Ghost | undefined): void {
    const { ghost, scenes } = this;
    const now = record && ticks > 0 ? ghostAt(record, ticks) : undefined;
    scenes.markers.ghosts = ghost && now ? [{ actor: ghost, place: now.position, tint: INKS.ghost }] : [];
    if (!ghost || !now) return;
    ghost.walking = length(now.step) > 0;
    if (ghost.walking) ghost.facing = facingOf(now.step, ghost.facing);
  }
}

const entityOf = ({ order, position, sprite, radius }: CourseLamp, on: boolean): Placed => ({
  id: `lamp ${order}`,
  position,
  facing: 'down',
  object: sprite,
  lamp: { radius },
  on,
});
