import type { Problem } from '../../tiled/problem.ts';
import { Reachable } from '../check/reachable.ts';
import type { Content } from '../content/content.ts';
import { distance } from '../vector.ts';
import { findStart } from '../world/find-start.ts';
import { feetOf, placeOf } from '../world/read-layout.ts';
import type { World } from '../world/world.ts';
import { courseFaults } from './course-faults.ts';
import { groundOf, isWithinReach, lampsOf, objectsOfClass } from './course-parts.ts';
import { isCourse } from './course.ts';

/** In tiles: what the smallest window shows about the runner. */
const IN_SIGHT = 6;

/** Everything that is wrong with a game's trials. */
export function* checkCourses(worlds: ReadonlyMap<string, World>, content: Content): Generator<Problem> {
  for (const [id, world] of worlds) {
    if (isCourse(content, id)) {
      yield* courseFaults(world);
      if (world.layout.spawns.has('start')) yield* checkFromStart(groundOf(world));
    } else if (objectsOfClass(world, 'TrialLamp').length > 0) {
      yield {
        severity: 'warning',
        file: world.map.path,
        message: "This map has TrialLamps, but is not one of the game's trials.",
        cure: `Add "${id}" to "trials" in public/data/game.json.`,
      };
    }
  }
}

function* checkFromStart(world: World): Generator<Problem> {
  const { terrain, map } = world;
  const start = findStart(world).position;
  const reachable = new Reachable(terrain);
  reachable.arriveAt(start);
  for (const lamp of lampsOf(world)) {
    if (reachable.hasPlace(lamp.position, lamp.reach, (place) => isWithinReach(lamp, place))) continue;
    yield {
      severity: 'error',
      file: map.path,
      place: placeOf(lamp.placed),
      message: `The TrialLamp with the order ${lamp.order} cannot be reached from the start.`,
      cure: 'Move it, or open a way to it.',
    };
  }
  const boards = objectsOfClass(world, 'TrialBoard').map(({ placed }) => placed);
  if (boards[0] && boards.every((board) => distance(feetOf(board), start) > IN_SIGHT * terrain.tile)) {
    yield {
      severity: 'warning',
      file: map.path,
      place: placeOf(boards[0]),
      message: 'This TrialBoard is too far from the start for its countdown to be seen in a small window.',
      cure: `Move it to within ${IN_SIGHT} tiles.`,
    };
  }
}
