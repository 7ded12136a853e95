import { relative, resolve } from 'node:path';
import { describeProblem, type Problem } from '../tiled/problem.ts';

/** A path as the user would type it from where they stand. */
export const shownPath = (path: string) => relative('.', path) || '.';

/** One line each, to stderr. `root` is the folder of the source that the problems' paths start from. */
export function printProblems(problems: readonly Problem[], root = '.'): void {
  const lines = problems.map(
    (problem) =>
      `${problem.severity}: ${describeProblem({ ...problem, file: shownPath(resolve(root, problem.file)) })}`,
  );
  // A fault in a tileset is met by every map that uses it.
  for (const line of new Set(lines)) console.error(line);
}
