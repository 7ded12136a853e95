// The benchmark's server, in a process of its own. It says where it is, and answers each message with what it holds.
import { startHosting } from '../../../src/cli/serve/hosting.ts';
import { venue } from '../../support/venue.ts';

const { url } = await startHosting({ venue, port: 0, site: (_, response) => response.end() });

process.on('message', async () => {
  // Buffers are released one collection after their last holder.
  for (let pass = 0; pass < 3; pass++) await gc({ type: 'major', execution: 'async' });
  const { heapUsed, external, rss } = process.memoryUsage();
  const { user, system } = process.cpuUsage();
  process.send({ megabytes: (heapUsed + external) / 1e6, rssMegabytes: rss / 1e6, cpuMs: (user + system) / 1000 });
});
process.on('disconnect', () => process.exit());
process.send({ url });
