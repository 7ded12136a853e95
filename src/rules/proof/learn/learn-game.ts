import type { Budget } from '../bounds.ts';
import { Ground } from '../ground/ground.ts';
import { moveActions, walkOnStage } from '../ground/moves.ts';
import { Things } from '../ground/things.ts';
import { Conversations, ENDLESS } from '../ink/conversations.ts';
import type { Action, Lock } from '../model.ts';
import { belongingActions } from './belongings.ts';
import { Bench, type Source } from './bench.ts';
import { followersOf } from './followers.ts';
import { Loot } from './loot.ts';
import { Programs, type Program } from './programs.ts';
import { waitingActions } from './waiting.ts';

/** All that can be done in a game, and what comes of it, as the real rules have shown. */
export interface LearnedGame {
  bench: Bench;
  ground: Ground;
  actions: Map<Action, Program>;
  followers: { program: Program; isEager?: boolean }[];
  locks: Lock[];
}

export function learnGame(source: Source, budget: Budget, slack: number): LearnedGame {
  const bench = new Bench(source, slack);
  bench.variables.ended.values.push(ENDLESS);
  const ground = new Ground(bench, budget);
  const loot = new Loot(bench);
  const conversations = new Conversations(bench, loot, (...cue) => walkOnStage(bench, ground, ...cue));
  const things = new Things(bench, ground, loot, conversations);
  // A trigger comes before a door that it lies over.
  const all = [
    ...things.actions,
    ...moveActions(bench, ground),
    ...belongingActions(bench, loot),
    ...waitingActions(bench),
  ];
  const actions = all.filter(({ stands }) => stands.length > 0);
  const followers = followersOf(bench, loot);

  const programs = new Programs(budget);
  // Quests go first, so that ink which asks for a stage need not be tried again for each that is found.
  programs.learn(followers.map(({ task }) => task));
  programs.learn(actions.flatMap(({ tasks }) => tasks));
  return {
    bench,
    ground,
    actions: new Map(actions.map((action) => [action, programs.programOf(action.tasks)])),
    followers: followers.map(({ task, isEager }) => ({ program: programs.programOf([task]), isEager })),
    locks: things.locks,
  };
}
