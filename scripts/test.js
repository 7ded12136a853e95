// Every check, cheapest first, on a clone that may have nothing installed.
import { ensureInstalled } from './lib/install.js';
import { npm, reportFailure } from './lib/run.js';

await reportFailure(() => {
  ensureInstalled();
  for (const script of ['format:check', 'lint', 'types', 'unit', 'e2e']) npm(['run', script]);
});
