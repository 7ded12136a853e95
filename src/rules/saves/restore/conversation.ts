import type { Context } from '../../context.ts';
import { copy } from '../../copy.ts';
import { beginConversation, continueConversation } from '../../dialogue/conversation.ts';
import { finishDirection } from '../../dialogue/cutscene.ts';
import { endConversation } from '../../dialogue/end-conversation.ts';
import type { Activity, GameState, Line } from '../../state.ts';
import { readMemory } from '../ink-memory.ts';
import type { Loading } from './loading.ts';

type Talk = Extract<Activity, { kind: 'talking' }>;

/** How many lines are tried in search of one, since ink may go round for ever. */
const MOST_LINES_TRIED = 100;

/**
 * Ink keeps its place by counting, so in a reshaped knot it would go on from somewhere else. Simply to end there might
 * lose a key or a flag that is given only once, so that is the last resort.
 */
export function resumeConversation(loading: Loading, talk: Talk): void {
  const { content, state, save, report } = loading;
  const { speaker = '' } = talk.line;
  if (!Object.hasOwn(content.people, speaker) && !Object.hasOwn(content.heroes, speaker)) delete talk.line.speaker;
  if (!talk.inInk) return;
  const { shapeOf, knots } = content.story;
  if (shapeOf && Object.entries(save.knots).every(([knot, shape]) => shapeOf(knot) === shape)) return;

  const [knot = ''] = Object.keys(save.knots);
  const { story } = state;
  const opening = knots.has(knot) ? rehearse(loading, state, (it) => beginConversation(it, knot)) : undefined;
  if (!opening || story === undefined) {
    endConversation(loading);
    return report({ kind: 'talk-ended' });
  }
  // What has been said already may have shut the way to the line, so it is also sought as if for the first time.
  const afresh = () => rehearse(loading, { ...state, story: undefined }, (it) => beginConversation(it, knot));
  const found = seek(loading, opening, talk.line) ?? seek(loading, afresh(), talk.line);
  if (found?.story !== undefined) {
    const { flows, evalStack } = readMemory(found.story);
    state.story = JSON.stringify({ ...readMemory(story), flows, evalStack });
    state.activity = found.activity;
    return;
  }
  for (const direction of state.directions.splice(0)) finishDirection(loading, direction);
  beginConversation(loading, knot);
  report({ kind: 'talk-restarted' });
}

/** The state that a step would lead to, unless ink fails at it. */
function rehearse(context: Context, from: GameState, step: (context: Context) => unknown): GameState | undefined {
  const state = copy({ ...from, directions: [] });
  try {
    step({ ...context, state });
    return state;
  } catch {
    return undefined;
  }
}

/** The nearest point of a conversation at which some words are spoken. */
function seek(context: Context, opening: GameState | undefined, wanted: Line): GameState | undefined {
  const queue = [opening];
  for (const state of queue) {
    if (state?.activity.kind !== 'talking') continue;
    const { activity } = state;
    const { text, choices } = activity.line;
    if (text === wanted.text && (text !== '' || choices.some((it) => wanted.choices.includes(it)))) return state;
    const answers = choices.length > 0 ? [...choices.keys()] : [undefined];
    for (const choice of answers.slice(0, MOST_LINES_TRIED - queue.length)) {
      queue.push(rehearse(context, state, (it) => continueConversation(it, activity, choice)));
    }
  }
  return undefined;
}
