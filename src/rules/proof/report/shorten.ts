import { highest } from '../../best.ts';
import { isWalking, type Role } from '../model.ts';
import type { Diagrams } from '../search/diagrams.ts';
import { make, type Moment } from '../search/reach.ts';
import type { Move } from '../search/slice.ts';

/** A move as it is made. */
export interface Step {
  move: Move;
  before: Moment;
  after: Moment;
}

/** What happens on the way from one deed to the next. It is planned afresh when a deed is left out. */
const ON_THE_WAY: ReadonlySet<Role> = new Set(['walk', 'door', 'trigger']);
const MOST_WAYSIDE_STATES = 1000;
/** After trying so many moves, a walk-through is left as short as it has become. */
const MOST_TRIES = 3_000_000;

export const take = (before: Moment, move: Move): Step => ({ move, before, after: make(move, before) });

export const takeAll = (start: Moment, moves: readonly Move[]): Step[] =>
  moves.reduce<Step[]>((steps, move) => [...steps, take(steps.at(-1)?.after ?? start, move)], []);

const keyOf = ({ room, values }: Moment) => `${room.zones[0]} ${values.join('')}`;

/** Leaves out of a way each deed, and each pair of like deeds, without which its last step is still as wanted. */
export function shorten(diagrams: Diagrams, way: Step[], isWanted: (last: Step) => boolean): Step[] {
  const start = way[0]?.before;
  if (!start) return way;
  let tries = 0;

  /** To the nearest place where the deed can be done, and then the deed, as like to what it was as may be. */
  function legTo(from: Moment, deed: Move, isLast: boolean): Step[] | undefined {
    const likeness = ({ setting, to }: Move) =>
      Number(to === deed.to) +
      [...setting.values].reduce(
        (sum, [level, value]) => sum + (deed.setting.values.get(level) === value ? 1 : -0.1),
        0,
      );
    const found = new Map([[keyOf(from), { at: from, steps: [] as Step[] }]]);
    for (const { at, steps } of found.values()) {
      tries += at.room.out.length;
      const open = at.room.out.filter(({ action }) => action === deed.action || ON_THE_WAY.has(action.role));
      const options = open
        .filter(({ guard, isSure }) => isSure && diagrams.has(guard, at.values))
        .map((move) => take(at, move));
      const fitting = options.filter((step) => step.move.action === deed.action && (!isLast || isWanted(step)));
      const best = highest(fitting, ({ move }) => likeness(move));
      if (best) return [...steps, best];
      for (const step of options.filter(({ move }) => ON_THE_WAY.has(move.action.role))) {
        const key = keyOf(step.after);
        if (!found.has(key) && found.size < MOST_WAYSIDE_STATES)
          found.set(key, { at: step.after, steps: [...steps, step] });
      }
    }
    return undefined;
  }

  function replay(done: Step[][], deeds: Move[]): Step[][] | undefined {
    const legs = [...done];
    for (const [index, deed] of deeds.entries()) {
      const leg = legTo(legs.at(-1)?.at(-1)?.after ?? (start as Moment), deed, index === deeds.length - 1);
      if (!leg) return undefined;
      legs.push(leg);
    }
    return legs;
  }

  // A trigger counts as a deed, since it may be what was wanted, or hold a choice.
  let legs: Step[][] = [[]];
  for (const step of way) {
    legs.at(-1)?.push(step);
    if (step !== way.at(-1) && !isWalking(step.move.action)) legs.push([]);
  }
  const deeds = () => legs.flatMap((leg) => leg.at(-1)?.move ?? []);
  const cost = (all: Step[][]) => all.flat().filter(({ move }) => !isWalking(move.action)).length;
  const leaveOut = (first: number, second = first) => {
    const rest = deeds().filter((_, index) => index > first && index !== second);
    const shorter = tries < MOST_TRIES ? replay(legs.slice(0, first), rest) : undefined;
    const isBetter = shorter !== undefined && cost(shorter) < cost(legs);
    if (isBetter) legs = shorter;
    return isBetter;
  };
  legs = replay([], deeds()) ?? legs;
  for (let before = Infinity; cost(legs) < before;) {
    before = cost(legs);
    for (let index = legs.length - 2; index >= 0; index = Math.min(index, legs.length - 1) - 1) {
      const all = deeds();
      const twin = all.findIndex(
        ({ action }, at) => at > index && at < all.length - 1 && action === all[index]?.action,
      );
      if (!leaveOut(index) && twin >= 0) leaveOut(index, twin);
    }
  }
  return legs.flat();
}
