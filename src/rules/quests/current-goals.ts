import type { Content } from '../content/content.ts';
import { matches } from '../filters/filter.ts';
import type { GameState } from '../state.ts';

/** For each unfinished quest, the goal after the last that is met: a party that skips ahead is not sent back. */
export function currentGoals({ quests }: Content, state: GameState): string[] {
  return Object.values(quests).flatMap(
    ({ stages }) => stages[stages.findLastIndex(({ until }) => matches(until, state)) + 1]?.goal ?? [],
  );
}
