import type { Story } from 'inkjs/full';
import { ContentError } from '../../tiled/problem.ts';
import { checkReference } from '../content/check-reference.ts';
import type { Context } from '../context.ts';
import { advanceQuests } from '../quests/advance-quests.ts';
import { roll } from '../random.ts';
import { kindNamedBy, type EXTERNALS } from './externals.ts';
import { deedsFor, questionsFor, type Functions } from './story-functions.ts';

export type { Story };

const FOLDER = 'public/data/dialogue';

/** The story as the state remembers it. It holds nothing of its own, so it is opened afresh for each line. */
export function openStory(context: Context): Story {
  const { state, content } = context;
  const story = content.story.open?.();
  if (!story) throw new Error('The game has no dialogue.');
  story.onError = (message) => {
    // A knot that just stops, with no `-> END`, is a conversation that has ended.
    if (/ran out of content|WARNING/.test(message)) return;
    throw ContentError.of({ file: FOLDER, message });
  };
  bind(story, context, questionsFor(context), true);
  bind(story, context, deedsFor(context), false);
  // Ink would seed itself from the clock.
  if (state.story === undefined) story.state.storySeed = roll(state, 0, 99);
  else recall(story, state.story);
  return story;
}

/** An edit may have removed the place at which the story stopped. Its variables and visit counts still hold. */
function recall(story: Story, saved: string): void {
  const blank = story.state.ToJson();
  try {
    story.state.LoadJson(saved);
  } catch {
    const { flows } = JSON.parse(blank) as { flows: unknown };
    story.state.LoadJson(JSON.stringify({ ...(JSON.parse(saved) as object), flows, evalStack: [] }));
    story.state.ForceEnd();
  }
}

function bind(story: Story, context: Context, functions: Functions, changesNothing: boolean): void {
  for (const [name, call] of Object.entries(functions)) {
    const kind = kindNamedBy(name as keyof typeof EXTERNALS);
    const checked = (values: unknown[]) => {
      const [first = '', second = ''] = values.map(String);
      const fault = kind && checkReference(context.content, { kind, name: first });
      if (fault) throw ContentError.of({ file: FOLDER, ...fault });
      const result = call(first, second);
      // The very next words may ask about a quest that this has moved on, and they may be skipped.
      if (!changesNothing) advanceQuests(context);
      return result;
    };
    story.BindExternalFunctionGeneral(name, checked, changesNothing);
  }
}
