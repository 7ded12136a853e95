import type { Context } from '../../context.ts';
import type { Change } from '../change.ts';
import type { Save } from '../save.ts';

/** What each step of a load is given. A step changes nothing unless the content has changed. */
export interface Loading extends Context {
  readonly save: Save;
  report: (change: Change) => void;
}
