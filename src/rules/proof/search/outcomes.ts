import { ENDLESS } from '../ink/conversations.ts';
import type { Point, Program } from '../learn/programs.ts';
import { ALL, NONE, type Setting, type States } from './diagrams.ts';
import type { Space } from './space.ts';

/** For each change that something can make, the states from which it can. */
export type Outcomes = Map<Setting, States>;

export interface Summary {
  outcomes: Outcomes;
  /** The levels on which the outcomes depend. */
  needs: Set<number>;
  /** Those on which they depend part of the way through, when quests may have changed them. */
  watched: Set<number>;
  /** For each level, the values that it may be given. */
  gives: Map<number, Set<number>>;
}

interface Follower {
  program: Program;
  isEager?: boolean;
  reads: Set<number>;
  writes: Set<number>;
}

const IDLE: Summary = { outcomes: new Map(), needs: new Set(), watched: new Set(), gives: new Map() };

const overlap = (a: Iterable<number>, b: ReadonlySet<number>) => [...a].some((it) => b.has(it));

/**
 * Boils a program down to what it does to the variables that matter. Ways that differ only in others fall together,
 * so a line of dialogue that turns on a flag does not make that flag matter.
 */
export class Summaries {
  private readonly followers: Follower[];
  /** The levels that followers write. */
  private readonly followed: Set<number>;
  private readonly known = new Map<Program, Map<string, Summary>>();
  private readonly catchUps = new Map<string, Outcomes>();
  private readonly nothing: Setting;
  private readonly endless: Setting;

  constructor(private readonly space: Space) {
    const { game, diagrams } = space;
    this.followers = game.followers.map(({ program, isEager }) => {
      return {
        program,
        isEager,
        reads: space.levelsReadBy(program),
        writes: new Set([...program.writes].map(space.levelOf)),
      };
    });
    this.followed = new Set(this.followers.flatMap(({ writes }) => [...writes]));
    this.nothing = diagrams.setting([]);
    const { ended } = game.bench.variables;
    this.endless = space.settingOf(new Map([[ended, ended.values.indexOf(ENDLESS)]]));
  }

  /** Those of the followers that change anything that matters. */
  ofFollowers(matters: ReadonlySet<number>): Summary[] {
    return this.followers.filter(({ writes }) => overlap(writes, matters)).map((it) => this.of(it.program, matters));
  }

  /** What follows from one state, whatever it was that led there. */
  catchingUpFrom(values: readonly number[], matters: ReadonlySet<number>): Setting[] {
    const { diagrams } = this.space;
    const state = diagrams.after(ALL, diagrams.setting([...matters].map((level) => [level, values[level] ?? 0])));
    return [...this.catchingUp(undefined, matters, state).keys()];
  }

  of(program: Program, matters: ReadonlySet<number>): Summary {
    const writes = [...program.writes].map(this.space.levelOf);
    const key = this.keyOf(
      program.points.some(({ changed }) => changed) ? this.withFollowing(writes, matters) : writes,
      matters,
    );
    const known = this.known.get(program) ?? new Map<string, Summary>();
    const isIdle = key === '' && !program.points.some(({ isLoop }) => isLoop);
    const summary = known.get(key) ?? (isIdle ? IDLE : this.summarise(program, matters));
    this.known.set(program, known.set(key, summary));
    return summary;
  }

  private keyOf(levels: Iterable<number>, among: ReadonlySet<number>): string {
    return [...levels]
      .filter((level) => among.has(level))
      .sort((a, b) => a - b)
      .join();
  }

  /** Some levels, and all that may change because they have. */
  private withFollowing(levels: Iterable<number>, matters: ReadonlySet<number>): Set<number> {
    const touched = new Set(levels);
    for (let size = 0; size < touched.size;) {
      size = touched.size;
      const woken = this.followers.filter(({ reads, writes }) => overlap(writes, matters) && overlap(reads, touched));
      for (const level of woken.flatMap(({ writes }) => [...writes])) touched.add(level);
    }
    return touched;
  }

  private catchingUpWith(changed: ReadonlySet<number>, matters: ReadonlySet<number>): Outcomes {
    const heard = [...changed].filter((level) => this.followers.some(({ reads }) => reads.has(level)));
    const key = `${this.keyOf(heard, changed)} ${this.keyOf(this.withFollowing(heard, matters), matters)}`;
    const outcomes = this.catchUps.get(key) ?? this.catchingUp(changed, matters);
    this.catchUps.set(key, outcomes);
    return outcomes;
  }

  /** From the end backwards, and round again until loops give nothing new. */
  private summarise({ points }: Program, matters: ReadonlySet<number>): Summary {
    const { diagrams } = this.space;
    const from = new Map<Point, Outcomes>();
    const watched = new Set<number>();
    const loops = points.filter(({ isLoop }) => isLoop);
    const catchUps = new Map(
      points.flatMap((point) => {
        const changed = point.changed && new Set([...point.changed].map(this.space.levelOf));
        return changed ? [[point, this.catchingUpWith(changed, matters)] as const] : [];
      }),
    );
    const update = (point: Point) => {
      const outcomes: Outcomes = from.get(point) ?? new Map(point.isEnd ? [[this.nothing, ALL]] : []);
      from.set(point, outcomes);
      let hasGrown = false;
      for (const { branch, to } of point.ways) {
        const first = catchUps.get(point) ?? [
          [this.space.settingOf(branch.writes), this.space.guardOf(branch)] as const,
        ];
        for (const [setting, guard] of first) {
          hasGrown = this.addAfter(outcomes, setting, guard, from.get(to) ?? [], matters) || hasGrown;
        }
      }
      return hasGrown;
    };
    const settle = () => {
      while (points.filter(update).length > 0 && loops.length > 0);
    };
    settle();
    const stuck = loops.map((point) => [...(from.get(point)?.values() ?? [])].reduce(diagrams.without, ALL));
    loops.forEach((point, index) => this.add(from.get(point) ?? new Map(), this.endless, stuck[index] ?? NONE));
    if (stuck.some((states) => states !== NONE)) settle();

    for (const { to } of [...catchUps.keys()].flatMap(({ ways }) => ways)) {
      const guards = [...(from.get(to) ?? [])]
        .filter(([setting]) => setting !== this.nothing)
        .map(([, guard]) => guard);
      for (const level of guards.flatMap((guard) => [...diagrams.levelsIn(guard)]))
        if (this.followed.has(level)) watched.add(level);
    }
    const outcomes = new Map(from.get(points.at(-1) as Point));
    outcomes.delete(this.nothing);
    const summary: Summary = { outcomes, watched, needs: new Set(), gives: new Map() };
    for (const [{ values }, guard] of outcomes) {
      for (const level of diagrams.levelsIn(guard)) summary.needs.add(level);
      for (const [level, value] of values)
        summary.gives.set(level, (summary.gives.get(level) ?? new Set<number>()).add(value));
    }
    return summary;
  }

  /** It says whether that was anything new. */
  private add(outcomes: Outcomes, setting: Setting, guard: States): boolean {
    const before = outcomes.get(setting) ?? NONE;
    const after = this.space.diagrams.or(before, guard);
    if (after !== before) outcomes.set(setting, after);
    return after !== before;
  }

  /** Adds what comes of one change and then any of some others. */
  private addAfter(
    outcomes: Outcomes,
    first: Setting,
    guard: States,
    then: Iterable<[Setting, States]>,
    matters: ReadonlySet<number>,
  ): boolean {
    const { diagrams } = this.space;
    const kept = [...first.values].filter(([level]) => matters.has(level));
    let hasGrown = false;
    for (const [second, later] of guard === NONE ? [] : [...then]) {
      const both = diagrams.and(guard, diagrams.given(later, first));
      if (both === NONE) continue;
      hasGrown =
        this.add(outcomes, kept.length > 0 ? diagrams.setting([...kept, ...second.values]) : second, both) || hasGrown;
    }
    return hasGrown;
  }

  /** The followers take their turns until none has anything to do. They had nothing to do before some levels changed. */
  private catchingUp(changed: ReadonlySet<number> | undefined, matters: ReadonlySet<number>, from = ALL): Outcomes {
    const { diagrams } = this.space;
    const followers = this.followers.filter(({ writes }) => overlap(writes, matters));
    const turn = (before: Outcomes, { program, reads }: Follower): Outcomes => {
      const after: Outcomes = new Map();
      for (const [setting, guard] of before) {
        const isWoken = (levels: Iterable<number>) =>
          [...levels].some((it) => !changed || changed.has(it) || setting.values.has(it));
        const all = isWoken(reads) ? [...this.of(program, matters).outcomes] : [];
        const steps = all.filter(([, states]) => !changed || isWoken(diagrams.levelsIn(states)));
        const idle = steps.reduce((rest, [, states]) => diagrams.without(rest, states), ALL);
        this.addAfter(after, setting, guard, [...steps, [this.nothing, idle]], matters);
      }
      return after;
    };
    const settled: Outcomes = new Map();
    for (let restless: Outcomes = new Map([[this.nothing, from]]); restless.size > 0;) {
      const next: Outcomes = new Map();
      for (const [setting, guard] of restless) {
        let round: Outcomes = new Map([[setting, guard]]);
        for (const follower of followers) {
          round = turn(round, follower);
          if (!follower.isEager) continue;
          for (const [after, states] of round)
            if (after !== setting && round.delete(after)) this.add(next, after, states);
        }
        for (const [after, states] of round) this.add(after === setting ? settled : next, after, states);
      }
      restless = next;
    }
    return settled;
  }
}
