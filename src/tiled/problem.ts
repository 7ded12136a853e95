/** Something wrong with an author's file. */
export interface Problem {
  severity: 'error' | 'warning';
  file: string;
  /** Where in the file: `line 4`, or `layer "Things", object 12 "gate" at 96,48`. */
  place?: string;
  message: string;
  /** What the author can do about it. */
  cure?: string;
}

export function describeProblem({ file, place, message, cure }: Problem): string {
  return `${file}${place ? ` (${place})` : ''}: ${message}${cure ? ` ${cure}` : ''}`;
}

/** Bad content, as opposed to a bug: shown as a message, never as a stack trace. */
export class ContentError extends Error {
  override readonly name = 'ContentError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(describeProblem).join('\n'));
  }

  static of(problem: Omit<Problem, 'severity'>): ContentError {
    return new ContentError([{ severity: 'error', ...problem }]);
  }
}
