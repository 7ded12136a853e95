import type { Story } from '../../dialogue/open-story.ts';

export type Container = Story['mainContentContainer'];
type Piece = Container['content'][number];

/** How far the visits to a knot, a choice or a sequence are told apart. */
export interface Counter {
  most: number;
  /** After the most it goes back to 1, as a cycle does. */
  wraps?: boolean;
  /** Ink does more with it than compare it with a number, so its most is only a guess. */
  isRough?: boolean;
}

const ROUGH: Counter = { most: 8, isRough: true };
const COMPARISONS = new Set(['==', '!=', '<', '>', '<=', '>=']);
const LOGIC = new Set(['!', '&&', '||']);

/** Ink's own classes are not exported, so its pieces are known by their fields. */
const fieldsOf = (piece: Piece | undefined) =>
  (piece ?? {}) as Partial<Pick<Container, 'content' | 'namedOnlyContent'>> & {
    containerForCount?: Container | null;
    pathForCount?: object | null;
    onceOnly?: boolean;
    choiceTarget?: Container | null;
    hasCondition?: boolean;
    isConditional?: boolean;
    commandType?: number;
    numberOfParameters?: number;
    name?: string;
    value?: unknown;
  };

/** The numbers that ink gives its commands. */
export const COMMAND = {
  evalEnd: 2,
  choiceCount: 10,
  turns: 11,
  turnsSince: 12,
  random: 14,
  visit: 16,
  listRandom: 23,
};

export const commandOf = (piece: Piece | null | undefined) => fieldsOf(piece ?? undefined).commandType;

function* containersIn(container: Container): Generator<Container> {
  yield container;
  for (const piece of [...container.content, ...(container.namedOnlyContent?.values() ?? [])]) {
    if (fieldsOf(piece).content) yield* containersIn(piece as Container);
  }
}

const operatorOf = (piece: Piece | undefined) =>
  fieldsOf(piece).numberOfParameters ? (fieldsOf(piece).name ?? '') : '';

/** From the pieces that come after a count is read. */
function counterFor([first, second]: Piece[]): Counter {
  const { value } = fieldsOf(first);
  if (typeof value === 'number' && COMPARISONS.has(operatorOf(second))) return { most: Math.floor(value) + 1 };
  const { isConditional, hasCondition, content } = fieldsOf(second);
  const isTested = isConditional ?? hasCondition ?? fieldsOf(content?.[0]).isConditional;
  return LOGIC.has(operatorOf(first)) || (commandOf(first) === COMMAND.evalEnd && isTested) ? { most: 1 } : ROUGH;
}

export interface Counting {
  /** The visits that it ever asks about. */
  counters: Map<Container, Counter>;
  /** Every whole number that is written in it, and those on either side. */
  numbers: Set<number>;
  countsChoices: boolean;
}

export function countingIn(story: Story): Counting {
  const numbers = new Set<number>();
  const counters = new Map<Container, Counter>();
  const note = (container: Container | null | undefined, counter: Counter) => {
    const known = container && counters.get(container);
    const most = Math.max(counter.most, known?.most ?? 0);
    if (container) counters.set(container, { ...known, ...counter, most });
  };
  let countsChoices = false;
  for (const container of containersIn(story.mainContentContainer)) {
    container.content.forEach((piece, index) => {
      const fields = fieldsOf(piece);
      const after = () => container.content.slice(index + 1, index + 3);
      if (fields.pathForCount) note(fields.containerForCount, counterFor(after()));
      if (fields.onceOnly) note(fields.choiceTarget, { most: 1 });
      if (typeof fields.value === 'number') for (const by of [-1, 0, 1]) numbers.add(Math.floor(fields.value) + by);
      countsChoices ||= fields.commandType === COMMAND.choiceCount;
      if (fields.commandType !== COMMAND.visit) return;
      // A sequence stops at its last part, goes round, or is shuffled, which is left to luck.
      const [length, operator] = [Number(fieldsOf(after()[0]).value), operatorOf(after()[1])];
      if (operator === '%') note(container, { most: length, wraps: true });
      else note(container, { most: operator === '' ? 1 : length + 1 });
    });
  }
  return { counters, numbers, countsChoices };
}
