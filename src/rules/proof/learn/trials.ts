import type { Budget } from '../bounds.ts';
import type { Claim, Note, Task, Trial, Value, Variable } from '../model.ts';

/** One way in which a task can go. Values are given by their places among their variables' values. */
export interface Branch {
  reads: Map<Variable, number>;
  claims: Claim[];
  writes: Map<Variable, number>;
  notes: Note[];
  next: Task[];
}

/** One run, which follows a script of answers and then takes the first of each further set. */
class Run implements Trial {
  readonly branch: Branch = { reads: new Map(), claims: [], writes: new Map(), notes: [], next: [] };
  private asked = 0;

  constructor(private readonly script: { taken: number; of: number }[]) {}

  get hasBegun(): boolean {
    return this.asked > 0 || this.branch.writes.size > 0;
  }

  choose<T>(options: readonly T[]): T {
    const { taken } = (this.script[this.asked++] ??= { taken: 0, of: options.length });
    return options[taken] as T;
  }

  read<T extends Value>(variable: Variable<T>): T {
    const { reads, writes } = this.branch;
    const known = writes.get(variable) ?? reads.get(variable);
    if (known !== undefined) return variable.values[known] as T;
    const value = this.choose(variable.values);
    reads.set(variable, variable.values.indexOf(value));
    return value;
  }

  write<T extends Value>(variable: Variable<T>, value: T): void {
    if (!variable.values.includes(value)) variable.values.push(value);
    this.branch.writes.set(variable, variable.values.indexOf(value));
  }

  ask(claim: Claim): boolean {
    const holds = this.choose([true, false]);
    this.require(holds ? claim : { not: claim });
    return holds;
  }

  require(claim: Claim): void {
    this.branch.claims.push(claim);
  }

  note(note: Note): void {
    this.branch.notes.push(note);
  }
}

/** Runs a task once for each way in which its answers can fall. Gives too how many values each variable had when read. */
export function tryEveryWay({ run }: Pick<Task, 'run'>, budget: Budget) {
  const branches: Branch[] = [];
  const sizes = new Map<Variable, number>();
  const script: { taken: number; of: number }[] = [];
  for (;;) {
    budget.spend('trials');
    const trial = new Run(script);
    const watched = trial.read.bind(trial);
    trial.read = (variable) => {
      if (!sizes.has(variable)) sizes.set(variable, variable.values.length);
      return watched(variable);
    };
    const next = run(trial);
    if (next) branches.push({ ...trial.branch, next });
    let last = script.at(-1);
    for (; last && ++last.taken >= last.of; last = script.at(-1)) script.pop();
    if (!last) return { branches, sizes };
  }
}
