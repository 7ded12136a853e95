import manifest from '../../package.json' with { type: 'json' };
import { inGame } from '../../src/cli/load-game.ts';
import { openVenue } from '../../src/rules/expedition/venue.ts';
import { ROOT } from '../e2e/support/command.ts';

/** The bundled game's, since the small game has no Delve. */
export const venue = await inGame(ROOT, (worlds) => openVenue(worlds, manifest.version));

let tickets = 0;

export const ticketFor = (name: string) => ({
  key: `key-${process.pid}-${++tickets}`.padEnd(16, '.'),
  name,
  edition: venue.edition,
});
