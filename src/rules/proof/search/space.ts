import type { Subject } from '../../filters/facts.ts';
import type { CONDITIONS } from '../../filters/conditions.ts';
import { matches, type Filter, type ItemFilter } from '../../filters/filter.ts';
import { subjectOf } from '../../filters/subjects.ts';
import type { Budget } from '../bounds.ts';
import type { LearnedGame } from '../learn/learn-game.ts';
import type { Program } from '../learn/programs.ts';
import { kindsOf } from '../learn/stakes.ts';
import { tryEveryWay, type Branch } from '../learn/trials.ts';
import { range, type Variables } from '../learn/variables.ts';
import { differs, equals, type Claim, type Variable } from '../model.ts';
import { ALL, Diagrams, NONE, type Setting, type States } from './diagrams.ts';
import { orderOf } from './order.ts';

type Reads = { [Name in keyof typeof CONDITIONS]: (wanted: NonNullable<Filter[Name]>, of: Variables) => Variable[] };

const quests = (ids: string | string[], of: Variables) => [ids].flat().map((id) => of.quest(id));

/** The variables that each of a filter's plain questions looks at. The real filter gives the answer. */
const READS: Reads = {
  is: () => [],
  tag: () => [],
  rarity: () => [],
  level: (_, of) => [of.level],
  stats: (_, of) => [of.level],
  flag: (name, of) => [of.flag(name)],
  had: (kinds, of) => [kinds].flat().map(of.had),
  gold: (_, of) => [of.gold],
  map: (_, of) => [of.map],
  weather: (_, of) => [of.weather],
  time: (_, of) => [of.hour],
  hour: (_, of) => [of.hour],
  day: (_, of) => [of.day],
  chapter: (_, of) => [of.chapters],
  done: quests,
  active: quests,
  reached: ({ quest }, of) => [of.quest(quest)],
  beaten: ({ foe }, of) => [of.beaten(foe)],
};

/** With a list, these ask for all of it, so each part can be asked alone. */
const ASK_FOR_ALL = new Set(['had', 'done', 'active']);

/** The states of one game, and the sets of them that claims pick out. */
export class Space {
  readonly diagrams: Diagrams;
  private readonly levels: Map<Variable, number>;
  private readonly known = new Map<object | string, States>();

  /** What a filter asks about is best seen from its set, so the variables are first put in a rough order. */
  static of(game: LearnedGame, budget: Budget): Space {
    const rough = new Space(
      game,
      orderOf(game, () => []),
      budget,
    );
    const readsOf = (program: Program) =>
      [...rough.levelsReadBy(program)].flatMap((level) => rough.variables[level] ?? []);
    return new Space(game, orderOf(game, readsOf), budget);
  }

  /** `variables` are by level. What nothing writes is not among them, and keeps its first value. */
  private constructor(
    readonly game: LearnedGame,
    readonly variables: Variable[],
    private readonly budget: Budget,
  ) {
    this.levels = new Map(this.variables.map((variable, level) => [variable, level]));
    this.diagrams = new Diagrams(
      this.variables.map(({ values }) => values.length),
      budget,
    );
  }

  /** The same, with some variables moved below the rest. */
  lowering(levels: ReadonlySet<number>): Space {
    const [above, below] = [false, true].map((isLow) =>
      this.variables.filter((_, level) => levels.has(level) === isLow),
    );
    return new Space(this.game, [above ?? [], below ?? []].flat(), this.budget);
  }

  levelOf = (variable: Variable): number => this.levels.get(variable) ?? -1;

  settingOf(writes: Branch['writes']): Setting {
    return this.diagrams.setting([...writes].map(([variable, value]) => [this.levelOf(variable), value]));
  }

  levelsReadBy({ points }: Program): Set<number> {
    const guards = points.toReversed().flatMap(({ ways }) => ways.map(({ branch }) => this.guardOf(branch)));
    return new Set(guards.flatMap((guard) => [...this.diagrams.levelsIn(guard)]));
  }

  /** The states in which a task goes this way. */
  guardOf(branch: Pick<Branch, 'reads' | 'claims'>): States {
    return this.memo(branch, () => {
      const reads = [...branch.reads].map(([variable, value]) => equals(variable, variable.values[value] ?? ''));
      return this.statesOf({ all: [...reads, ...branch.claims] });
    });
  }

  statesOf(claim: Claim): States {
    const { diagrams } = this;
    if ('all' in claim) return claim.all.reduce((all, part) => diagrams.and(all, this.statesOf(part)), ALL);
    if ('any' in claim) return claim.any.reduce((any, part) => diagrams.or(any, this.statesOf(part)), NONE);
    if ('not' in claim) return diagrams.without(ALL, this.statesOf(claim.not));
    if ('filter' in claim) {
      const { filter, subject } = claim;
      return this.memo(subject ? JSON.stringify([filter, subject.id, subject.tags]) : filter, () =>
        this.passing(filter, subject),
      );
    }
    const { variable, is } = claim;
    const passes = (value: number) => is(variable.values[value] ?? '');
    return this.levels.has(variable) ? diagrams.where(this.levelOf(variable), passes) : passes(0) ? ALL : NONE;
  }

  private memo(key: object | string, work: () => States): States {
    const states = this.known.get(key) ?? work();
    this.known.set(key, states);
    return states;
  }

  private passing(filter: Filter, subject?: Subject): States {
    const { variables, content, context } = this.game.bench;
    const { all = [], any, not, hero, holds, wears, count = 1, says: _, ...plain } = filter;
    const part = (it: Filter): Claim => ({ filter: it, subject });
    const isWorn = (kind: string) => ({ all: [differs(variables.count(kind), 0), equals(variables.worn(kind), true)] });
    const heroes = context.state.party.map((it) => ({
      all: [equals(variables.joined(it.id), true), { filter: hero ?? {}, subject: subjectOf(content, it) }],
    }));
    const states = this.statesOf({
      all: [
        ...all.map(part),
        ...(any ? [{ any: any.map(part) }] : []),
        ...(not ? [{ not: part(not) }] : []),
        ...(hero ? [{ any: heroes }] : []),
        ...(wears ? [{ any: this.kindsOf(wears).map(isWorn) }] : []),
      ],
    });
    const questions = Object.entries(plain).flatMap(([name, wanted]) =>
      (ASK_FOR_ALL.has(name) ? [wanted].flat() : [wanted]).map((one) =>
        this.answering(name as keyof Reads, one, subject),
      ),
    );
    return [...questions, holds ? this.holding(this.kindsOf(holds), count) : ALL].reduce(this.diagrams.and, states);
  }

  private kindsOf(wanted: ItemFilter): string[] {
    const kinds = kindsOf(this.game.bench.start, wanted);
    if (!JSON.stringify(wanted).includes('"rarity":')) return kinds;
    for (const kind of kinds) {
      this.game.bench.variables.count(kind).doubt = { reason: 'the story asks for an item by its rarity' };
    }
    return kinds;
  }

  private answering(name: keyof Reads, wanted: unknown, subject?: Subject): States {
    const { bench } = this.game;
    // Each value was read by the schema of the condition that asks it.
    const needs = READS[name](wanted as never, bench.variables);
    const { branches } = tryEveryWay(
      { run: (trial) => (matches({ [name]: wanted }, bench.lay(trial, needs), subject) ? [] : undefined) },
      this.budget,
    );
    return branches.reduce((any, branch) => this.diagrams.or(any, this.guardOf(branch)), NONE);
  }

  /** At least so many, of some kinds together. */
  private holding(kinds: string[], count: number): States {
    const { and, or } = this.diagrams;
    let atLeast = range(0, count).map((wanted) => (wanted === 0 ? ALL : NONE));
    for (const variable of kinds.map((kind) => this.game.bench.variables.count(kind))) {
      const ofTheRest = atLeast;
      const holdingJust = (held: number, wanted: number) =>
        and(this.statesOf(equals(variable, held)), ofTheRest[Math.max(0, wanted - held)] ?? NONE);
      atLeast = ofTheRest.map((_, wanted) => variable.values.map((held) => holdingJust(held, wanted)).reduce(or, NONE));
    }
    return atLeast[count] ?? NONE;
  }
}
