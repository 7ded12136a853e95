import { highest } from '../../best.ts';
import { ALL, NONE, type Diagrams, type States } from './diagrams.ts';
import type { Move, Room, Slice } from './slice.ts';

/** Some states in each room. */
export type Spread = ReadonlyMap<Room, States>;

/** One state, with the place of a value for each level. */
export interface Moment {
  room: Room;
  values: readonly number[];
}

/** Whether the moves of a sketch that are not sure are left out, or taken to be open. */
type Certainty = 'surely' | 'perhaps';

/** The states of a room that lead to a goal, just after a move out of it had added to them. */
interface Growth {
  states: States;
  move?: Move;
}

/**
 * The search of one slice. Going forwards is dear, so it is done once, in the base slice. What that finds hems in the
 * searches of finer slices, which go backwards from what they look for.
 */
export class Reach {
  /** Every state that play can come to. In a finer slice than the base, there are others among them. */
  readonly states: Spread;
  /** Of each room, how soon play comes to it. */
  private readonly ranks: Map<Room, number>;

  constructor(
    private readonly diagrams: Diagrams,
    readonly slice: Slice,
    base?: Reach,
  ) {
    this.states = base ? this.within(base, base.states) : this.forwards();
    this.ranks = new Map([...this.states.keys()].map((room, rank) => [room, rank]));
  }

  in = (room: Room): States => this.states.get(room) ?? NONE;

  /** What some states of the base slice are in this one. */
  within(base: Reach, spread: Spread): Spread {
    const { rooms, over } = this.slice;
    const partsOf = (whole: Room) =>
      whole === base.slice.over ? [over] : rooms.filter(({ zones: [zone = -1] }) => whole.zones.includes(zone));
    return new Map(
      [...spread].flatMap(([whole, states]) =>
        partsOf(whole).map((room) => [room, this.diagrams.and(states, room.plausible)]),
      ),
    );
  }

  /** Those of a set that play may come to, in the rooms that have any. */
  among(states: States, rooms: Iterable<Room> = this.slice.rooms): Spread {
    const found = [...rooms].map((room) => [room, this.diagrams.and(this.in(room), states)] as const);
    return new Map(found.filter(([, some]) => some !== NONE));
  }

  has = (spread: Spread, { room, values }: Moment): boolean => this.diagrams.has(spread.get(room) ?? NONE, values);

  hasStart = (spread: Spread): boolean => this.slice.starts.some((start) => this.has(spread, start));

  /** The states from which play can go on to one of some others. */
  leadingTo(goal: Spread, certainty: Certainty = 'surely'): Spread {
    return this.backwards(goal, certainty, false).leading;
  }

  /** A way from a new game to one of some states. It need not be a short one. */
  wayTo(goal: Spread, certainty: Certainty = 'surely'): { start: Moment; moves: Move[] } | undefined {
    const { leading, history } = this.backwards(goal, certainty, true);
    const start = this.slice.starts.find((it) => this.has(leading, it));
    const moves: Move[] = [];
    for (let now: Moment | undefined = start; now;) {
      const { values } = now;
      const move: Move | undefined = history
        .get(now.room)
        ?.find(({ states }) => this.diagrams.has(states, values))?.move;
      if (move) moves.push(move);
      now = move && make(move, now);
    }
    return start && { start, moves };
  }

  private forwards(): Spread {
    const { diagrams, slice } = this;
    const reached = new Map<Room, States>();
    const waiting = new Set<Room>();
    const add = (room: Room, more: States) => {
      const states = diagrams.or(reached.get(room) ?? NONE, more);
      if (states === (reached.get(room) ?? NONE)) return;
      reached.set(room, states);
      waiting.add(room);
    };
    for (const { room, values } of slice.starts) {
      add(room, diagrams.after(ALL, diagrams.setting([...slice.levels].map((level) => [level, values[level] ?? 0]))));
    }
    for (const room of waiting) {
      waiting.delete(room);
      for (const { to, setting, guard } of room.out) add(to, diagrams.after(reached.get(room) ?? NONE, setting, guard));
    }
    return reached;
  }

  /** The furthest room goes first, so all that can be done there is done before the search comes nearer home. */
  private backwards(goal: Spread, certainty: Certainty, stopsAtStart: boolean) {
    const { diagrams } = this;
    const leading = new Map(goal);
    const history = new Map([...goal].map(([room, states]): [Room, Growth[]] => [room, [{ states }]]));
    const waiting = new Set(goal.keys());
    const next = () => highest(waiting, (room) => this.ranks.get(room) ?? 0);
    for (let to = next(); to; to = next()) {
      if (stopsAtStart && this.hasStart(leading)) break;
      waiting.delete(to);
      for (const move of to.in) {
        const { from, guard, setting } = move;
        const before = leading.get(from) ?? NONE;
        if (before === this.in(from) || (certainty === 'surely' && !move.isSure)) continue;
        const sources = diagrams.and(guard, diagrams.given(leading.get(to) ?? NONE, setting));
        const states = diagrams.or(before, diagrams.and(diagrams.without(sources, before), this.in(from)));
        if (states === before) continue;
        leading.set(from, states);
        history.set(from, [...(history.get(from) ?? []), { states, move }]);
        waiting.add(from);
      }
    }
    return { leading, history };
  }
}

export function make({ to, setting }: Pick<Move, 'to' | 'setting'>, before: Pick<Moment, 'values'>): Moment {
  const values = [...before.values];
  for (const [level, value] of setting.values) values[level] = value;
  return { room: to, values };
}
