import type { Action, Lock } from '../model.ts';
import { ALL } from '../search/diagrams.ts';
import type { Zone } from '../ground/survey.ts';
import type { Spread } from '../search/reach.ts';
import type { Move } from '../search/slice.ts';
import { walkTo, withSteps, type DeadEnd, type Searched } from './dead-ends.ts';
import { listed } from './narrate.ts';

/** The states in which the party stands at a lock, and those in which it opens. */
export function statesAt({ space, reach }: Searched, lock: Lock): { atIt: Spread; opening: Spread } {
  const rooms = reach.slice.rooms.filter(({ zones }) => zones.some((zone) => lock.zones.includes(zone)));
  // What opens a gate from afar need not be brought to it.
  const opening = reach.among(space.statesOf(lock.opens), lock.key === undefined ? undefined : rooms);
  return { atIt: reach.among(ALL, rooms), opening };
}

/** What is wrong with a lock that can never be opened, if the party comes to it. `isFatal` says that a goal is out of reach. */
export function lockedOut(searched: Searched, lock: Lock, isFatal: boolean): DeadEnd | undefined {
  const { space, reach } = searched;
  const { game, diagrams } = space;
  const opens = space.statesOf(lock.opens);
  const told = walkTo(searched, statesAt(searched, lock).atIt);
  if (!told) return undefined;

  const visited = new Set([...reach.states.keys()].flatMap(({ zones }) => zones));
  const behind = lock.isGate ? zonesBehind(searched, lock, visited) : new Set<number>();
  const needed = diagrams.levelsIn(opens);
  const changesIt = ({ action, setting }: Move) =>
    action.stands.every(({ zone }) => zone !== undefined) &&
    [...setting.values].some(([level, value]) => value > 0 && needed.has(level));
  const sources = new Set(reach.slice.rooms.flatMap(({ out }) => out.filter(changesIt).map(({ action }) => action)));
  const isShutAway = (action: Action) =>
    lock.isGate
      ? action.stands.some(({ zone = -1 }) => behind.has(zone)) &&
        !action.stands.some(({ zone = -1 }) => visited.has(zone))
      : action === lock.action;
  const shutAway = [...sources].filter(isShutAway);
  if (shutAway.length === 0 && !isFatal) return undefined;

  const ways = listed(
    shutAway.slice(0, 3).map(({ label, site }) => `${label} in ${site.file}`),
    'or',
  );
  const key = lock.key === undefined ? undefined : `"${lock.key}" (${game.bench.nameOf(lock.key)})`;
  const [why, cure] =
    shutAway.length === 0
      ? [key ? `the party can never bring its key, ${key}, to it` : 'its condition never holds', undefined]
      : [
          `${key ? `its key, ${key},` : 'what opens it'} lies ${lock.isGate ? 'behind' : 'inside'} it: the party would have to ${ways}`,
          'Move that to where the party can get at it.',
        ];
  const severity = isFatal && shutAway.length > 0 ? 'error' : 'warning';
  const trying = { words: `try the ${lock.name}, which stays shut`, site: lock.site, doubts: [] };
  return withSteps(
    {
      severity,
      ...lock.site,
      message: `This ${lock.isGate ? 'Gate' : 'Chest'} can never be opened, because ${why}.`,
      cure,
    },
    [...told, trying],
  );
}

/** The zones to which the party never comes, and would if this gate and all beyond it were open. */
function zonesBehind({ space: { game } }: Searched, lock: Lock, visited: ReadonlySet<number>): Set<number> {
  const { ground } = game;
  const beyond = ({ links, under, number }: Zone) => [
    ...links.map(({ to }) => to),
    ...under.flatMap(({ door }) => (door ? ground.landing(door) : [])),
    ...ground.crossings.filter(({ from }) => from.number === number).map(({ to }) => to),
  ];
  const through = ground.zones.flatMap(({ links }) =>
    links.filter(({ past }) => past.some(({ id }) => id === lock.id)),
  );
  const behind = new Set(through.map(({ to }) => to).filter(({ number }) => !visited.has(number)));
  for (const zone of behind) for (const next of beyond(zone)) if (!visited.has(next.number)) behind.add(next);
  return new Set([...behind].map(({ number }) => number));
}
