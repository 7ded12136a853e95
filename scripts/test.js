// One half of the checks, cheapest first, on a clone that may have nothing installed.
import { ensureInstalled } from './lib/install.js';
import { npm, reportFailure } from './lib/run.js';

const isLong = process.argv[2] === 'long';
process.env.LANTERNFALL_TEST_HALF = isLong ? 'long' : 'quick';

await reportFailure(() => {
  ensureInstalled();
  for (const script of [...(isLong ? [] : ['format:check', 'lint', 'types']), 'unit', 'e2e']) npm(['run', script]);
});
