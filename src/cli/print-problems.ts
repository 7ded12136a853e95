import { relative, resolve } from 'node:path';
import type { DeadEnd } from '../rules/proof/report/dead-ends.ts';
import { describeProblem, type Problem } from '../tiled/problem.ts';

/** A path as the user would type it from where they stand. */
export const shownPath = (path: string) => relative('.', path) || '.';

/** One line each, and one for each step that leads to it, to stderr. `root` is the folder of the source that the problems' paths start from. */
export function printProblems(problems: readonly DeadEnd[], root = '.'): void {
  const shown = (file: string) => shownPath(resolve(root, file));
  const lines = problems.map(({ steps = [], ...problem }) =>
    [
      `${problem.severity}: ${describeProblem({ ...problem, file: shown(problem.file) })}`,
      ...steps.map(
        ({ words, file, place }, index) => `  ${index + 1}. ${words}: ${shown(file)}${place ? ` (${place})` : ''}`,
      ),
    ].join('\n'),
  );
  // A fault in a tileset is met by every map that uses it.
  for (const line of new Set(lines)) console.error(line);
}

export const hasErrors = (problems: readonly Problem[]) => problems.some(({ severity }) => severity === 'error');

/** Such as `2 errors and 1 warning`. */
export function tally(problems: readonly Problem[]): string {
  const counted = ['error', 'warning'].flatMap((noun) => {
    const count = new Set(problems.filter(({ severity }) => severity === noun).map(describeProblem)).size;
    return count > 0 ? `${count} ${noun}${count > 1 ? 's' : ''}` : [];
  });
  return counted.join(' and ') || 'no problems';
}
