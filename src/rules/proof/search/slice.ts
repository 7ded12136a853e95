import { equals, type Action } from '../model.ts';
import { ALL, NONE, type Setting, type States } from './diagrams.ts';
import { findOffers, type Sketch } from './offers.ts';
import { Summaries } from './outcomes.ts';
import type { Space } from './space.ts';

/** One way in which an action can turn out, in one room. */
export interface Move {
  action: Action;
  from: Room;
  to: Room;
  guard: States;
  setting: Setting;
  /** In a sketch, some moves turn on what has been left out. They may be open, but cannot be counted on. */
  isSure: boolean;
}

/** Zones between which the party can always go to and fro, with no consequence. */
export interface Room {
  zones: number[];
  out: Move[];
  in: Move[];
  /** The states in which quests have caught up, and no shop is open but one that is here. */
  plausible: States;
}

/** As much of a game as bears on some variables. What is left out cannot change what happens to them. */
export interface Slice {
  levels: ReadonlySet<number>;
  rooms: Room[];
  /** Where a game is that is over. Nothing leads out of it. */
  over: Room;
  /** A new game. There are several if a quest's reward is left to chance. */
  starts: { room: Room; values: number[] }[];
  /** Every move is sure. */
  isExact: boolean;
}

/** The levels of the slice that asks about nothing but where the party is, and whether the game is over. */
export function baseLevelsOf(space: Space): Set<number> {
  const { zone, ended } = space.game.bench.variables;
  const levels = new Set([zone, ended].map(space.levelOf));
  findOffers(space, new Summaries(space), levels);
  return levels;
}

export function sliceFor(space: Space, summaries: Summaries, wanted: Iterable<number>, sketch?: Sketch): Slice {
  const { diagrams, game, levelOf } = space;
  const { and, without } = diagrams;
  const { zone: zoneVariable, ended, counter } = game.bench.variables;
  const levels = new Set([levelOf(zoneVariable), levelOf(ended), ...wanted]);
  const offers = findOffers(space, summaries, levels, sketch);
  const isOutOfShop = levels.has(levelOf(counter)) ? space.statesOf(equals(counter, '')) : ALL;

  const steps: (Omit<Move, 'from' | 'to'> & { from: number; to: number })[] = [];
  const free = game.ground.zones.map(() => isOutOfShop);
  const everywhere = game.ground.zones.map(({ number }) => number);
  const places = game.ground.zones.flatMap(({ number, isRoad }) => (isRoad ? [] : number));
  const placesFor = ({ role }: Action) => {
    const opening = role === 'trade' ? steps.filter(({ setting }) => setting.values.get(levelOf(counter))) : undefined;
    return opening ? new Set(opening.map(({ to }) => to)) : places;
  };
  // Quests have always caught up before the player acts, so what could come only of their not having is left out.
  const behind = summaries.ofFollowers(levels).map(({ outcomes }) => [...outcomes.values()].reduce(diagrams.or, NONE));
  const isPossible = (guard: States) => behind.every((states) => without(guard, states) !== NONE);
  for (const { action, outcomes, stands, isSure } of offers.toSorted(
    (a, b) => Number(!a.action.isForced) - Number(!b.action.isForced),
  )) {
    const results = [...outcomes]
      .filter(([, guard]) => isPossible(guard))
      .map(([whole, guard]) => {
        const to = zoneVariable.values[whole.values.get(levelOf(zoneVariable)) ?? -1];
        return {
          to,
          guard,
          setting: diagrams.setting([...whole.values].filter(([level]) => level !== levelOf(zoneVariable))),
        };
      });
    for (const [zone, when] of stands) {
      for (const from of zone === undefined ? placesFor(action) : [zone]) {
        const here = action.role === 'trade' ? when : and(when, free[from] ?? NONE);
        if (action.isForced) free[from] = without(free[from] ?? NONE, when);
        for (const { to = from, guard, setting } of results)
          steps.push({ action, from, to, guard: and(here, guard), setting, isSure });
      }
    }
  }

  const isPlain = ({ guard, setting }: (typeof steps)[number]) => guard === isOutOfShop && setting.values.size === 0;
  const roomOf = joinZones(
    everywhere,
    steps.filter((it) => isPlain(it) && free[it.from] === isOutOfShop),
  );
  const over: Room = { zones: [], out: [], in: [], plausible: ALL };
  const made = new Map<Action, Set<string>>();
  for (const { action, guard, setting, isSure, ...step } of steps) {
    const [from, to] = [roomOf(step.from), setting.values.has(levelOf(ended)) ? over : roomOf(step.to)];
    const key = `${from.zones[0]} ${to.zones[0]} ${guard} ${setting.id}`;
    const keys = made.get(action) ?? new Set();
    if (guard === NONE || keys.has(key) || (from === to && setting.values.size === 0)) continue;
    made.set(action, keys.add(key));
    const move = { action, from, to, guard, setting, isSure };
    from.out.push(move);
    to.in.push(move);
  }

  const starts = summaries.catchingUpFrom([], levels).map(({ values }) => ({
    room: roomOf(game.ground.start.number),
    values: diagrams.sizes.map((_, level) => values.get(level) ?? 0),
  }));
  const rooms = [...new Set(everywhere.map(roomOf))];
  const settled = behind.reduce(without, ALL);
  for (const room of rooms) {
    const shops = room.in.map(({ setting }) => setting.values.get(levelOf(counter)));
    room.plausible = and(
      settled,
      diagrams.or(
        isOutOfShop,
        diagrams.where(levelOf(counter), (shop) => shops.includes(shop)),
      ),
    );
  }
  return { levels, rooms: [...rooms, over], over, starts, isExact: offers.every(({ isSure }) => isSure) };
}

function joinZones(zones: number[], ways: { from: number; to: number }[]): (zone: number) => Room {
  const rooms = zones.map((zone): Room => ({ zones: [zone], out: [], in: [], plausible: ALL }));
  const roomOf = (zone: number) => rooms[zone] as Room;
  for (const { from, to } of ways) {
    const [here, there] = [roomOf(from), roomOf(to)];
    if (here === there || !ways.some((back) => roomOf(back.from) === there && roomOf(back.to) === here)) continue;
    here.zones.push(...there.zones);
    for (const zone of there.zones) rooms[zone] = here;
  }
  return roomOf;
}
