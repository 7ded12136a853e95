import { expect, test } from 'vitest';
import { at } from '../support/drawing.ts';
import { playOn } from '../support/game-on.ts';

const routine = [
  { when: { time: 'night' }, at: 'home', away: true },
  { when: { time: 'dusk' }, at: 'well' },
];
const things = {
  m: { type: 'Person', person: 'maud' },
  w: { type: 'Spot', name: 'well' },
  h: { type: 'Spot', name: 'home' },
  s: { type: 'Spawner', entity: 'maud' },
  l: { type: 'Lamp', lit: true },
};
const village = (startHour, drawing = `@ . . m . w . . . h\nl . . . . . . . . .`) =>
  playOn(drawing, {
    things,
    game: { clock: { startHour } },
    people: { maud: { name: 'Maud', figure: 'maud', dialogue: 'maud', routine } },
    entities: { maud: { person: 'maud' } },
    ink: '=== maud ===\nGood night.\n-> END',
  });
const maud = (play) => play.the('talker') && play.terrain.cellOf(play.the('talker').position);

test.each([
  [12, at(3)],
  [18, at(5)],
  [23, undefined],
])('a party that arrives at %i finds Maud at %j', async (hour, cell) => {
  expect(maud(await village(hour))).toEqual(cell);
});

test('she walks home at night, goes in at the door, and comes out of it in the morning', async () => {
  const play = (await village(19)).later(1);
  expect([maud(play), maud(play.wait(130)), maud(play.wait(30))]).toEqual([at(5), at(9), undefined]);
  expect([maud(play.later(12)), maud(play.wait(250))]).toEqual([at(9), at(3)]);
});

test('she can be walked up to on her way home, and then carries on', async () => {
  const play = (await village(19)).later(1).approach('talker');
  expect(play.doing).toBe('talking');
  expect([maud(play.must({ type: 'continue' })), maud(play.wait(200))]).toEqual([at(5), undefined]);
});

test('where she cannot walk, she is simply there', async () => {
  expect(maud((await village(17, `@ m # w h`)).later(1))).toEqual(at(3));
});

test('after a rest she is where the hour has her', async () => {
  const play = (await village(12)).approach('lamp');
  expect(maud(play.must({ type: 'rest', until: 'dusk' }))).toEqual(at(5));
});

test('she keeps her routine when a spawner has made her', async () => {
  expect(maud(await village(18, `@ . s . w h`))).toEqual(at(4));
});
