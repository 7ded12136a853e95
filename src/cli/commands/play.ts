import { type Command, parseCommandLine } from '../command.ts';
import { parsePreset, PRESET_USAGE } from '../installation.ts';
import { printProblems, shownPath } from '../print-problems.ts';
import { listen, parsePort } from '../serve/listen.ts';
import { LiveInventory } from '../serve/live-inventory.ts';
import { openBrowser } from '../serve/open-browser.ts';
import { siteListener } from '../serve/site-listener.ts';
import { loadClient } from '../site/client.ts';
import { surveyGame } from '../site/survey-game.ts';
import { surveyVisit } from '../site/survey-visit.ts';
import { findSubject } from '../subject.ts';
import { refuseUnusedMap } from '../unused-map.ts';

export const play: Command = {
  name: 'play',
  usage: `[GAME or MAP] [--port N] [--no-open] ${PRESET_USAGE}`,
  summary: 'Serve a game or any Tiled map on this machine, and reload what you save.',

  async run(args, installation) {
    const { flags, path } = parseCommandLine(args, {
      port: { type: 'string' },
      'no-open': { type: 'boolean' },
      preset: { type: 'string', default: 'dev' },
    });
    const preset = parsePreset(flags.preset);
    const port = flags.port === undefined ? undefined : parsePort(flags.port);
    const subject = findSubject(path ?? installation.root);
    await refuseUnusedMap(subject);
    const survey =
      subject.kind === 'game' ? surveyGame(subject.root, subject.map) : surveyVisit(subject.file, installation.root);

    const inventory = await survey();
    printProblems(inventory.problems);
    if (inventory.open?.readable === false) return 1;

    const live = new LiveInventory(survey, inventory);
    live.once('unwatched', (folder, error) => {
      console.error(`warning: ${shownPath(folder)}: Saves here will not show until a restart (${error.message}).`);
    });
    const listener = siteListener(await loadClient(installation, preset), live);
    const url = `http://localhost:${(await listen(port, listener)).port}/`;
    live.start();
    console.log(`Playing at ${url}\nPress Ctrl+C to stop.`);
    if (!flags['no-open']) openBrowser(url);
    return 0;
  },
};
