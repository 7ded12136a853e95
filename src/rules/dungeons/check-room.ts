import type { Problem } from '../../tiled/problem.ts';
import type { RoomKind } from '../content/definitions/delve.ts';
import { FACINGS } from '../facing.ts';
import { DOORWAYS, type Room } from './room.ts';

/** In tiles. A doorway this far from the sides keeps its corridor clear of the others, so no gate can be got round. */
const DOORWAY_MARGIN = 4;

/** What the generator fills in, and so must find. */
const NEEDS: Partial<Record<RoomKind, { className: string; name?: string }>> = {
  entrance: { className: 'Spawn', name: 'start' },
  stairs: { className: 'Door' },
  key: { className: 'Chest', name: 'key' },
  treasure: { className: 'Chest' },
  rest: { className: 'Lamp' },
  battle: { className: 'Foe' },
  boss: { className: 'Foe' },
};
const ONE_AT_MOST = ['Spawn', 'Door', 'Foe'];

type Remark = Pick<Problem, 'message' | 'cure'>;

/** What keeps a map from being a room of some kind. */
export function* checkRoom(room: Room, kind: RoomKind): Generator<Remark> {
  const { map, rock, doorways } = room;
  const { width, height } = rock;
  if (map.infinite) return yield { message: 'A room cannot be an infinite map.', cure: 'Untick Infinite in Tiled.' };
  if (map.layers.some((layer) => layer.kind === 'image')) yield { message: 'A room cannot have an image layer.' };
  const isWalled = (length: number, has: (along: number) => boolean) =>
    Array.from({ length: length + 1 }, (_, along) => along).every(has);
  if (
    !isWalled(width, (x) => rock.has(x, 0) && rock.has(x, height)) ||
    !isWalled(height, (y) => rock.has(0, y) && rock.has(width, y))
  ) {
    yield { message: 'The room is open at its edge.', cure: 'Paint wall all the way round: corridors are cut later.' };
  }
  for (const way of FACINGS) {
    const [name, at] = [DOORWAYS[way], doorways[way]];
    const [across, side] = way === 'up' || way === 'down' ? [at?.x ?? 0, width] : [at?.y ?? 0, height];
    if (!at) yield { message: `There is no Spot named "${name}".`, cure: 'Put one where that corridor should begin.' };
    else if (at.x < 0 || at.y < 0 || at.x > width || at.y > height || rock.has(at.x, at.y)) {
      yield { message: `The Spot "${name}" is not on the floor.`, cure: 'Move it off the wall.' };
    } else if (Math.min(across, side - across) < DOORWAY_MARGIN) {
      yield { message: `The Spot "${name}" is too near a corner.`, cure: `Keep it ${DOORWAY_MARGIN} tiles from each.` };
    }
  }
  yield* checkObjects(room, kind);
}

function* checkObjects({ objects }: Room, kind: RoomKind): Generator<Remark> {
  const need = NEEDS[kind];
  const ofClass = (className: string) => objects.filter(({ object }) => object.className === className);
  if (need && !ofClass(need.className).some(({ object }) => object.name === (need.name ?? object.name))) {
    yield {
      message: `A room of the kind "${kind}" needs a ${need.className}${need.name ? ` named "${need.name}"` : ''}.`,
    };
  }
  for (const className of ONE_AT_MOST) {
    const most = Number(className === need?.className);
    if (ofClass(className).length <= most) continue;
    yield { message: `A room of the kind "${kind}" may have ${most ? 'only one' : 'no'} ${className}.` };
  }
}
