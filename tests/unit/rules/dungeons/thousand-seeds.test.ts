import { expect, test } from 'vitest';
import { floors } from './bundled-delve.ts';
import { walkFloor } from './walk-floor.ts';

test('1,000 seeds all give floors that can be finished, and on which nothing is out of reach', async () => {
  const failures: string[] = [];
  for (let count = 0; count < 1000; count++) {
    const world = await floors.build({
      seed: `seed-${count}`,
      depth: count % 50 === 49 ? count * 37 : (count % 30) + 1,
    });
    const reached = walkFloor(world);
    const missed = world.layout.entities.filter((it) => !reached.includes(it));
    failures.push(
      ...world.problems.map(({ message }) => `${world.id}: ${message}`),
      ...missed.map(({ id, name, position }) => `${id} ${name} at ${position.x},${position.y} cannot be reached`),
      ...(reached.filter(({ door }) => door).length === 1 ? [] : [`${world.id} has no way down`]),
    );
  }
  expect(failures).toEqual([]);
});
