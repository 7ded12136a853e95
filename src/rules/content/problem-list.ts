import { ContentError, describeProblem, type Problem } from '../../tiled/problem.ts';

/** Gathers problems, so that an author hears of them all at once, and of each only once. */
export class ProblemList {
  private readonly problems = new Map<string, Problem>();

  add(...problems: Problem[]): void {
    for (const problem of problems) this.problems.set(describeProblem(problem), problem);
  }

  /** The result of some work, or nothing if it met bad content. */
  async attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      this.add(...error.problems);
      return undefined;
    }
  }

  /** By file, and within a file as they were found. */
  sorted(): Problem[] {
    return [...this.problems.values()].sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
  }
}
