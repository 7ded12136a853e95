import { setTimeout as after } from 'node:timers/promises';
import manifest from '../../../package.json' with { type: 'json' };
import { hasDelve } from '../../rules/dungeons/plan.ts';
import { openVenue } from '../../rules/expedition/venue.ts';
import { type Command, parseCommandLine, UsageError } from '../command.ts';
import { parsePreset, PRESET_USAGE } from '../installation.ts';
import { inGame } from '../load-game.ts';
import { hasErrors, printProblems } from '../print-problems.ts';
import { builtSiteListener } from '../serve/built-site-listener.ts';
import { startHosting, type Hosting } from '../serve/hosting.ts';
import { parsePort } from '../serve/listen.ts';
import { openBrowser } from '../serve/open-browser.ts';
import { assembleSite } from '../site/assemble-site.ts';
import { surveyGame } from '../site/survey-game.ts';
import { findGame } from '../subject.ts';

/** For the last words to reach the players. */
const PARTING_MS = 250;

function parseCount(text: string | undefined): number | undefined {
  if (text === undefined || /^[1-9]\d{0,5}$/.test(text)) return text === undefined ? undefined : Number(text);
  throw new UsageError(`--max-rooms must be a whole number from 1, not '${text}'.`);
}

function parseAddress(text: string | undefined): string | undefined {
  const address = text?.replace(/^(http|ws)s?:\/\//, '').replace(/\/$/, '');
  if (address === undefined || (/^[^\s/?#@][^\s?#@]*$/.test(address) && URL.canParse(`http://${address}`)))
    return address;
  throw new UsageError(`--public-address must be like play.example.org or example.org:8443/one, not '${text}'.`);
}

/** A second signal finds no listener, and so ends the process at once. */
function closeOnSignal(hosting: Hosting): void {
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const stop = () => {
    for (const signal of signals) process.off(signal, stop);
    console.log('Telling the players, and stopping.');
    void hosting
      .close()
      .then(() => after(PARTING_MS))
      .then(() => process.exit(0));
  };
  for (const signal of signals) process.on(signal, stop);
}

export const host: Command = {
  name: 'host',
  usage: `[GAME] [--port N] [--host ADDRESS] [--no-open] [--public-address NAME] [--trust-proxy] [--max-rooms N] ${PRESET_USAGE}`,
  summary: 'Serve a game and its online server on one port.',

  async run(args, installation) {
    const { flags, path } = parseCommandLine(args, {
      port: { type: 'string' },
      host: { type: 'string' },
      'no-open': { type: 'boolean' },
      'public-address': { type: 'string' },
      'trust-proxy': { type: 'boolean' },
      'max-rooms': { type: 'string' },
      preset: { type: 'string', default: 'release' },
    });
    // Node takes an empty one for every address.
    if (flags.host === '') throw new UsageError('--host needs an address, such as 0.0.0.0 for all of them.');
    const settings = {
      port: flags.port === undefined ? undefined : parsePort(flags.port),
      host: flags.host,
      publicAddress: parseAddress(flags['public-address']),
      trustsProxy: flags['trust-proxy'],
      mostRooms: parseCount(flags['max-rooms']),
      redisUrl: process.env.REDIS_URL,
    };
    const preset = parsePreset(flags.preset);
    const game = findGame(path ?? installation.root);

    const inventory = await surveyGame(game)();
    printProblems(inventory.problems);
    if (hasErrors(inventory.problems)) return 1;
    const venue = await inGame(game, async (worlds) =>
      hasDelve(worlds.campaign) ? openVenue(worlds, manifest.version) : undefined,
    );
    if (!venue) console.error('warning: Expeditions are fought in the Delve. Without one, this game is only served.');

    const site = builtSiteListener(await assembleSite(inventory, installation, preset, { isHosted: true }));
    const hosting = await startHosting({ ...settings, site, venue });
    closeOnSignal(hosting);
    console.log(`Hosting at ${hosting.url}`);
    if (flags.host === undefined) console.log('Only this machine can reach it. Add --host 0.0.0.0 to let others in.');
    console.log('Press Ctrl+C to stop.');
    if (!flags['no-open']) openBrowser(hosting.url);
    return 0;
  },
};
