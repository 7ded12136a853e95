import type { Story } from '../../dialogue/open-story.ts';
import { Undecided } from '../bounds.ts';
import { byLuck } from '../learn/loot.ts';
import { range, type Variables } from '../learn/variables.ts';
import type { Trial } from '../model.ts';
import type { Container, Counter, Counting } from './counters.ts';

type InkValue = Parameters<Story['variablesState']['SetGlobal']>[1];

/** The most values of one ink variable that are told apart. */
const MOST_VALUES = 32;
const BEYOND = 'beyond';

/** Ink's types do not say so, but what it reckons with has a type and a text. */
const asValue = (it: InkValue | undefined) => it as { valueType?: number; toString(): string };

export const numberIn = (it: InkValue | undefined): number => Number(asValue(it).toString());

export const withNumber = (like: InkValue, value: number): InkValue => Object.assign(like.Copy(), { value });

/**
 * Has a story keep its visit counts and its variables in a trial, so that its own state says only where it is.
 * A count that has run out of values is tried as each number that the story names, to see whether anything turns on it.
 */
export function lendMemory(story: Story, { counters, numbers }: Counting, variables: Variables, now: () => Trial) {
  const visitsTo = (container: Container, { most, isRough }: Counter) => {
    const path = container.path.toString();
    const doubt = { reason: `the ink reckons with the visits to "${path}", which may pass ${most - 1}`, value: most };
    return variables.named(`visits ${path}`, range(0, most), isRough ? { doubt } : {});
  };
  const { state, variablesState } = story;
  state.VisitCountForContainer = (container) => {
    const counter = container && counters.get(container);
    if (!counter) throw new Undecided('the ink asks READ_COUNT about a place that it works out as it runs');
    const visits = now().read(visitsTo(container, counter));
    const greater = counter.isRough && visits === counter.most ? [...numbers].filter((it) => it > visits) : [];
    return now().choose([visits, ...greater]);
  };
  state.IncrementVisitCountForContainer = (container) => {
    const counter = counters.get(container);
    if (!counter) return;
    const visits = visitsTo(container, counter);
    const next = counter.most === 1 ? 1 : now().read(visits) + 1;
    now().write(visits, next <= counter.most ? next : counter.wraps ? 1 : counter.most);
  };
  state.RecordTurnIndexVisitToContainer = () => {};
  story.NextSequenceShuffleIndex = () => {
    const [, length] = state.PopEvaluationStack(2);
    return byLuck(now(), range(0, numberIn(length) - 1));
  };

  const values = new Map<string, InkValue>();
  const keyOf = (value: InkValue) => {
    const key = `${asValue(value).valueType} ${asValue(value).toString()}`;
    values.set(key, value);
    return key;
  };
  const firstValueOf = variablesState.GetRawVariableWithName.bind(variablesState);
  const globalNamed = (name: string) => {
    const first = firstValueOf(name, 0);
    const doubt = { reason: `the ink variable "${name}" takes more than ${MOST_VALUES} values`, value: BEYOND };
    return variables.named(`ink ${name}`, first ? [keyOf(first)] : [], { doubt });
  };
  // Ink looks at the old value only to see whether it is a reference, which a global never is.
  let isAssigning = false;
  const assign = variablesState.Assign.bind(variablesState);
  variablesState.Assign = (...assignment) => {
    isAssigning = true;
    assign(...assignment);
    isAssigning = false;
  };
  variablesState.GetRawVariableWithName = (name, context) => {
    if (name === null || context > 0 || isAssigning || !variablesState.GlobalVariableExistsWithName(name)) {
      return firstValueOf(name, context);
    }
    const variable = globalNamed(name);
    const key = now().read(variable);
    if (key !== BEYOND) return values.get(key) ?? null;
    const last = values.get(variable.values[MOST_VALUES - 1] ?? '') as InkValue;
    const others = Number.isInteger(numberIn(last)) ? [...numbers].map((number) => withNumber(last, number)) : [];
    return now().choose([last, ...others.filter((it) => !variable.values.includes(keyOf(it)))]);
  };
  variablesState.SetGlobal = (name, value) => {
    const [variable, key] = [globalNamed(name ?? ''), keyOf(value)];
    now().write(variable, variable.values.includes(key) || variable.values.length < MOST_VALUES ? key : BEYOND);
  };
}
