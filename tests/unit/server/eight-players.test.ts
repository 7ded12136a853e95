import { expect, onTestFinished, test } from 'vitest';
import { startHosting } from '../../../src/cli/serve/hosting.ts';
import { copy } from '../../../src/rules/copy.ts';
import { PACE } from '../../../src/rules/expedition/limits.ts';
import { roll, seedRandom } from '../../../src/rules/random.ts';
import { playThrough, sitDown, until } from '../../support/scripted-player.ts';
import { ticketFor, venue } from '../../support/venue.ts';
import { slowLine } from './slow-line.ts';

const DELAY_MS = 200;
/** Only the waits that are there to be watched are cut short. */
const pace = { ...PACE, refill: 100, countdown: 100, beat: 20, respite: 100 };

test('eight players on slow lines that keep being cut finish an expedition with equal states', async () => {
  const hosting = await startHosting({ venue, pace, port: 0, site: (_, response) => response.end() });
  const lines = await Promise.all(
    Array.from({ length: 8 }, () => slowLine(Number(new URL(hosting.url).port), DELAY_MS)),
  );
  onTestFinished(() => hosting.close().then(() => lines.forEach((line) => line.close())));
  const owner = await sitDown(lines[0].url, { isPrivate: true });
  const guests = await Promise.all(
    lines.slice(1).map(({ url }, at) => sitDown(url, { code: owner.code }, ticketFor(`P${at}`))),
  );
  const seats = [owner, ...guests];
  await Promise.all(guests.map((seat) => seat.ask({ type: 'ready', isReady: true })));
  expect(await owner.ask({ type: 'start' })).toBeUndefined();

  const chance = { random: seedRandom(1) };
  const counts = { broken: 0, replaced: 0 };
  for (const seat of seats) {
    seat.changes.subscribe((change) => change in counts && (counts[change] += 1));
    // By what happens, and not by the clock, so that a slow machine is cut no more often.
    seat.messages.subscribe(
      ({ type }) => type === 'turn-began' && roll(chance, 1, 60) === 1 && lines[seats.indexOf(seat)].cut(),
    );
  }
  const obeyed = await Promise.all(seats.map(playThrough));
  // A last word, which all can have heard only once all are back.
  await Promise.all(
    seats.map((seat) => until(seat, () => seat.isInStep && seat.room.players.every((it) => !it.awaySince))),
  );
  for (const seat of seats)
    while (await seat.ask({ type: 'say', text: seat.you })) await until(seat, () => seat.isInStep);
  await Promise.all(seats.map((seat) => until(seat, () => seat.room.chat.at(-1).text === seats[7].you)));

  for (const seat of guests) expect(copy(seat.room)).toEqual(copy(owner.room));
  expect(owner.room.report.members).toHaveLength(8);
  expect(obeyed.reduce((sum, count) => sum + count)).toBeGreaterThan(8);
  expect(counts.broken).toBeGreaterThan(1);
  expect(counts.replaced, 'a whole state was sent only to those who had been cut off').toBeLessThanOrEqual(
    counts.broken,
  );
});
