import { SMALL_GAME } from '../../support/small-game.ts';
import { play } from './command.ts';

/** One server of the small game for the whole run. Workers learn its address from the environment. */
export default async function startSharedServer() {
  const server = await play([SMALL_GAME]);
  process.env.LANTERNFALL_TEST_URL = server.url;
  return () => server.stop();
}
