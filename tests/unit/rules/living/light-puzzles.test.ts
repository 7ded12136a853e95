import { expect, test } from 'vitest';
import { worldOf } from '../../../../src/rules/context.ts';
import { verbFor } from '../../../../src/rules/explore/use-thing.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { lightsOfThing } from '../../../../src/rules/world/shine.ts';
import { playOn } from '../support/game-on.ts';

const things = {
  a: { type: 'Switch', flag: 'a', also: 'b', radius: 2 },
  b: { type: 'Switch', flag: 'b', also: ' a, c,, b ', radius: 2 },
  c: { type: 'Switch', flag: 'c' },
};
const switches = (play) => entitiesHere(play.state).filter(({ lever }) => lever);
const turn = (play, index) => play.must({ type: 'approach', entity: switches(play)[index].id }).finishRoute();
const settings = (play) => switches(play).map(({ on }) => Number(on));

test('a switch turns over the others that it names, each once', async () => {
  const play = await playOn(`a . b . c\n. . @ . .`, { things });
  expect(settings(turn(play, 0))).toEqual([1, 1, 0]);
  expect(settings(turn(play, 1).saveAndLoad())).toEqual([0, 0, 1]);
});

test('one with a radius is a lamp, which is lit and put out', async () => {
  const play = await playOn(`a . b . c\n. . @ . .`, { things });
  const lights = () => worldOf(play.game).lights(entitiesHere(play.state));
  expect([lights(), switches(play).map(verbFor)]).toEqual([[], ['light', 'light', 'pull']]);
  turn(play, 1);
  expect([lights().map(({ radius }) => radius), verbFor(switches(play)[0])]).toEqual([[32, 32], 'snuff']);
});

test('a beam lights all the way along, and round its corners', () => {
  const points = [
    { x: 0, y: 0 },
    { x: 100, y: 0 },
    { x: 100, y: 60 },
  ];
  const lights = lightsOfThing({ beam: { points, radius: 12 } });
  const isLit = (x, y) => lights.some(({ position, radius }) => Math.hypot(position.x - x, position.y - y) <= radius);
  expect([isLit(0, 0), isLit(47, 8), isLit(100, 60), isLit(50, 30)]).toEqual([true, true, true, false]);
});
