import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FixedStep } from '../../../../src/framework/fixed-step.ts';
import { at } from '../support/drawing.ts';
import { forAll } from '../support/for-all.ts';
import { playOn } from '../support/game-on.ts';

const SIDE = 8;
const party = ['warden', 'ranger', 'lamplighter'];
const hundredths = (least, most) => fc.integer({ min: least * 100, max: most * 100 }).map((value) => value / 100);
const points = (least, most) => fc.record({ x: hundredths(least, most), y: hundredths(least, most) });

/** Solid tiles, thin lines and polygons, which may be concave or cross themselves. Lengths are in cells. */
const grounds = fc.record({
  tileWidth: fc.constantFrom(16, 7, 13, 24, 31, 128),
  tileHeight: fc.constantFrom(16, 9, 17, 24, 48),
  origin: fc.constantFrom(undefined, at(-19, -4)),
  marks: fc.array(fc.constantFrom('.', '.', '.', '.', '.', '.', '.', '#'), {
    minLength: SIDE * SIDE,
    maxLength: SIDE * SIDE,
  }),
  shapes: fc.array(
    fc.record({
      place: points(0, SIDE),
      corners: fc.array(points(-1.5, 1.5), { minLength: 2, maxLength: 5 }),
      closed: fc.boolean(),
    }),
    {
      maxLength: 7,
    },
  ),
});

/** Also gives each wall's corners in pixels, so that the claims need not trust the game's own geometry. */
async function playAmong({ tileWidth, tileHeight, origin, marks, shapes }) {
  const pixels = ({ x, y }) => at((x + (origin?.x ?? 0)) * tileWidth, (y + (origin?.y ?? 0)) * tileHeight);
  const square = (x, y, side) => [at(x, y), at(x + side, y), at(x + side, y + side), at(x, y + side)].map(pixels);
  const drawn = shapes.map(({ place, corners, closed }) => ({
    corners: corners.map(({ x, y }) => pixels(at(place.x + x, place.y + y))),
    closed: closed && corners.length > 2,
  }));
  const objects = drawn.map(({ corners, closed }) => ({ type: 'Wall', [closed ? 'polygon' : 'polyline']: corners }));
  const drawing = marks.map((mark, index) => mark + ((index + 1) % SIDE ? ' ' : '\n')).join('');
  const play = await playOn(drawing, { tileWidth, tileHeight, origin, objects, party });
  const tiles = marks.flatMap((mark, index) =>
    mark === '#' ? [square(index % SIDE, Math.floor(index / SIDE), 1)] : [],
  );
  const walls = [...drawn, ...[...tiles, square(0, 0, SIDE)].map((corners) => ({ corners, closed: true }))];
  const edges = walls.flatMap(({ corners, closed }) =>
    corners.map((end, index) => [corners.at(index - 1), end]).slice(closed ? 0 : 1),
  );
  return { play, edges, pixels };
}

function gapTo([a, b], { x, y }) {
  const share = ((x - a.x) * (b.x - a.x) + (y - a.y) * (b.y - a.y)) / ((b.x - a.x) ** 2 + (b.y - a.y) ** 2) || 0;
  const along = Math.max(0, Math.min(1, share));
  return Math.hypot(a.x + (b.x - a.x) * along - x, a.y + (b.y - a.y) * along - y);
}

const gapBetween = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

const orders = fc.oneof(fc.record({ direction: points(-1, 1) }), fc.record({ click: points(-1, SIDE + 1) }));
const frames = fc.array(fc.oneof(hundredths(0, 40), hundredths(0, 5000)), { minLength: 1, maxLength: 12 });

test('no movement ends inside a wall, or passes through one, at any frame rate', () =>
  forAll(
    200,
    fc.tuple(grounds, fc.array(fc.tuple(orders, frames), { minLength: 4, maxLength: 10 })),
    async ([ground, script]) => {
      const { play, edges, pixels } = await playAmong(ground);
      const { unit } = play.terrain;
      const clock = new FixedStep(60);
      let [nearest, longestStep, last] = [Infinity, 0, play.leader.position];
      const measure = () => {
        for (const { position } of play.state.party)
          nearest = Math.min(nearest, ...edges.map((edge) => gapTo(edge, position)));
        longestStep = Math.max(longestStep, gapBetween(last, play.leader.position));
        last = play.leader.position;
      };
      for (const [{ direction, click }, lengths] of script) {
        play.do(direction ? { type: 'steer', direction } : { type: 'walk-to', place: pixels(click) });
        for (const ms of lengths) play.wait(clock.ticksIn(ms), measure);
      }
      // A body of radius 5 that touches no edge, and steps less than that, cannot have crossed one.
      expect(nearest / unit).toBeGreaterThan(4.999);
      expect(longestStep / unit).toBeLessThan(1.501);
      expect(play.state.party.filter(({ position }) => !play.terrain.fits(position))).toEqual([]);
    },
  ));

test('a click is walked to the very place that it promised, and no follower is left behind', () =>
  forAll(
    200,
    fc.tuple(grounds, fc.array(points(0, SIDE), { minLength: 3, maxLength: 5 })),
    async ([ground, clicks]) => {
      const { play, pixels } = await playAmong(ground);
      for (const click of clicks) {
        const [heading] = play.do({ type: 'walk-to', place: pixels(click) }).messages;
        expect(play.finishRoute().leader.position).toEqual(heading.place);
        const gaps = play.state.party.map(({ position }) => gapBetween(position, heading.place) / play.terrain.tile);
        expect(Math.max(...gaps)).toBeLessThan(party.length - 0.5);
      }
    },
  ));

test('one who steers a steady course gets on or comes to rest, and does not shiver', () =>
  forAll(100, fc.tuple(grounds, points(-1, 1)), async ([ground, { x, y }]) => {
    const { play } = await playAmong(ground);
    const places = [play.steer(x, y, 200).leader.position];
    play.wait(30, () => places.push(play.leader.position));
    const walked = places.slice(1).reduce((sum, place, index) => sum + gapBetween(place, places[index]), 0);
    expect(walked).toBeLessThan(3 * gapBetween(places[0], places.at(-1)) + play.terrain.unit);
  }));
