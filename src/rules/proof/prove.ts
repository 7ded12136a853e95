import { GAME_FILE } from '../content/data-file.ts';
import { BOUNDS, Budget, Undecided, type Bounds } from './bounds.ts';
import type { Source } from './learn/bench.ts';
import { learnGame } from './learn/learn-game.ts';
import { Prover, type Findings } from './prover.ts';
import type { DeadEnd } from './report/dead-ends.ts';
import { Space } from './search/space.ts';

export interface Proof extends Omit<Findings, 'mayBeShort'> {
  spent: Bounds;
}

/** On a second try, so many more of each item that can be given up are told apart. */
const AMPLE_SLACK = 12;

/** Shows that a game's ending and quests can be reached from every state that play can come to, or shows how not. */
export function proveGame(source: Source, bounds: Bounds = BOUNDS): Proof {
  let proof = attempt(source, bounds, 0);
  // A pile that was counted short may be all that is wrong.
  const ample = proof.mayBeShort ? attempt(source, bounds, AMPLE_SLACK) : undefined;
  if (ample && ample.undecided === undefined) proof = ample;
  const { mayBeShort: _, ...result } = proof;
  const problems = result.problems.map(({ doubts = [], ...problem }): DeadEnd => {
    if (doubts.length === 0) return problem;
    const what = doubts.includes('gold') ? 'whether the party can be that poor' : 'how many of an item the party has';
    result.undecided ??= `a dead end turns on ${what}`;
    return { ...problem, severity: 'warning', message: `Perhaps: ${problem.message}` };
  });
  if (result.undecided !== undefined) {
    const message = `The game is not proven: ${result.undecided}.`;
    problems.push({ severity: 'warning', file: GAME_FILE, message });
  }
  return { ...result, problems };
}

function attempt(source: Source, bounds: Bounds, slack: number): Proof & Findings {
  const budget = new Budget(bounds);
  const proof: Proof & Findings = { quests: {}, problems: [], spent: budget.spent };
  try {
    const space = Space.of(learnGame(source, budget, slack), budget);
    new Prover(space, proof).proveAll();
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    proof.undecided = error.message;
  }
  return proof;
}
