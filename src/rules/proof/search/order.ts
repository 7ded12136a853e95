import type { LearnedGame } from '../learn/learn-game.ts';
import type { Program } from '../learn/programs.ts';
import type { Variable } from '../model.ts';

/** What more actions than this write belongs with none of them. */
const MOST_WRITERS = 4;

/**
 * Every variable that is ever written. A set of states is small when those that change together stand together, so each
 * quest is followed by what it asks about, and anything else goes beside what is written along with it.
 */
export function orderOf(game: LearnedGame, readsOf: (program: Program) => Variable[]): Variable[] {
  const { zone, ended, counter, map, hour, weather, day, gold, level, chapters } = game.bench.variables;
  const followers = game.followers.map(({ program }) => program);
  const programs = [...game.actions.values(), ...followers];
  const writers = new Map<Variable, number>();
  for (const variable of programs.flatMap(({ writes }) => [...writes]))
    writers.set(variable, (writers.get(variable) ?? 0) + 1);

  // What can change at any time costs least at the top.
  const first = [zone, ended, counter, gold, level, weather, hour, day, map, chapters];
  const isFixed = (variable: Variable) => first.some((it) => it === variable);
  const own = followers.flatMap(({ writes }) => [...writes].filter(({ name }) => name.startsWith('quest ')));
  const asked = followers.flatMap((program) => [
    ...own.filter((it) => program.writes.has(it)),
    ...readsOf(program).filter((it) => !own.includes(it) && writers.has(it)),
  ]);
  const order = [...new Set(asked)].filter((it) => !isFixed(it));
  for (const { writes } of programs) {
    const written = [...writes].filter((it) => !isFixed(it));
    const isAnchor = (it: Variable) => order.includes(it) && (writers.get(it) ?? 0) <= MOST_WRITERS;
    let previous = written.find(isAnchor);
    for (const variable of written) {
      if (!order.includes(variable)) order.splice(previous ? order.indexOf(previous) + 1 : order.length, 0, variable);
      if (isAnchor(variable)) previous = variable;
    }
  }
  return [...first, ...order];
}
