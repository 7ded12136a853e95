import type { Page } from '@playwright/test';

/** At 60 frames a second. A frame with more work than this is held up. */
export const FRAME_MS = 1000 / 60;

export interface Frames {
  perSecond: number;
  /** The main thread's CPU time from the start of each frame to that of the next, whatever it was spent on. */
  workMs: number[];
}

interface TraceEvent {
  name: string;
  /** In microseconds: the clock's, and the thread's own. */
  ts: number;
  tts: number;
  args: { data?: { message?: string } };
}

/** Traces the page's frames while something is done. */
export async function framesDuring(page: Page, work: () => Promise<unknown>): Promise<Frames> {
  const browser = page.context().browser();
  if (!browser) throw new Error('The page has no browser.');
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  const marker = await page.evaluateHandle(() => {
    const marking = { goesOn: true };
    const mark = () => {
      console.timeStamp('frame');
      if (marking.goesOn) requestAnimationFrame(mark);
    };
    requestAnimationFrame(mark);
    return marking;
  });
  await work();
  await marker.evaluate((marking) => (marking.goesOn = false));
  const { traceEvents } = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };
  const marks = traceEvents.filter(({ args }) => args?.data?.message === 'frame').sort((a, b) => a.ts - b.ts);
  const workMs = marks.slice(1).map(({ tts }, index) => (tts - marks[index].tts) / 1000);
  if (workMs.length === 0 || workMs.some(Number.isNaN)) throw new Error("The trace lacks the thread's time.");
  return { perSecond: (workMs.length * 1e6) / (marks[workMs.length].ts - marks[0].ts), workMs };
}
