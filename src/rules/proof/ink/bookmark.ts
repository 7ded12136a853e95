import type { Story } from '../../dialogue/open-story.ts';

interface Thread {
  threadIndex: number;
}

/** The parts of ink's saved state that count things, and so differ each time that a story comes round to one place. */
interface Saved {
  turnIdx: number;
  previousRandom: number;
  flows: Record<
    string,
    {
      callstack: { threads: Thread[]; threadCounter: number };
      currentChoices: { originalThreadIndex: number }[];
      choiceThreads?: Record<string, Thread>;
    }
  >;
}

/** Where a story has got to, in a form that is the same however it got there. Ink can load it. */
export function bookmarkOf({ state }: Story): string {
  state.ResetOutput();
  const saved = JSON.parse(state.ToJson()) as Saved;
  for (const flow of Object.values(saved.flows)) {
    const numbers = new Map<number, number>();
    const renumber = (old: number) => numbers.get(old) ?? numbers.set(old, numbers.size).size - 1;
    const waiting = Object.values(flow.choiceThreads ?? {});
    for (const thread of [...flow.callstack.threads, ...waiting]) thread.threadIndex = renumber(thread.threadIndex);
    for (const choice of flow.currentChoices) choice.originalThreadIndex = renumber(choice.originalThreadIndex);
    flow.choiceThreads = Object.fromEntries(waiting.map((thread) => [thread.threadIndex, thread]));
    flow.callstack.threadCounter = numbers.size;
  }
  return JSON.stringify({ ...saved, turnIdx: 0, previousRandom: 0 });
}
