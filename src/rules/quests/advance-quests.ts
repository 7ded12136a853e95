import type { Quest, Reward } from '../content/definitions/story.ts';
import type { Context } from '../context.ts';
import { gainGold, gainHaul, gainItem, setFlag } from '../entities/belongings.ts';
import { matches } from '../filters/filter.ts';
import { rollLoot } from '../loot/roll-loot.ts';
import { own } from '../own.ts';
import { gainExperience } from '../stats/skills.ts';
import { turnChapter } from './chapters.ts';
import { END, fallBack, stageIdOf, stageNamed, type QuestProgress } from './stages.ts';

/**
 * Begins chapters, and takes and advances quests, as far as the state allows. A goal is a filter on the state and not an
 * event, so one that was met before its quest was taken counts.
 */
export function advanceQuests(context: Context): void {
  const quests = Object.entries(context.content.quests);
  // One quest's reward may be what another waits for. No stage is entered twice, so this ends.
  while (turnChapter(context) || quests.filter(([id, quest]) => step(context, id, quest)).length > 0);
}

function step(context: Context, id: string, quest: Quest): boolean {
  const { state, tell } = context;
  const progress = own(state.quests, id);
  if (progress) return !progress.done && leaveStage(context, id, quest, progress);
  if (!matches(quest.starts, context)) return false;
  state.quests[id] = { stages: quest.stages.slice(0, 1).map(stageIdOf), done: false };
  state.following = id;
  // Those that a game begins with need no announcing.
  if (Object.keys(quest.starts).length > 0) tell({ type: 'quest-taken', quest: id });
  return true;
}

function leaveStage(context: Context, id: string, quest: Quest, progress: QuestProgress): boolean {
  const ids = quest.stages.map(stageIdOf);
  const stage = stageNamed(quest, progress.stages.at(-1));
  if (!stage) {
    fallBack(context.state, id, quest, progress);
    return true;
  }
  const below = ids[quest.stages.indexOf(stage) + 1] ?? END;
  const way = [...stage.branches, stage].find(
    ({ until, next = below }) => !progress.stages.includes(next) && matches(until, context),
  );
  if (!way) return false;
  const { next = below } = way;
  if (next === END) progress.done = true;
  else progress.stages.push(next);
  context.tell(progress.done ? { type: 'quest-done', quest: id } : { type: 'goal-met', goal: stage.goal });
  if (!progress.isRepeating) grant(context, way.reward);
  delete progress.isRepeating;
  if (progress.done) grant(context, quest.reward);
  return true;
}

function grant(context: Context, reward: Reward | undefined): void {
  if (!reward) return;
  setFlag(context.state, reward.flag);
  for (const item of reward.items) gainItem(context, item);
  if (reward.loot !== undefined) gainHaul(context, rollLoot(context, [reward.loot]));
  gainGold(context, reward.gold);
  gainExperience(context, reward.experience);
}
