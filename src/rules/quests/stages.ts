import { putAside } from '../aside.ts';
import type { Quest, Stage } from '../content/definitions/story.ts';
import type { Facts } from '../filters/facts.ts';
import type { GameState } from '../state.ts';

/** What a stage names as `next` to end its quest. */
export const END = 'end';

export interface QuestProgress {
  /** The ids of the stages that it has come to, in order. Until it is done, the last is the present one. */
  stages: string[];
  done: boolean;
  /** An edit has sent it back to a stage whose reward it has had. */
  isRepeating?: boolean;
}

export const stageIdOf = ({ id }: Stage, index: number): string => id ?? String(index + 1);

export const stageNamed = ({ stages }: Quest, id: string | undefined): Stage | undefined =>
  stages.find((stage, index) => stageIdOf(stage, index) === id);

/** Its stage has been edited away, so it goes back to the last one that is left, or to the first. */
export function fallBack(state: GameState, id: string, quest: Quest, progress: QuestProgress): void {
  const { stages } = progress;
  putAside(state, 'quests', { id, stages });
  const left = stages.slice(0, stages.findLastIndex((stage) => stageNamed(quest, stage)) + 1);
  progress.isRepeating = left.length > 0;
  progress.stages = progress.isRepeating ? left : quest.stages.slice(0, 1).map(stageIdOf);
}

/** The present stage of each quest that is under way, the one that the player follows first, and then the story's. */
export function currentStages({ content, state }: Facts): { quest: string; stage: Stage }[] {
  const current = Object.entries(content.quests).flatMap(([quest, definition]) => {
    const progress = state.quests[quest];
    const stage = progress?.done === false ? stageNamed(definition, progress.stages.at(-1)) : undefined;
    return stage ? { quest, stage } : [];
  });
  const rankOf = (quest: string) => (quest === state.following ? 2 : Number(content.quests[quest]?.main === true));
  return current.sort((a, b) => rankOf(b.quest) - rankOf(a.quest));
}
