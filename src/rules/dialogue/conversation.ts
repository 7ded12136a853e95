import type { Refusal } from '../commands.ts';
import type { Content } from '../content/content.ts';
import type { Context } from '../context.ts';
import { copy } from '../copy.ts';
import { stopEveryone } from '../explore/depart.ts';
import { setTheStage } from '../living/keep-up.ts';
import type { Activity, Line } from '../state.ts';
import { finishDirection, playDirection } from './cutscene.ts';
import { endConversation } from './end-conversation.ts';
import { openStory, type Story } from './open-story.ts';

export function beginConversation(context: Context, knot: string): void {
  const story = openStory(context);
  story.ChoosePathString(knot);
  speakNext(context, story);
}

/** Plain text, with no ink behind it. */
export function readOut(context: Context, text: string): void {
  speak(context, { text, choices: [] }, false);
}

export function continueConversation(
  context: Context,
  { line, inInk }: Extract<Activity, { kind: 'talking' }>,
  choice?: number,
): Refusal | void {
  if (context.state.directions.length > 0) return 'not-now';
  const mustChoose = line.choices.length > 0;
  if (mustChoose ? line.choices[choice ?? -1] === undefined : choice !== undefined) return 'not-now';
  if (!inInk) return endConversation(context);
  const story = openStory(context);
  // A saved game may offer a choice that the story has since lost.
  if (choice !== undefined && story.currentChoices[choice]) story.ChooseChoiceIndex(choice);
  speakNext(context, story);
}

/** One tick of a cutscene. Its line is spoken once the directions have been played. */
export function playCutscene(context: Context, { line }: Extract<Activity, { kind: 'talking' }>): Refusal | void {
  const { directions } = context.state;
  const [direction] = directions;
  if (!direction) return 'not-now';
  if (!playDirection(context, direction)) return;
  finishDirection(context, direction);
  directions.shift();
  if (directions.length > 0) return;
  if (line.text === '' && line.choices.length === 0) endConversation(context);
  else context.tell({ type: 'line-spoken' });
}

/** Ink that goes round for ever without a choice is left where it has got to. */
const MOST_LINES_SKIPPED = 500;

export function skipConversation(context: Context): void {
  const { state } = context;
  for (let left = MOST_LINES_SKIPPED; state.activity.kind === 'talking'; left--) {
    for (const direction of state.directions.splice(0)) finishDirection(context, direction);
    if (state.activity.line.choices.length > 0) return context.tell({ type: 'line-spoken' });
    if (left === 0) endConversation(context);
    else continueConversation(context, state.activity);
  }
}

function speakNext(context: Context, story: Story): void {
  const text = nextText(story);
  context.state.story = story.state.ToJson();
  if (text !== '' && story.canContinue && onlyChoicesFollow(context)) {
    nextText(story);
    context.state.story = story.state.ToJson();
  }
  if (context.state.directions.length > 0) setTheStage(context);
  const choices = story.canContinue ? [] : story.currentChoices.map((choice) => choice.text);
  if (text === '' && choices.length === 0 && context.state.directions.length === 0) endConversation(context);
  else speak(context, { ...attribute(context.content, text), choices }, true);
}

function nextText(story: Story): string {
  let text = '';
  while (text === '' && story.canContinue) text = story.Continue()?.trim() ?? '';
  return text;
}

/** Ink stops looking ahead at a call such as `set_flag`, which would part a question from its answers. */
function onlyChoicesFollow({ state, content, worlds }: Context): boolean {
  const scratch = copy(state);
  const story = openStory({ content, worlds, state: scratch, tell: () => {} });
  return (
    nextText(story) === '' && story.currentChoices.length > 0 && scratch.directions.length === state.directions.length
  );
}

function speak({ state, tell }: Context, line: Line, inInk: boolean): void {
  stopEveryone(state);
  state.activity = { kind: 'talking', line, inInk };
  tell({ type: 'line-spoken' });
}

/** `maud: Hello` is Maud's line, if a person or hero has that id. Anything else is narration. */
function attribute({ people, heroes }: Content, text: string): Omit<Line, 'choices'> {
  const [, speaker = '', words = ''] = /^([\w-]+):\s*(.*)$/s.exec(text) ?? [];
  return Object.hasOwn(people, speaker) || Object.hasOwn(heroes, speaker) ? { speaker, text: words } : { text };
}
