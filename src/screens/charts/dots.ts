import type { Game } from '../../rules/context.ts';
import { goalMarker } from '../../rules/quests/goal-marker.ts';
import { placeOn } from '../../rules/state.ts';
import { boundsOf, centreOfRect } from '../../rules/vector.ts';
import type { Dot } from './chart.ts';

/** What is marked on a map's chart. Those who move are marked only on the party's own map. */
export function dotsOn(game: Game, map: string): Dot[] {
  const { state } = game;
  const isHere = map === state.map;
  const things = (placeOn(state, map)?.entities ?? []).flatMap(({ position, door, lamp, foe, figure }): Dot | [] => {
    if (door) return { kind: 'door', place: centreOfRect(boundsOf(door.area)) };
    if (lamp) return { kind: 'lamp', place: position };
    return figure && isHere ? { kind: foe ? 'foe' : 'person', place: position } : [];
  });
  if (!isHere) return things;
  const goal = goalMarker(game)?.place;
  return [
    ...things,
    ...(goal ? [{ kind: 'goal' as const, place: goal }] : []),
    { kind: 'party', place: state.party[0].position },
  ];
}
