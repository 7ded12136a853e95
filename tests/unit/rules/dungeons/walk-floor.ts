import type { Placed } from '../../../../src/rules/entities/entity.ts';
import { STEP } from '../../../../src/rules/facing.ts';
import { add, boundsOf, centreOfRect, distance, type Point } from '../../../../src/rules/vector.ts';
import { findStart } from '../../../../src/rules/world/find-start.ts';
import { comesWithin } from '../../../../src/rules/world/solid.ts';
import type { World } from '../../../../src/rules/world/world.ts';

/** In tiles: less than the party's own reach. */
const REACH = 1.4;
const STEPS = Object.values(STEP);

/**
 * Walks a floor from its start, knowing nothing but its World: a body goes from one cell's centre to the next where
 * the terrain and the gates that are still shut let it. It opens whatever it can, and gives all that it came to.
 */
export function walkFloor(world: World, mayOpen: (gate: Placed) => boolean = () => true): Placed[] {
  const { terrain, layout, map } = world;
  const indexOf = ({ x, y }: Point) => y * map.bounds.width + x;
  const start = findStart(world).position;
  const seen = new Set([indexOf(terrain.cellOf(start))]);
  const touched = new Set<string | undefined>();
  let shut = layout.gates;
  let barred = [terrain.cellOf(start)];

  function spread(): void {
    const queue = barred;
    barred = [];
    for (const cell of queue) {
      for (const step of STEPS) {
        const next = { x: cell.x + step.x, y: cell.y + step.y };
        if (seen.has(indexOf(next))) continue;
        const [from, to] = [terrain.centreOf(cell), terrain.centreOf(next)];
        if (!terrain.isClear(from, to)) continue;
        const gate = shut.find((it) => comesWithin(it, from, to, terrain.bodyRadius));
        if (gate) {
          barred.push(cell);
          touched.add(gate.owner);
        } else if (seen.add(indexOf(next))) queue.push(next);
      }
    }
  }

  function isReached({ id, position, door, foe, gate }: Placed): boolean {
    if (gate) return touched.has(id);
    const place = door ? centreOfRect(boundsOf(door.area)) : position;
    const cells = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => add(terrain.cellOf(place), { x, y })));
    const stands = cells.filter((cell) => seen.has(indexOf(cell))).map((cell) => terrain.centreOf(cell));
    return stands.some((it) =>
      (door ?? foe) ? terrain.isClear(it, place) : distance(it, place) <= REACH * terrain.tile,
    );
  }

  for (;;) {
    spread();
    const reached = layout.entities.filter(isReached);
    const opens = ({ gate }: Placed) =>
      reached.some(({ container, foe }) =>
        gate?.key ? container?.item === gate.key : foe && foe.encounter === gate?.opensWhen,
      );
    const opened = shut.filter(({ owner }) => reached.some((it) => it.id === owner && opens(it) && mayOpen(it)));
    if (opened.length === 0) return reached;
    shut = shut.filter((gate) => !opened.includes(gate));
  }
}
