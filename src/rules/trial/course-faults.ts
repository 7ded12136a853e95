import { objectOutline } from '../../tiled/geometry.ts';
import type { Problem } from '../../tiled/problem.ts';
import { placeOf } from '../world/read-layout.ts';
import type { World } from '../world/world.ts';
import { lampsOf, MEDALS, objectsOfClass } from './course-parts.ts';

/** With fewer, a lap is the same both ways round. */
const FEWEST_LAMPS = 3;

type Fault = Pick<Problem, 'place' | 'message' | 'cure'>;

/** What keeps a map from being run as a trial. */
export const courseFaults = (world: World): Problem[] =>
  [...missingParts(world), ...faultsOfOrder(world), ...faultsOfFlight(world), ...faultsOfPars(world)].map((fault) => ({
    severity: 'error',
    file: world.map.path,
    ...fault,
  }));

function* missingParts(world: World): Generator<Fault> {
  if (!objectsOfClass(world, 'Spawn').some(({ placed }) => placed.object.name === 'start')) {
    yield { message: 'This course has no Spawn named "start".', cure: 'Add one beside its last lamp.' };
  }
  if (objectsOfClass(world, 'TrialBoard').length === 0) {
    yield { message: 'This course has no TrialBoard to count down on.', cure: 'Add one beside the start.' };
  }
  const { length } = objectsOfClass(world, 'TrialLamp');
  if (length < FEWEST_LAMPS) {
    const message = `A course needs at least ${FEWEST_LAMPS} TrialLamps, and this has ${length}.`;
    yield { message, cure: 'Add more, each with its "order".' };
  }
}

function* faultsOfOrder(world: World): Generator<Fault> {
  const lamps = lampsOf(world);
  // One that is written wrongly may be the one that fills a gap.
  const areAllRead = lamps.length === objectsOfClass(world, 'TrialLamp').length;
  const cure = `Number the lamps from 1 to ${lamps.length}, each once.`;
  for (const [index, { order, placed }] of lamps.entries()) {
    const before = lamps[index - 1];
    const due = (before?.order ?? 0) + 1;
    const place = placeOf(placed);
    if (before?.order === order) {
      yield { place, message: `Another TrialLamp has the order ${order} too: ${placeOf(before.placed)}.`, cure };
    } else if (order > due && areAllRead) {
      const gap = order === due + 1 ? due : `${due} to ${order - 1}`;
      yield { place, message: `This TrialLamp has the order ${order}, but none has ${gap}.`, cure };
    }
  }
}

function* faultsOfFlight(world: World): Generator<Fault> {
  for (const [index, { placed }] of objectsOfClass(world, 'FlyThrough').entries()) {
    const place = placeOf(placed);
    if (index > 0) yield { place, message: 'This course has a FlyThrough already.', cure: 'Keep only one.' };
    else if (objectOutline(placed.layer, placed.object).points.length < 2) {
      yield { place, message: 'A FlyThrough needs a line to follow.', cure: 'Draw it as a polyline.' };
    }
  }
}

function* faultsOfPars({ properties }: World): Generator<Fault> {
  const given = MEDALS.filter((medal) => properties[medal] !== undefined);
  for (const [index, medal] of given.entries()) {
    const better = given[index - 1];
    if (!better || (properties[better] ?? 0) < (properties[medal] ?? 0)) continue;
    yield {
      place: 'map properties',
      message: `"${medal}" is ${properties[medal]} seconds, which is no slower than "${better}" at ${properties[better]}.`,
      cure: 'Give the better medal the shorter time.',
    };
  }
}
