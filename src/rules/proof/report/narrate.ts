import { mentionsIn } from '../../check/mentions.ts';
import { timeOf } from '../../living/clock.ts';
import type { Point } from '../learn/programs.ts';
import { isWalking, type Action, type Note, type Site, type Value, type Variable } from '../model.ts';
import { ALL } from '../search/diagrams.ts';
import type { Summaries } from '../search/outcomes.ts';
import { make } from '../search/reach.ts';
import type { Slice } from '../search/slice.ts';
import type { Space } from '../search/space.ts';
import { take, type Step } from './shorten.ts';

/** A step in an author's words. */
export interface Telling extends Pick<Action, 'role' | 'loses'> {
  /** With no capital and no full stop. */
  words: string;
  site: Site;
  choices: string[];
  isLuck: boolean;
  /** The variables about which it takes a liberty. */
  doubts: string[];
}

/** Past so many, a step is told without its choices. */
const MOST_POINTS = 50_000;

export const listed = (parts: readonly string[], word = 'and'): string =>
  parts.length > 1 ? `${parts.slice(0, -1).join(', ')} ${word} ${parts.at(-1)}` : parts.join('');

export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

export class Narrator {
  constructor(
    private readonly space: Space,
    private readonly summaries: Summaries,
    private readonly slice: Slice,
  ) {}

  /** Mere walking is told only when it is the point. */
  tellAll(steps: readonly Step[]): Telling[] {
    const isTold = (step: Step) => step === steps.at(-1) || !isWalking(step.move.action);
    return steps.filter(isTold).map((step) => this.tell(step));
  }

  private tell(step: Step): Telling {
    const { action } = step.move;
    const notes = this.notesOn(step);
    const choices = notes.flatMap((note) => ('choice' in note ? note.choice : []));
    const asides = notes.flatMap((note) => ('aside' in note ? note.aside : []));
    const others = step.before.room.out
      .filter(
        (move) =>
          move.action === action && move !== step.move && this.space.diagrams.has(move.guard, step.before.values),
      )
      .map((move) => take(step.before, move));
    const isLuck = others.length > 0 && notes.some((note) => 'luck' in note);
    const [gained, lost] = [this.itemsIn(step, 1), this.itemsIn(step, -1)];
    const missed = isLuck
      ? [...new Set(others.flatMap((other) => this.itemsIn(other, 1)))].filter((it) => !gained.includes(it))
      : [];
    const results = [
      ...(lost.length > 0 && action.loses === undefined && asides.length === 0 ? [`lose ${listed(lost)}`] : []),
      ...(gained.length > 0 && !['trade', 'spend'].includes(action.role) ? [`get ${listed(gained)}`] : []),
      ...(missed.length > 0 ? [`by chance get no ${listed(missed, 'or')}`] : []),
    ];
    const choosing = choices.length > 0 ? [`choose ${choices.map((it) => `"${it}"`).join(', then ')}`] : [];
    const doubts = notes.flatMap((note) => ('doubt' in note ? note.doubt : []));
    return {
      words: listed([
        action.label === 'wait' ? this.waiting(step) : action.label,
        ...choosing,
        ...new Set(asides),
        ...results,
      ]),
      site: this.siteOf(action, choices.at(-1)),
      role: action.role,
      loses: action.loses,
      choices,
      isLuck,
      doubts: doubts.filter((name) =>
        [...this.slice.levels].some((level) => this.space.variables[level]?.name === name),
      ),
    };
  }

  private valueOf<T extends Value>(variable: Variable<T>, { values }: Step['after']): T {
    return variable.values[values[this.space.levelOf(variable)] ?? 0] as T;
  }

  /** The names of the items of which a step leaves more, or fewer. */
  private itemsIn({ before, after }: Step, sign: number): string[] {
    const { variables, nameOf } = this.space.game.bench;
    const change = (variable: Variable) =>
      Number(this.valueOf(variable, after)) - Number(this.valueOf(variable, before));
    return [...variables.stakes.items.keys()]
      .filter((kind) => Math.sign(change(variables.count(kind)) || change(variables.had(kind))) === sign)
      .map(nameOf);
  }

  private waiting({ before, after }: Step): string {
    const { variables, content, start } = this.space.game.bench;
    const changed = <T extends string | number>(variable: Variable<T>, words: (value: T) => string) =>
      this.valueOf(variable, before) === this.valueOf(variable, after) ? [] : [words(this.valueOf(variable, after))];
    const timeAt = (hour: number) =>
      `${timeOf({ content, state: { ...start.state, minutes: hour * 60 } })} (${hour}:00)`;
    const wanted = [
      ...changed(variables.day, (day) => `day ${day}`),
      ...changed(variables.hour, timeAt),
      ...changed(variables.weather, (weather) => (weather === 'clear' ? 'clear weather' : weather)),
    ];
    return wanted.length > 0 ? `wait for ${listed(wanted)}` : 'wait a day';
  }

  /** The line of a choice, where it can be found. */
  private siteOf({ site, knot }: Action, choice: string | undefined): Site {
    if (knot === undefined || choice === undefined) return site;
    const lines = mentionsIn(this.space.game.bench.source.draft.ink, /^\s*(={2,}\s*\w+|[*+].*)/g);
    const heading = lines.findIndex(({ name }) => name.replace(/^=+\s*/, '') === knot);
    const fromHeading = [...lines.slice(heading), ...lines.slice(0, heading)];
    const found =
      fromHeading.find(({ name }) => /^[*+]/.test(name) && name.replace(/[[\]]/g, '').includes(choice)) ??
      lines[heading];
    return found ? { file: found.file, place: found.place } : site;
  }

  /** Finds the shortest way through an action's program that makes the step. */
  private notesOn({ move, before, after }: Step): Note[] {
    const { space, slice } = this;
    const { zone } = space.game.bench.variables;
    const first = space.game.actions.get(move.action)?.points.at(-1) as Point;
    const isWanted = (values: readonly number[]) =>
      [...slice.levels].every((level) => level === space.levelOf(zone) || values[level] === after.values[level]);
    const seen = new Map<Point, Set<string>>();
    const queue = [{ point: first, values: before.values, notes: [] as Note[] }];
    let fallback: Note[] = [];
    for (const { point, values, notes } of queue) {
      if (point.isEnd && isWanted(values)) return notes;
      if (point.isLoop && fallback.length === 0) fallback = notes;
      for (const { branch, to } of point.ways) {
        const changes = point.changed
          ? this.summaries.catchingUpFrom(values, slice.levels).map((setting) => [setting, ALL] as const)
          : [[space.settingOf(branch.writes), space.guardOf(branch)] as const];
        for (const [setting, guard] of changes) {
          if (!space.diagrams.has(guard, values)) continue;
          const next = make({ ...move, setting }, { values }).values;
          const [keys, key] = [seen.get(to) ?? new Set<string>(), next.join()];
          if (keys.has(key) || queue.length > MOST_POINTS) continue;
          seen.set(to, keys.add(key));
          queue.push({ point: to, values: next, notes: [...notes, ...branch.notes] });
        }
      }
    }
    return fallback;
  }
}
