import { defined } from '../../content/content.ts';
import type { Quest } from '../../content/definitions/story.ts';
import type { Filter } from '../../filters/filter.ts';
import { advanceQuests } from '../../quests/advance-quests.ts';
import { turnChapter } from '../../quests/chapters.ts';
import { stageNamed } from '../../quests/stages.ts';
import { equals, type Task } from '../model.ts';
import type { Bench } from './bench.ts';
import type { Loot } from './loot.ts';
import { progressIn } from './variables.ts';

/** One step of what follows by itself from the player's deeds. It cannot be done when it has nothing to do. */
export interface Follower {
  task: Task;
  /** It takes every step that it can before the others have a turn. */
  isEager?: boolean;
}

const answer = (holds: boolean): Filter => (holds ? {} : { not: {} });

/** In the order in which the rules give them their turns. */
export const followersOf = (bench: Bench, loot: Loot): Follower[] => [
  { task: chapterStep(bench), isEager: true },
  ...Object.entries(bench.content.quests).map(([id, quest]) => ({ task: questStep(bench, loot, id, quest) })),
  ...[...new Set(bench.content.game.party)].flatMap((hero) => joining(bench, hero)),
];

/** The rules are given the quest with its filters already answered, and all later ones failing. */
function questStep(bench: Bench, loot: Loot, id: string, quest: Quest): Task {
  const variable = bench.variables.quest(id);
  return {
    key: `quest ${id}`,
    run: (trial) => {
      const before = trial.read(variable);
      const progress = progressIn(before);
      if (progress?.done) return undefined;
      const present = progress && stageNamed(quest, progress.stages.at(-1));
      const stages = quest.stages.map((stage) => {
        const answered = <Way extends { until: Filter }>(way: Way): Way => {
          return { ...way, until: answer(stage === present && trial.ask({ filter: way.until })) };
        };
        return { ...answered(stage), branches: stage.branches.map(answered) };
      });
      const starts = answer(!progress && trial.ask({ filter: quest.starts }));
      const tables = bench.play(trial, [variable], (context) =>
        advanceQuests({ ...context, content: { ...context.content, quests: { [id]: { ...quest, starts, stages } } } }),
      );
      const after = JSON.stringify(bench.context.state.quests[id]) ?? '';
      if (after === before) return undefined;
      trial.write(variable, after);
      return loot.tasks(tables);
    },
  };
}

function chapterStep(bench: Bench): Task {
  const { content, variables } = bench;
  return {
    key: 'chapter',
    run: (trial) => {
      const next = content.game.chapters?.[trial.read(variables.chapters)];
      if (!next) return undefined;
      const game = { ...content.game, chapters: [{ ...next, starts: answer(trial.ask({ filter: next.starts })) }] };
      const context = bench.lay(trial, [variables.chapters]);
      if (!turnChapter({ ...context, content: { ...content, game } })) return undefined;
      trial.write(variables.chapters, context.state.chapters?.length ?? 0);
      return [];
    },
  };
}

function joining(bench: Bench, hero: string): Follower[] {
  const { joins, equipment } = defined(bench.content.heroes, hero);
  const joined = bench.variables.joined(hero);
  if (!joins || joined.values[0]) return [];
  const run: Task['run'] = (trial) => {
    trial.require({ all: [equals(joined, false), { filter: joins }] });
    trial.write(joined, true);
    for (const kind of equipment) bench.gain(trial, kind);
    return [];
  };
  return [{ task: { key: `join ${hero}`, run } }];
}
