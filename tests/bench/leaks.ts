import type { CDPSession, Page } from '@playwright/test';
import { add, type Point } from '../../src/rules/vector.ts';
import { copyGame } from './play/game-copy.ts';
import { joinInRing, takeDoor } from './play/ring.ts';
import { letRun, reach, Workshop } from './play/workshop.ts';
import { report } from './report.ts';

const [DOORS, BATTLES] = [200, 50];
/** The heap holds the run's recording, and code that is compiled as it grows hot. */
const MOST_GROWTH = 1.05;
const CODE = 'Compiled code within it (MB)';
const MUSIC_FADE_MS = 3000;

/** Runs in the page, and counts what WebGL has made and not deleted. */
function countGlObjects() {
  const alive = { Texture: 0, Buffer: 0, Framebuffer: 0 };
  const gl = WebGLRenderingContext.prototype;
  for (const kind of Object.keys(alive)) {
    for (const [verb, change] of Object.entries({ create: 1, delete: -1 })) {
      const original = gl[verb + kind];
      gl[verb + kind] = function (...given: unknown[]) {
        alive[kind] += change;
        return original.apply(this, given);
      };
    }
  }
  Object.assign(window, { alive });
}

async function clickOn(page: Page, place: Point): Promise<void> {
  const { x, y } = await page.evaluate(async (point) => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    return lanternfall.toClient(point);
  }, place);
  await page.mouse.click(x, y);
}

/** Reading the sign begins a battle, which the heroes win by themselves. */
async function fight(page: Page, sign: Point): Promise<void> {
  const press = (name: string) => page.getByRole('button', { name, exact: true }).press('Enter');
  await clickOn(page, add(sign, { x: 0, y: -8 }));
  await press('Next');
  await page.getByRole('button', { name: 'End turn' }).waitFor();
  await page.keyboard.press('KeyG');
  await press('Next');
  await press('Continue');
  await reach(page, 'explore');
}

/** V8 keeps it in the heap, and makes more for as long as functions grow hot. */
async function bytesOfCode(devTools: CDPSession): Promise<number> {
  let text = '';
  const keep = ({ chunk }: { chunk: string }) => (text += chunk);
  devTools.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await devTools.send('HeapProfiler.takeHeapSnapshot');
  devTools.off('HeapProfiler.addHeapSnapshotChunk', keep);
  const { snapshot, nodes } = JSON.parse(text);
  const { node_fields: fields, node_types: types } = snapshot.meta;
  const [code, size] = [types[0].indexOf('code'), fields.indexOf('self_size')];
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) if (nodes[at] === code) bytes += nodes[at + size];
  return bytes;
}

async function takeStock(page: Page, devTools: CDPSession) {
  // What is on its way out, such as a notice or the last map's music, would be counted one time and not the other.
  await page.waitForFunction(() => !document.querySelector('[role=status]')?.textContent?.trim());
  await letRun(MUSIC_FADE_MS);
  for (let pass = 0; pass < 3; pass++) await devTools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
  const { jsEventListeners } = await devTools.send('Memory.getDOMCounters');
  const { alive, census } = await page.evaluate(() => ({ alive: window.alive, census: lanternfall.census() }));
  return {
    'Heap (MB)': usedSize / 1e6,
    [CODE]: (await bytesOfCode(devTools)) / 1e6,
    'Array buffers (MB)': backingStorageSize / 1e6,
    'WebGL textures': alive.Texture,
    'WebGL buffers': alive.Buffer + alive.Framebuffer,
    "Phaser's textures": census.textures,
    "The page's listeners": jsEventListeners,
    "Phaser's listeners": census.phaserListeners,
    "Signals' listeners": census.signalListeners,
  };
}

/** Round and round the campaign's maps, with battles on the first, beside the same page once it has seen them all. */
export const benchLeaks = () =>
  Workshop.run(async (workshop) => {
    const game = await copyGame(workshop);
    const { ids, first } = await joinInRing(game, { className: 'Sign', properties: { dialogue: 'straw' } });
    const [[, model]] = Object.entries(game.content.foes);
    await game.addToData('foes', {
      straw: { ...model, stats: { ...model.stats, health: 1 }, experience: 0, drops: undefined },
    });
    await game.addToData('encounters', { straw: { name: 'Straw', foes: ['straw'], placing: false } });
    await game.addFile('public/data/dialogue/straw.ink', '=== straw ===\nAgain.\n~ fight("straw")\n-> END\n');
    // The dark has a texture, which a change in the weather would add to the count.
    await game.addToData('game', { clock: { ...game.content.game.clock, weather: { clear: 0, rain: 1, fog: 0 } } });
    const url = await game.serve('test');
    const laps = Math.ceil(DOORS / ids.length);
    const battlesInLap = Math.ceil(BATTLES / laps);

    const [before, after] = await workshop.withPage(async (page) => {
      // Nothing is timed, so the window is small and the fades are quick.
      await page.setViewportSize({ width: 480, height: 270 });
      await page.addInitScript(countGlObjects);
      await page.addInitScript(
        (key) => localStorage.setItem(key, '{"battleSpeed":"instant","reducedMotion":true}'),
        `lanternfall:${game.content.game.id}:settings`,
      );
      await page.goto(`${url}?map=${ids[0]}&spawn=ring&seed=1`);
      await reach(page, 'explore');
      const devTools = await page.context().newCDPSession(page);
      await devTools.send('Animation.setPlaybackRate', { playbackRate: 100 });
      const goRound = async (times: number) => {
        for (let lap = 0; lap < times; lap++) {
          for (let battle = 0; battle < battlesInLap; battle++) await fight(page, first.beside);
          await takeDoor(page, () => clickOn(page, first.door));
          for (let door = 1; door < ids.length; door++) await takeDoor(page);
        }
        return takeStock(page, devTools);
      };
      return [await goRound(2), await goRound(laps)];
    });
    const rows = Object.entries(after).map(([figure, ours]) => {
      const [baseline, isHeap] = [before[figure], figure.endsWith('(MB)')];
      if (figure === CODE) return { figure, ours, baseline };
      const target = isHeap ? `At most ${Math.round((MOST_GROWTH - 1) * 100)}% more` : 'No more';
      return { figure, ours, baseline, target, met: ours <= baseline * (isHeap ? MOST_GROWTH : 1) };
    });
    report(`After ${laps * ids.length} map changes and ${laps * battlesInLap} battles`, 'before them', rows);
  });
