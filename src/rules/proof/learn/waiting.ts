import { GAME_FILE } from '../../content/data-file.ts';
import { ALWAYS, CATCH_UP, type Action, type Task } from '../model.ts';
import { anywhere } from './belongings.ts';
import type { Bench } from './bench.ts';
import { PLENTY } from './variables.ts';

/** What comes to a party that takes its time: the hour, the weather, levels and gold. */
export function waitingActions(bench: Bench): Action[] {
  const { level, gold, weather } = bench.variables;
  const here = { role: 'wait', site: { file: GAME_FILE } } as const;
  const waiting: Action = { ...here, label: 'wait', stands: [{ when: ALWAYS }], tasks: [timePassing(bench)] };
  const weathering = anywhere({ ...here, label: 'wait' }, (trial) => {
    trial.write(weather, trial.choose(weather.values));
    return [];
  });
  const levelling = level.values.slice(1).map((next) =>
    anywhere({ ...here, label: `reach level ${next}` }, (trial) => {
      if (trial.read(level) !== next - 1) return undefined;
      trial.write(level, next);
      return [];
    }),
  );
  const saving = gold.values.map((amount) =>
    anywhere({ ...here, label: amount === PLENTY ? 'earn gold' : `have only ${amount} gold` }, (trial) => {
      trial.write(gold, amount);
      if (amount !== PLENTY) trial.note({ doubt: gold.name });
      return [];
    }),
  );
  return [waiting, weathering, ...levelling, ...saving];
}

/** It passes through every hour on the way, since a quest may be watching for one. */
function timePassing({ variables: { hour, day } }: Bench): Task {
  const hours = hour.values.toSorted((a, b) => a - b);
  const task: Task = {
    key: 'wait',
    run: (trial) => {
      const next = hours[hours.indexOf(trial.read(hour)) + 1];
      trial.write(hour, next ?? Math.min(...hours));
      if (next === undefined) trial.write(day, Math.min(trial.read(day) + 1, day.values.length));
      return trial.choose([[CATCH_UP], [CATCH_UP, task]]);
    },
  };
  return task;
}
