import { expect, test } from 'vitest';
import { layOutWorld } from '../../../src/screens/charts/world-layout.ts';
import { content, playBundled, worlds } from '../rules/support/bundled-game.ts';

const play = playBundled();
const joined = [...content.maps.keys()].filter((id) => worlds.get(id).layout.entities.some(({ door }) => door));
for (const map of joined) {
  play.state.activity = { kind: 'travelling', to: { map } };
  play.arrived();
}
const known = new Map(joined.map((id) => [id, worlds.get(id)]));

test.each(joined)('the country about %s fits the page, with every way out and no two maps in one square', (map) => {
  const { squares } = layOutWorld(play.state, known, map);
  const places = [...squares.values()];
  const beyond = worlds.get(map).layout.entities.flatMap(({ door }) => door?.map ?? []);
  expect([...squares.keys()]).toEqual(expect.arrayContaining(beyond));
  expect(places.filter(({ x, y }) => Math.abs(x) > 2 || Math.abs(y) > 1)).toEqual([]);
  expect(new Set(places.map(({ x, y }) => `${x},${y}`)).size).toBe(places.length);
});

test('roads leave on their own sides, and houses take the corners', () => {
  const { squares } = layOutWorld(play.state, known, 'village');
  expect([squares.get('forest'), squares.get('causeway')]).toEqual([
    { x: 1, y: 0 },
    { x: 0, y: 1 },
  ]);
});
