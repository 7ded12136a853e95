import type { Problem } from '../../../tiled/problem.ts';
import { siteIn } from '../learn/sites.ts';
import type { Site } from '../model.ts';
import { NONE, type States } from '../search/diagrams.ts';
import type { Summaries } from '../search/outcomes.ts';
import type { Reach, Spread } from '../search/reach.ts';
import type { Move, Room } from '../search/slice.ts';
import type { Space } from '../search/space.ts';
import { capitalised, Narrator, type Telling } from './narrate.ts';
import { shorten, take, takeAll, type Step } from './shorten.ts';

/** A problem, and the steps that lead to it from a new game. */
export interface DeadEnd extends Problem {
  steps?: (Site & { words: string })[];
  /** The variables about which its steps take a liberty, so that it may not be real. */
  doubts?: string[];
}

/** One slice of a game, searched. */
export interface Searched {
  space: Space;
  summaries: Summaries;
  reach: Reach;
}

/** For one goal. Mending one often mends the rest. */
const MOST_REPORTED = 5;

function tell({ space, summaries, reach }: Searched, steps: Step[]): Telling[] {
  return new Narrator(space, summaries, reach.slice).tellAll(steps);
}

/** A short way to one of some states, if there is any. */
export function walkTo(searched: Searched, goal: Spread): Telling[] | undefined {
  const { space, reach } = searched;
  const way = reach.wayTo(goal);
  return (
    way &&
    tell(
      searched,
      shorten(space.diagrams, takeAll(way.start, way.moves), ({ after }) => reach.has(goal, after)),
    )
  );
}

export const withSteps = (problem: Problem, told: Pick<Telling, 'words' | 'site' | 'doubts'>[] = []): DeadEnd => ({
  ...problem,
  steps: told.map(({ words, site }) => ({ words: capitalised(words), ...site })),
  doubts: told.flatMap(({ doubts }) => doubts),
});

/** Of some states, those in which the game goes on, and which are not among those that lead to a goal. */
export function doomedAmong({ space, reach }: Searched, states: Spread, leading: Spread): Spread {
  const rest = [...states].map(
    ([room, all]) => [room, space.diagrams.without(all, leading.get(room) ?? NONE)] as const,
  );
  return new Map(rest.filter(([room, doomed]) => room !== reach.slice.over && doomed !== NONE));
}

/** One shop that buys an item is as good as another. */
const kindOf = ({ action: { role, loses, site } }: Move) => `${role} ${loses ?? `${site.file} ${site.place}`}`;

/** The moves by which a goal is lost: from a state that leads to it, to one that is doomed. */
export function* lossesOf(
  searched: Searched,
  goal: { lost: string; severity: Problem['severity'] },
  leading: Spread,
  doomed: Spread,
): Generator<DeadEnd> {
  const { space, reach } = searched;
  const { diagrams } = space;
  const isFatal = ({ before, after }: Step) => reach.has(leading, before) && reach.has(doomed, after);
  const told = new Set<string>();
  for (let way = reach.wayTo(doomed); way;) {
    const steps = takeAll(way.start, way.moves);
    const short = shorten(diagrams, steps.slice(0, steps.findIndex(isFatal) + 1), isFatal);
    const { move, after } = short.at(-1) ?? {};
    if (!move || !after) {
      const message = `By bad luck in a quest's reward, as the game begins, ${goal.lost}.`;
      return yield { severity: goal.severity, ...siteIn(space.game.bench, 'quests', []), message };
    }
    // A step into a trigger is told as what it sets off.
    const sprung = after.room.out.find(({ action, guard }) => action.isForced && diagrams.has(guard, after.values));
    const tellings = tell(searched, sprung && move.action.role === 'walk' ? [...short, take(after, sprung)] : short);
    const last = tellings.at(-1) as Telling;
    const { cause, cure } = blame(space, last);
    yield withSteps(
      { severity: goal.severity, ...last.site, message: `${cause}, and then ${goal.lost}.`, cure },
      tellings,
    );
    if (told.add(kindOf(move)).size >= MOST_REPORTED) return;
    way = wayToAnother(searched, leading, doomed, told);
  }
}

/** To a loss by some other kind of move. Those that have been told may still be made, where they do no harm. */
function wayToAnother({ space: { diagrams }, reach }: Searched, leading: Spread, doomed: Spread, told: Set<string>) {
  const moves = [...doomed.keys()].flatMap((room) => room.in).filter((move) => move.isSure && !told.has(kindOf(move)));
  const brinks = moves.map((move) => {
    const fatal = diagrams.and(move.guard, diagrams.given(doomed.get(move.to) ?? NONE, move.setting));
    return { move, states: diagrams.and(leading.get(move.from) ?? NONE, fatal) };
  });
  const brink = new Map<Room, States>();
  for (const { move, states } of brinks)
    if (states !== NONE) brink.set(move.from, diagrams.or(brink.get(move.from) ?? NONE, states));
  const way = reach.wayTo(brink);
  if (!way) return undefined;
  const { room, values } = takeAll(way.start, way.moves).at(-1)?.after ?? way.start;
  const last = brinks.find(({ move, states }) => move.from === room && diagrams.has(states, values));
  return last && { ...way, moves: [...way.moves, last.move] };
}

function blame({ game }: Space, { role, loses, choices, isLuck, words }: Telling): { cause: string; cure: string } {
  if (loses !== undefined) {
    const item = `The item "${loses}" (${game.bench.nameOf(loses)})`;
    return role === 'trade'
      ? {
          cause: `${item} can be sold`,
          cure: 'Give it no value, keep shops from buying it, or let the party get another.',
        }
      : { cause: `${item} can be used up`, cure: 'Let the party get another, or ask whether it "had" one.' };
  }
  if (role === 'door' || role === 'walk' || role === 'travel') {
    const cause = role === 'door' ? 'This door leads one way only' : `The party can ${words} with no way back`;
    return { cause, cure: 'Add a way back, or keep it shut until the party has all that it needs.' };
  }
  if (isLuck)
    return { cause: `By bad luck the party can ${words}`, cure: 'Make it certain, or let it be tried again.' };
  const choice = choices.at(-1);
  if (choice !== undefined)
    return { cause: `The player can choose "${choice}"`, cure: 'Let them think again, or add another way.' };
  return { cause: `The party can ${words}`, cure: 'Let that be undone, or add another way.' };
}
