import { play } from './command.ts';

/** One server of the bundled game for the whole run. Workers learn its address from the environment. */
export default async function startSharedServer() {
  const server = await play([]);
  process.env.LANTERNFALL_TEST_URL = server.url;
  return () => server.stop();
}
