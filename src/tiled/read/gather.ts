import { ContentError, describeProblem, type Problem } from '../problem.ts';

/**
 * As `Promise.all`, but fails with the problems of all, each once, so that an author can mend them together.
 * Nothing may throw while the list of tasks is being made: those already begun would be left unheard.
 */
export async function gather<const Tasks extends readonly unknown[]>(
  tasks: Tasks,
): Promise<{ -readonly [Index in keyof Tasks]: Awaited<Tasks[Index]> }> {
  const problems = new Map<string, Problem>();
  for (const outcome of await Promise.allSettled<readonly unknown[]>(tasks)) {
    if (outcome.status === 'fulfilled') continue;
    if (!(outcome.reason instanceof ContentError)) throw outcome.reason;
    for (const problem of outcome.reason.problems) problems.set(describeProblem(problem), problem);
  }
  if (problems.size > 0) throw new ContentError([...problems.values()]);
  return Promise.all(tasks);
}
