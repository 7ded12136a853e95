import { worldOf, type Game } from '../context.ts';
import { makeThing } from '../entities/generators.ts';
import type { Placed, With } from '../entities/entity.ts';
import { roll } from '../random.ts';
import { add, scale } from '../vector.ts';
import { nearestFloor } from '../world/find-start.ts';
import type { Place } from '../world/populate.ts';
import { broodIds } from '../world/trace.ts';
import { dayOf } from './clock.ts';
import { hasGoneIn, keepRoutine } from './routines.ts';

/** Makes a spawner's entities once. A daily one replaces, each day, those that have been beaten or picked. */
export function spawn(game: Game, place: Place, source: With<'spawner'>): void {
  const { state } = game;
  const { spawner, position, when } = source;
  const today = dayOf(state);
  if (spawner.lastDay !== undefined && (!spawner.daily || spawner.lastDay === today)) return;
  spawner.lastDay = today;
  const spent = !spawner.daily || spawner.spent?.day === today ? spawner.spent?.ids : undefined;
  delete spawner.spent;
  const isSpent = ({ spawnedBy, on }: Placed) => spawnedBy === source.id && on;
  place.entities = place.entities.filter((it) => !isSpent(it));
  place.away = place.away.filter((it) => !isSpent(it));
  const { terrain } = worldOf(game);
  for (const id of broodIds(source.id, spawner.count)) {
    if (spent?.includes(id) || [...place.entities, ...place.away].some((it) => it.id === id)) continue;
    const offset = scale({ x: roll(state, -70, 70), y: roll(state, -70, 70) }, spawner.range / 100);
    const home = nearestFloor(terrain, position) ?? position;
    const at = terrain.isClear(home, add(home, offset)) ? add(home, offset) : home;
    const thing = makeThing(game, spawner.entity, { id, position: at, facing: 'down' }, terrain.tile);
    keepRoutine(game, thing, false);
    (hasGoneIn(game, thing) ? place.away : place.entities).push({
      ...thing,
      spawnedBy: source.id,
      ...(when && { when }),
      ...(source.name && { name: source.name }),
    });
  }
}
