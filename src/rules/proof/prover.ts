import { ENDING, progressIn } from './learn/variables.ts';
import { equals, type Lock, type Variable } from './model.ts';
import { doomedAmong, lossesOf, type DeadEnd, type Searched } from './report/dead-ends.ts';
import { lockedOut, statesAt } from './report/locks.ts';
import { endingIn, endingNeverComes, faultsIn, questNeverEnds } from './report/never.ts';
import { ALL } from './search/diagrams.ts';
import { EVERY_SOURCE } from './search/offers.ts';
import { Summaries } from './search/outcomes.ts';
import { Reach, type Spread } from './search/reach.ts';
import { baseLevelsOf, sliceFor } from './search/slice.ts';
import type { Space } from './search/space.ts';

/** A goal can be reached whatever the player has done, can be reached but also lost, or cannot be reached. */
export type Standing = 'sure' | 'losable' | 'never';

export interface Findings {
  /** Absent when the game has none, or the search did not get that far. */
  ending?: Standing;
  /** By id, as far as the search got. */
  quests: Record<string, Standing>;
  /** Why the game is not proven, as the end of a sentence. */
  undecided?: string;
  problems: DeadEnd[];
  /** Something that was found may come only of counting a pile of items short. */
  mayBeShort?: boolean;
}

/** How many sources of each item are followed, in one try after another. */
const SOURCES = [1, 3, EVERY_SOURCE];

/** Settles one goal after another, and notes each as it goes, so that what is found before a bound is kept. */
export class Prover {
  private readonly space: Space;
  private readonly summaries: Summaries;
  /** All that bears on where the party can go, and on the ending. */
  private readonly base: Searched;
  /** The states of the base in which the loss of a quest is worth telling. */
  private hopeful: Spread;

  constructor(
    whole: Space,
    private readonly findings: Findings,
  ) {
    // With the base at the bottom, what is worked out about it is shared by every set of every finer slice.
    const space = (this.space = whole.lowering(baseLevelsOf(whole)));
    const summaries = (this.summaries = new Summaries(space));
    this.base = { space, summaries, reach: new Reach(space.diagrams, sliceFor(space, summaries, [])) };
    this.hopeful = this.base.reach.states;
  }

  proveAll(): void {
    const { space, findings } = this;
    const { bench, locks } = space.game;
    this.proveEnding();
    for (const id of Object.keys(bench.content.quests)) findings.quests[id] = this.proveQuest(id);
    const isFatal = [findings.ending, ...Object.values(findings.quests)].includes('never');
    findings.problems.unshift(...locks.flatMap((lock) => this.tryLock(lock, isFatal) ?? []));
    findings.mayBeShort ||= findings.problems.some(({ doubts = [] }) => doubts.some((name) => name !== 'gold'));
  }

  private proveEnding(): void {
    const { base, space, findings } = this;
    const { reach } = base;
    const site = endingIn(space.game.bench.source);
    findings.problems.push(...faultsIn(base));
    this.noteDoubts(base);
    if (!site) return;
    const leading = reach.leadingTo(reach.among(space.statesOf(equals(space.game.bench.variables.ended, ENDING))));
    if (leading.size === 0) findings.ending = this.never(base, endingNeverComes(base, site));
    else {
      const goal = { lost: 'the ending can never be reached', severity: 'error' } as const;
      findings.ending = this.standing([...lossesOf(base, goal, leading, doomedAmong(base, reach.states, leading))]);
      this.hopeful = leading;
    }
  }

  private proveQuest(id: string): Standing {
    const { space } = this;
    const variable = space.game.bench.variables.quest(id);
    const isDone = space.statesOf({ variable, is: (value) => progressIn(value)?.done === true });
    const goal = { lost: `the quest "${id}" can never be done`, severity: 'warning' } as const;
    for (const searched of this.searches([space.levelOf(variable)].filter((level) => level >= 0))) {
      const { reach } = searched;
      const done = reach.among(isDone);
      const hopeful = reach.within(this.base.reach, this.hopeful);
      const surely = reach.leadingTo(done);
      if (reach.hasStart(surely) && !reach.wayTo(doomedAmong(searched, hopeful, surely), 'perhaps')) return 'sure';
      // What cannot be done even if all that a sketch leaves out is open, cannot be done.
      const perhaps = reach.slice.isExact ? surely : reach.leadingTo(done, 'perhaps');
      if (!reach.hasStart(perhaps)) return this.never(searched, questNeverEnds(searched, id));
      const losses = reach.hasStart(surely)
        ? [...lossesOf(searched, goal, perhaps, doomedAmong(searched, hopeful, perhaps))]
        : [];
      if (losses.length > 0) return this.standing(losses);
    }
    throw new Error(`The whole slice has left the quest "${id}" unsettled.`);
  }

  private tryLock(lock: Lock, isFatal: boolean): DeadEnd | undefined {
    for (const searched of this.searches([...this.space.diagrams.levelsIn(this.space.statesOf(lock.opens))])) {
      const { opening } = statesAt(searched, lock);
      if (searched.reach.wayTo(opening)) break;
      if (!searched.reach.wayTo(opening, 'perhaps')) return lockedOut(searched, lock, isFatal);
    }
    return undefined;
  }

  private standing(losses: DeadEnd[]): Standing {
    this.findings.problems.push(...losses);
    return losses.length > 0 ? 'losable' : 'sure';
  }

  private never(searched: Searched, problem: DeadEnd): Standing {
    const { space, findings } = this;
    const { variables } = space.game.bench;
    findings.problems.push({ ...problem, doubts: this.noteDoubts(searched).map(({ name }) => name) });
    const counts = [...variables.stakes.spent].map((kind) => space.levelOf(variables.count(kind)));
    findings.mayBeShort ||= counts.some((level) => searched.reach.slice.levels.has(level));
    return 'never';
  }

  /** The variables of a slice that come to be followed only roughly. With any, the game is not proven. */
  private noteDoubts({ space, reach }: Searched): Variable[] {
    const rough = space.variables.filter((variable, level) => {
      if (!variable.doubt || !reach.slice.levels.has(level)) return false;
      const { value } = variable.doubt;
      return reach.wayTo(reach.among(value === undefined ? ALL : space.statesOf(equals(variable, value))), 'perhaps');
    });
    this.findings.undecided ??= rough[0]?.doubt?.reason;
    return rough;
  }

  /** Ever finer slices that have some levels. The last leaves nothing out. */
  private *searches(levels: number[]): Generator<Searched> {
    const { space, summaries, base } = this;
    const known = base.reach.slice.levels;
    if (levels.every((level) => known.has(level))) return yield base;
    for (const sources of SOURCES) {
      const slice = sliceFor(space, summaries, [...known, ...levels], { base: known, sources });
      const searched = { space, summaries, reach: new Reach(space.diagrams, slice, base.reach) };
      this.noteDoubts(searched);
      yield searched;
      if (slice.isExact) return;
    }
  }
}
