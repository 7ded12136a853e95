import type { Refusal } from '../commands.ts';
import type { Content } from '../content/content.ts';
import type { Context } from '../context.ts';
import { stopEveryone } from '../explore/travel.ts';
import type { Activity, Line } from '../state.ts';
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
  const mustChoose = line.choices.length > 0;
  if (mustChoose ? line.choices[choice ?? -1] === undefined : choice !== undefined) return 'not-now';
  if (!inInk) return endConversation(context);
  const story = openStory(context);
  // A saved game may offer a choice that the story has since lost.
  if (choice !== undefined && story.currentChoices[choice]) story.ChooseChoiceIndex(choice);
  speakNext(context, story);
}

function speakNext(context: Context, story: Story): void {
  const text = nextText(story);
  context.state.story = story.state.ToJson();
  if (text !== '' && story.canContinue && onlyChoicesFollow(context)) {
    nextText(story);
    context.state.story = story.state.ToJson();
  }
  const choices = story.canContinue ? [] : story.currentChoices.map((choice) => choice.text);
  if (text === '' && choices.length === 0) endConversation(context);
  else speak(context, { ...attribute(context.content, text), choices }, true);
}

function nextText(story: Story): string {
  let text = '';
  while (text === '' && story.canContinue) text = story.Continue()?.trim() ?? '';
  return text;
}

/** Ink stops looking ahead at a call such as `set_flag`, which would part a question from its answers. */
function onlyChoicesFollow({ state, content, worlds }: Context): boolean {
  const scratch = { ...state, flags: [...state.flags], items: [...state.items] };
  const story = openStory({ content, worlds, state: scratch, tell: () => {} });
  return nextText(story) === '' && story.currentChoices.length > 0;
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
