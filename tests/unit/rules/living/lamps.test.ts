import { expect, test } from 'vitest';
import { dayOf, hourOf } from '../../../../src/rules/living/clock.ts';
import { at } from '../support/drawing.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { gameOf, playOf } from '../support/game-on.ts';

const things = { l: { type: 'Lamp', id: 9 }, d: { type: 'Door', map: 'b' } };
const A = drawnMap(`d . @ . . l`, { things, values: { title: 'Green' } });
const B = drawnMap(`@ l`, { things: { l: { ...things.l, label: 'Ford' } } });
const rested = { name: 'Rested', hours: 4, modifiers: [{ stat: 'health', percent: 10 }] };
const begin = () => playOf({ 'maps/a.tmj': A, 'maps/b.tmj': B }, { game: { clock: { startHour: 7 }, rested } });
const sit = (play) => play.approach('lamp').approach('lamp');
const rest = (until) => ({ type: 'rest', until });
const travel = (lamp) => ({ type: 'travel', lamp });
const atTheFord = async () => sit((await begin()).approach('lamp').walkTo(0).arrived());

async function editTo(play, maps) {
  const { content, worlds } = await gameOf(maps);
  play.game = { content, worlds: await worlds.loadAll(), state: play.state };
  return play.must({ type: 'refresh' });
}

test.each([
  ['night', 1, 20],
  ['dawn', 2, 5],
  ['day', 2, 7],
])('a rest from seven until %s ends on day %i at %i', async (until, day, hour) => {
  const play = sit(await begin()).must(rest(until));
  expect([play.doing, dayOf(play.state), hourOf(play.game)]).toEqual(['exploring', day, hour]);
});

test('the good of a rest is counted from its end', async () => {
  const play = sit(await begin()).must(rest('night'));
  expect([play.later(3.9).stats.health, play.later(0.1).stats.health]).toEqual([22, 20]);
});

test('nobody rests but at a lit lamp, or until a time that never comes', async () => {
  const play = await begin();
  expect([play.refusalOf(rest('night')), sit(play).refusalOf(rest('constructor'))]).toEqual(['not-now', 'not-now']);
});

test('the party travels in an hour to another lamp that it has lit, which becomes its checkpoint', async () => {
  const play = await atTheFord();
  const { minutes, lamps } = play.state;
  expect(lamps.map(({ label }) => label)).toEqual(['Green', 'Ford']);
  play.must(travel('a#9')).arrived();
  expect(play.state).toMatchObject({ map: 'a', minutes: minutes + 60, checkpoint: { map: 'a' } });
  expect(play.cell).toEqual(at(3));
});

test.each(['a#9', 'b#9', 'constructor'])('with only this lamp lit, there is no travelling to %s', async (lamp) => {
  expect(sit(await begin()).refusalOf(travel(lamp))).toBe('nothing-there');
});

test('an edit that renames or removes a lamp reaches the list of places to travel to', async () => {
  const play = await atTheFord();
  const labels = async (b) =>
    (await editTo(play, { 'maps/a.tmj': A, 'maps/b.tmj': b })).state.lamps.map(({ label }) => label);
  expect([await labels(B.replace('Ford', 'Weir')), await labels(drawnMap(`@ .`))]).toEqual([
    ['Green', 'Weir'],
    ['Green'],
  ]);
});

test('when the checkpoint’s map is edited away, the party falls back to the start', async () => {
  const play = await editTo((await begin()).approach('lamp').walkTo(0).arrived(), { 'maps/b.tmj': B });
  play.must({ type: 'start-battle', encounter: 'goblin' }).must({ type: 'retreat' });
  expect([play.arrived().state.map, play.state.lamps]).toEqual(['b', []]);
});
