import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Browser, chromium } from '@playwright/test';
import { build } from 'vite';
import { CHROMIUM_FLAGS, ensureChromium, systemChromium } from '../../scripts/lib/chromium.js';
import { hostUnderSubPath } from '../e2e/support/static-server.ts';
import { type Figures, median, prepare, type Sample } from './measure.ts';
import { type Encoding, ENCODINGS, sampleMap, sampleTiles } from './sample-map.ts';
import { judge } from './targets.ts';

const ROUNDS = 9;
const CASES = {
  baseline: { contender: 'phaser', side: 512 },
  ours: { contender: 'lanternfall', side: 512 },
  large: { contender: 'lanternfall', side: 1620 },
};

type Samples = Record<keyof typeof CASES, Sample[]>;

const fileOf = (side: number, encoding: Encoding) => `${side}-${encoding}.tmj`;
const rounded = (value: number) => Number(value.toPrecision(3));

async function buildSite(site: string) {
  const root = fileURLToPath(new URL('page', import.meta.url));
  await build({ root, configFile: false, base: './', logLevel: 'error', build: { outDir: site } });
  await writeFile(join(site, 'tiles.png'), sampleTiles());
  for (const side of [CASES.ours.side, CASES.large.side]) {
    for (const encoding of ENCODINGS) await writeFile(join(site, fileOf(side, encoding)), sampleMap(side, encoding));
  }
}

/** The cases take turns, so that a busy moment on the machine falls on all of them. */
async function race(browser: Browser, url: string, encoding: Encoding): Promise<Samples> {
  const samples: Samples = { baseline: [], ours: [], large: [] };
  const runners = [];
  for (const [name, { contender, side }] of Object.entries(CASES)) {
    runners.push({ name, measure: await prepare(browser, url, contender, fileOf(side, encoding)) });
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, measure } of runners) samples[name].push(await measure());
  }
  await Promise.all(browser.contexts().map((context) => context.close()));
  if (samples.baseline[0].picture !== samples.ours[0].picture) {
    throw new Error('Phaser and Lanternfall drew different pictures of one map, so their figures cannot be compared.');
  }
  return samples;
}

/** Other work on the machine only ever adds time, so each case is judged by its quickest round. */
function summarise(samples: Sample[]): Figures {
  const of = (figure: keyof Figures) => samples.map((sample) => sample[figure]);
  return { openMs: Math.min(...of('openMs')), megabytes: median(of('megabytes')), frameMs: Math.min(...of('frameMs')) };
}

function report(encoding: Encoding, samples: Samples) {
  const results = {
    baseline: summarise(samples.baseline),
    ours: summarise(samples.ours),
    large: summarise(samples.large),
  };
  const rows = Object.entries(CASES).map(([name, { contender, side }]) => [
    `${contender} ${side}×${side}`,
    {
      'open (ms)': rounded(results[name].openMs),
      'first open (ms)': rounded(samples[name][0].openMs),
      'memory (MB)': rounded(results[name].megabytes),
      'frame (ms)': rounded(results[name].frameMs),
    },
  ]);
  console.log(`\nFour layers in ${encoding}, best of ${ROUNDS}`);
  console.table(Object.fromEntries(rows));
  for (const { target, ratio, bound, met } of judge(results)) {
    console.log(`${met ? 'met   ' : 'MISSED'} ${target}: ×${rounded(ratio)} (${bound})`);
    if (!met) process.exitCode = 1;
  }
}

/** Opens one map with Lanternfall's renderer and with Phaser's own Tilemap. */
export async function benchMaps() {
  await ensureChromium();
  const site = await mkdtemp(join(tmpdir(), 'lanternfall-bench-'));
  const server = await hostUnderSubPath(site);
  const browser = await chromium.launch({ executablePath: systemChromium(), args: CHROMIUM_FLAGS });
  try {
    await buildSite(site);
    console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
    for (const encoding of ENCODINGS) report(encoding, await race(browser, server.url, encoding));
  } finally {
    await browser.close();
    await server.stop();
    await rm(site, { recursive: true, force: true });
  }
}
