// A title needs no dialogue, and only one language. These read the rest into a game that was loaded without it.
import type { FileSource } from '../../tiled/files.ts';
import { ContentError } from '../../tiled/problem.ts';
import type { Content } from './content.ts';
import { readLanguage } from './languages/read-languages.ts';
import { ProblemList } from './problem-list.ts';
import { readDialogue, type Dialogue } from './read-dialogue.ts';

export function unreadDialogue(): Dialogue {
  const open = () => {
    throw new Error('The dialogue has not been read yet.');
  };
  return { ink: new Map(), story: { open, knots: new Set(), warnings: [], isUnread: true } };
}

async function orThrow<T>(read: (problems: ProblemList) => Promise<T>): Promise<T> {
  const problems = new ProblemList();
  const result = await read(problems);
  const errors = problems.sorted().filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new ContentError(errors);
  return result;
}

/** In place, since the maps that are loaded share the content. */
export async function readStoryOf({ game, story }: Content, files: FileSource): Promise<void> {
  const dialogue = await orThrow((problems) => readDialogue(files, game.packs, problems));
  delete story.open;
  delete story.isUnread;
  Object.assign(story, dialogue.story);
}

export async function readLanguageOf({ game, languages }: Content, files: FileSource, tag: string): Promise<void> {
  Object.assign(languages, { [tag]: await orThrow((problems) => readLanguage(files, tag, game.packs, problems)) });
}
