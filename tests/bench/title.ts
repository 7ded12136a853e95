import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { lanternfall, ROOT } from '../e2e/support/command.ts';
import { median } from './measure.ts';
import { compressingHost } from './play/compressing-host.ts';
import { Workshop } from './play/workshop.ts';
import { report } from './report.ts';

const ROUNDS = 5;
const MOST = { kilobytes: 700, times: 1.5 };

/** The second is what Chrome's developer tools call Fast 4G. */
const LINES = {
  'with no network': undefined,
  'at 9 Mbit/s and 60 ms': { latency: 60, downloadThroughput: 9e6 / 8, uploadThroughput: 1.5e6 / 8, offline: false },
};

/** Runs in the page. It skips the intro at once, and notes when the first frame of the title has been drawn. */
function watchForTitle() {
  const shown = new Promise<number>((resolve, reject) => {
    setTimeout(() => reject(new Error('The title did not show.')), 30_000);
    new MutationObserver(() => {
      const { state } = document.body?.dataset ?? {};
      if (state === 'intro') window.dispatchEvent(new KeyboardEvent('keydown', { code: 'Escape', key: 'Escape' }));
      if (state === 'title') requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    }).observe(document, { subtree: true, attributeFilter: ['data-state'] });
  });
  Object.assign(window, { shown });
}

async function visit(page: Page, url: string, line: (typeof LINES)[keyof typeof LINES]) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Network.enable');
  if (line) await devTools.send('Network.emulateNetworkConditions', line);
  const [asked, sizes] = [new Map<string, number>(), new Map<string, number>()];
  const sounds = new Set<string>();
  devTools.on('Network.requestWillBeSent', ({ requestId, wallTime, request }) => {
    if (request.url.startsWith('http')) asked.set(requestId, wallTime * 1000);
    if (request.url.includes('/public/audio/')) sounds.add(requestId);
  });
  devTools.on('Network.loadingFinished', ({ requestId, encodedDataLength }) => sizes.set(requestId, encodedDataLength));
  await page.addInitScript(watchForTitle);
  await page.goto(url, { waitUntil: 'commit' });
  const { ms, origin } = await page.evaluate(async () => ({ ms: await window.shown, origin: performance.timeOrigin }));
  // Whatever was asked for by then counts, even if it has yet to arrive.
  const requests = [...asked].flatMap(([id, at]) => (at <= origin + ms ? id : []));
  while (!requests.every((id) => sizes.has(id))) await page.evaluate(() => new Promise(requestAnimationFrame));
  const weigh = (ids: string[]) => ids.reduce((sum, id) => sum + sizes.get(id), 0) / 1000;
  const [heard, seen] = [true, false].map((isSound) => requests.filter((id) => sounds.has(id) === isSound));
  return { ms, requests: seen.length, kilobytes: weigh(seen), sound: weigh(heard) };
}

/** A first visit to a release of the bundled game, beside one to an empty Phaser page. */
export const benchTitle = () =>
  Workshop.run(async (workshop) => {
    const site = join(workshop.folder, 'site');
    const { status, stdout, stderr } = await lanternfall(['build', ROOT, '--out', site]);
    if (status !== 0) throw new Error(stdout + stderr);
    const hosts = [site, await workshop.buildBaseline('empty')].map(compressingHost);
    const urls = (await Promise.all(hosts)).map((host) => workshop.keep(host).url);
    const rows = [];
    for (const [name, line] of Object.entries(LINES)) {
      const visits: Awaited<ReturnType<typeof visit>>[][] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        for (const [who, url] of urls.entries())
          visits[who].push(await workshop.withPage((it) => visit(it, url, line)));
      }
      const of = (figure: 'ms' | 'requests' | 'kilobytes' | 'sound', pick = median) => {
        const [ours, baseline] = visits.map((all) => pick(all.map((it) => it[figure])));
        return { ours: Math.round(ours), baseline: Math.round(baseline) };
      };
      if (!line) {
        const size = of('kilobytes', (all) => Math.max(...all));
        const target = `At most ${MOST.kilobytes}`;
        rows.push({ figure: 'Fetched (KB)', ...size, target, met: size.ours <= MOST.kilobytes });
        rows.push({ figure: 'Requests', ...of('requests') });
        rows.push({ figure: 'Sound, not waited for (KB)', ...of('sound') });
      }
      const time = of('ms');
      const times = time.ours / time.baseline;
      rows.push({ figure: `Time ${name} (ms)`, ...time });
      rows.push({
        figure: 'Over the baseline',
        ours: times,
        target: `At most ${MOST.times}`,
        met: times <= MOST.times,
      });
    }
    report('To the title', 'empty Phaser page', rows);
  });
