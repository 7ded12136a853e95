import type { Content } from '../content/content.ts';
import type { Context } from '../context.ts';
import type { Facts } from '../filters/facts.ts';
import { matches } from '../filters/filter.ts';

/** Begins the first chapter that has not begun, if its time has come, and says whether it did. */
export function turnChapter(context: Context): boolean {
  const { content, state, tell } = context;
  const next = content.game.chapters?.find(({ id }) => !state.chapters?.includes(id));
  if (!next || !matches(next.starts, context)) return false;
  state.chapters = [...(state.chapters ?? []), next.id];
  tell({ type: 'chapter-begun', chapter: next.id });
  return true;
}

/** The ending that a game has earned. With no game, the cards that every ending has. */
export const endingOf = (content: Content, game?: Facts): string[] =>
  content.game.ending.flatMap((card) =>
    typeof card === 'string' ? card : game && matches(card.when, game) ? card.text : [],
  );
