import { currentStages, stageNamed } from '../../rules/quests/stages.ts';
import type { Entry, Page } from '../ledger/desk.ts';
import type { Line } from '../ledger/ledger-view.ts';

/** Quests under way come first. Pressing one makes its goal the one that is marked. */
export const journalPage: Page = (desk) => {
  const { game, words } = desk;
  const { say } = words;
  const followed = currentStages(game)[0]?.quest;
  const taken = Object.entries(game.content.quests).flatMap(([id, quest]) => {
    const progress = game.state.quests[id];
    return progress?.stages ? { id, quest, ...progress } : [];
  });
  const entries = taken
    .sort((a, b) => Number(a.done) - Number(b.done))
    .map(({ id, quest, stages, done }): Entry => {
      const goals = stages.flatMap((stage) => stageNamed(quest, stage)?.goal ?? []);
      const lines = goals.map((goal, index): Line =>
        done || index < goals.length - 1
          ? { text: say('explore.goal-met', { goal }), tone: 'dim' }
          : { text: goal, tone: 'good' },
      );
      const label = { label: quest.name, icon: words.icon(id === followed ? 'goal' : 'journal') };
      return {
        ...label,
        note: done ? say('journal.done') : id === followed ? say('journal.following') : undefined,
        dim: done,
        detail: () => ({
          ...label,
          subtitle: quest.description,
          lines: done || id === followed ? lines : [...lines, { text: say('journal.mark') }],
        }),
        press: done ? undefined : () => desk.order({ type: 'follow-quest', quest: id }),
      };
    });
  return { title: say('satchel.journal'), entries, empty: say('journal.none') };
};
