import type { Budget } from '../bounds.ts';
import { CATCH_UP, type Task, type Variable } from '../model.ts';
import { tryEveryWay, type Branch } from './trials.ts';

/** A point part of the way through an action. */
export interface Point {
  /** There are none at the end. */
  ways: { branch: Branch; to: Point }[];
  isEnd: boolean;
  /** When quests catch up here, what may have changed since they last did. */
  changed?: Set<Variable>;
  /** A way from further on leads back to it. */
  isLoop?: boolean;
}

/** Every way in which an action can go. */
export interface Program {
  /** Each comes after those that it leads to, but for loops. The last is the first to be played. */
  points: Point[];
  writes: Set<Variable>;
}

interface Learned {
  id: number;
  task: Task;
  branches: Branch[];
  sizes?: Map<Variable, number>;
}

/** What remains to be done. */
interface Agenda {
  id: number;
  first?: { learned: Learned; rest: Agenda };
}

/** Learns what tasks do, by trying them, and strings them into programs. */
export class Programs {
  private readonly learned = new Map<string, Learned>();

  constructor(private readonly budget: Budget) {}

  /** Tries some tasks and all that follow from them, and tries again whatever reads a variable that gains a value. */
  learn(tasks: Iterable<Task>): void {
    for (const task of tasks) this.meet(task);
    for (let isStale = true; isStale;) {
      isStale = false;
      for (const learned of this.learned.values()) {
        if (learned.sizes && [...learned.sizes].every(([{ values }, size]) => values.length === size)) continue;
        Object.assign(learned, tryEveryWay(learned.task, this.budget));
        for (const { next } of learned.branches) for (const task of next) this.meet(task);
        isStale = true;
      }
    }
  }

  programOf(tasks: readonly Task[]): Program {
    const agendas = new Map<string, Agenda>();
    const before = (rest: Agenda, task: Task): Agenda => {
      const learned = this.meet(task);
      const key = `${learned.id} ${rest.id}`;
      const agenda = agendas.get(key) ?? { id: agendas.size + 1, first: { learned, rest } };
      agendas.set(key, agenda);
      return agenda;
    };
    const program: Program = { points: [], writes: new Set() };
    const points = new Map<Agenda, Point>();
    const open: { agenda: Agenda; point: Point }[] = [];
    const finished = new Set<Point>();
    const pointAt = (agenda: Agenda): Point => {
      const known = points.get(agenda);
      if (known) return finished.has(known) ? known : Object.assign(known, { isLoop: true });
      // Ink that calls itself without end has an agenda without end.
      if (points.size % 8 === 7) this.budget.spend('trials');
      const point: Point = { ways: [], isEnd: !agenda.first };
      if (agenda.first?.learned.task === CATCH_UP) point.changed = new Set();
      points.set(agenda, point);
      open.push({ agenda, point });
      return point;
    };
    pointAt(tasks.reduceRight(before, { id: 0 }));
    for (let top = open.at(-1); top; top = open.at(-1)) {
      const { agenda, point } = top;
      const branch = agenda.first?.learned.branches[point.ways.length];
      if (branch && agenda.first) {
        for (const variable of branch.writes.keys()) program.writes.add(variable);
        point.ways.push({ branch, to: pointAt(branch.next.reduceRight(before, agenda.first.rest)) });
      } else {
        open.pop();
        finished.add(point);
        program.points.push(point);
      }
    }
    noteChanges(program);
    return program;
  }

  private meet(task: Task): Learned {
    const learned = this.learned.get(task.key) ?? { id: this.learned.size, task, branches: [] };
    this.learned.set(task.key, learned);
    return learned;
  }
}

function noteChanges({ points }: Program): void {
  const since = new Map(points.map((point) => [point, point.changed ?? new Set<Variable>()]));
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const point of points.toReversed()) {
      const carried = point.changed ? [] : [...(since.get(point) ?? [])];
      for (const { branch, to } of point.ways) {
        const changed = since.get(to) ?? new Set();
        const { size } = changed;
        for (const variable of [...carried, ...branch.writes.keys()]) changed.add(variable);
        hasGrown ||= to.isLoop === true && changed.size > size;
      }
    }
  }
}
