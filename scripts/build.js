// Builds what is missing or stale: the targets named, or all of them.
import { withBuilt } from './lib/built.js';
import { reportFailure, StepFailed } from './lib/run.js';
import { targets } from './lib/targets.js';

await reportFailure(async () => {
  const known = targets();
  const asked = process.argv.slice(2);
  for (const target of asked.length > 0 ? asked : known) {
    if (!known.includes(target)) throw new StepFailed(`"${target}" is not one of ${known.join(', ')}.`);
    await withBuilt(target, () => {});
  }
});
