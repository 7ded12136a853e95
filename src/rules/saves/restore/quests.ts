import { takeBack } from '../../aside.ts';
import { own } from '../../own.ts';
import { fallBack, stageNamed } from '../../quests/stages.ts';
import type { Loading } from './loading.ts';

/** No quest moves on here. The first command does that, so the player is told of it. */
export function restoreQuests({ content, state, report }: Loading): void {
  for (const [id, progress] of Object.entries(state.quests)) {
    const quest = own(content.quests, id);
    if (!quest) continue;
    const isThere = (stages: string[]) => stageNamed(quest, stages.at(-1)) !== undefined;
    const [back] = takeBack(state, 'quests', (it) => it.id === id && isThere(it.stages));
    // If it has moved on since it fell back, what the player has done stands.
    if (back && progress.isRepeating !== undefined) {
      state.quests[id] = { stages: back.stages, done: false };
      report({ kind: 'brought-back', what: 'stage', name: quest.name });
    } else if (!progress.done && !isThere(progress.stages)) {
      fallBack(state, id, quest, progress);
      report({ kind: 'kept-aside', what: 'stage', name: quest.name });
    }
  }
}
