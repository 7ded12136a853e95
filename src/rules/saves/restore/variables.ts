import { putAside, takeBack } from '../../aside.ts';
import { readMemory } from '../ink-memory.ts';
import type { Loading } from './loading.ts';

/** Ink would forget a variable that is no longer declared, and choke on a value from a list that is gone. */
export function restoreVariables({ content, state, report }: Loading): void {
  if (state.story === undefined) return;
  const memory = readMemory(state.story);
  const story = content.story.open?.();
  const blank = story && readMemory(story.state.ToJson());
  const isKnown = (id: string, value: unknown) => {
    if (!story?.variablesState.GlobalVariableExistsWithName(id)) return false;
    if (typeof value !== 'object') return true;
    try {
      story.state.LoadJson(JSON.stringify({ ...blank, variablesState: { [id]: value } }));
      story.state.ToJson();
      return true;
    } catch {
      return false;
    }
  };
  const variables = new Map(Object.entries(memory.variablesState));
  const lost = [...variables].filter(([id, value]) => !isKnown(id, value));
  const back = takeBack(state, 'variables', ({ id, value }) => isKnown(id, JSON.parse(value)));
  if (lost.length === 0 && back.length === 0) return;
  for (const [id, value] of lost) {
    variables.delete(id);
    putAside(state, 'variables', { id, value: JSON.stringify(value) });
    report({ kind: 'kept-aside', what: 'variable', name: id });
  }
  // Ink stores only those that it has changed, and what it has set since is the newer.
  for (const { id, value } of back.filter((it) => !variables.has(it.id))) {
    variables.set(id, JSON.parse(value));
    report({ kind: 'brought-back', what: 'variable', name: id });
  }
  state.story = JSON.stringify({ ...memory, variablesState: Object.fromEntries(variables) });
}
