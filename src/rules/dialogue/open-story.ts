import type { Story } from 'inkjs/full';
import { ContentError } from '../../tiled/problem.ts';
import { checkReference } from '../content/check-reference.ts';
import type { Context } from '../context.ts';
import { gainGold, gainItem, setFlag } from '../entities/belongings.ts';
import { roll } from '../random.ts';
import type { EXTERNALS } from './externals.ts';

export type { Story };

const FOLDER = 'public/data/dialogue';
/** Ink may call these while it looks ahead for the end of a line, since they change nothing. */
const QUESTIONS = new Set(['flag', 'holds', 'leader']);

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
  for (const [name, call] of Object.entries(externalsFor(context))) {
    story.BindExternalFunctionGeneral(name, ([argument]) => call(argument), QUESTIONS.has(name));
  }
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

function externalsFor(context: Context): Record<keyof typeof EXTERNALS, (argument: unknown) => unknown> {
  const { state, content } = context;
  const item = (name: unknown) => {
    const fault = checkReference(content, { kind: 'item', name: String(name) });
    if (fault) throw ContentError.of({ file: FOLDER, ...fault });
    return String(name);
  };
  return {
    flag: (name) => state.flags.includes(String(name)),
    set_flag: (name) => setFlag(state, String(name)),
    holds: (name) => state.items.includes(item(name)),
    give_item: (name) => gainItem(context, item(name)),
    give_gold: (amount) => gainGold(context, Math.floor(Number(amount)) || 0),
    leader: () => state.party[0].hero.name,
    end_game: () => void (state.ending = true),
  };
}
