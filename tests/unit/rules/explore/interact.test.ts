import { expect, test } from 'vitest';
import { at } from '../support/drawing.ts';
import { playOn } from '../support/game-on.ts';

const INTERACT = { type: 'interact' };
const options = {
  ink: '=== maud ===\nmaud: Hello.\n-> END',
  things: {
    c: { type: 'Chest', gold: 5, item: 'charm', id: 9 },
    l: { type: 'Lamp', flag: 'lit', id: 8 },
    m: { type: 'Person', person: 'maud' },
    w: { type: 'Person', person: 'maud', wander: 3 },
    s: { type: 'Sign', text: 'maud: <b>Keep out</b>' },
  },
};

test('a chest opens once', async () => {
  const play = await playOn(`@ c`, options);
  expect(play.do(INTERACT).messages).toEqual([
    { type: 'opened', entity: 'field#9' },
    { type: 'gained-item', item: 'charm', name: 'Charm' },
    { type: 'gained-gold', amount: 5 },
  ]);
  expect(play.do(INTERACT).refusal).toBe('nothing-there');
});

test('a lamp that is lit sets its flag, and becomes the place to fall back to', async () => {
  const play = (await playOn(`@ . . . l`, options)).approach('lamp');
  expect(play.told.at(-1)).toEqual({ type: 'kindled', entity: 'field#8' });
  expect(play.state).toMatchObject({ flags: ['lit'], checkpoint: { map: 'field', position: play.leader.position } });
});

test('a sign’s text is read as it was written', async () => {
  const play = (await playOn(`@ s`, options)).approach('talker');
  expect(play.state.activity.line).toEqual({ text: 'maud: <b>Keep out</b>', choices: [] });
  expect(play.do({ type: 'continue' }).messages).toEqual([{ type: 'conversation-ended' }]);
});

test('two who talk face each other', async () => {
  const play = (await playOn(`m . . @`, options)).approach('talker');
  expect([play.doing, play.leader.facing, play.the('talker').facing]).toEqual(['talking', 'left', 'right']);
});

test('of two things in reach, the one that is faced is used', async () => {
  const play = await playOn(`c @ l`, options);
  expect(play.do(INTERACT).messages[0].type).toBe('kindled');
});

test.each([`@ . c`, `@|c`, `@|m`])('nothing is used from too far, or through a wall: %s', async (drawing) => {
  expect((await playOn(drawing, options)).do(INTERACT).refusal).toBe('nothing-there');
});

test('one may talk over a fence', async () => {
  expect((await playOn(`@:m`, options)).approach('talker').doing).toBe('talking');
});

test('a sign that hangs on a wall can be read', async () => {
  const play = await playOn(`# # #\n. . @`, { objects: [{ type: 'Sign', text: 'Inn', x: 24, y: 8 }] });
  expect(play.approach('talker').doing).toBe('talking');
});

test('a thing behind a wall is walked round to', async () => {
  const play = (await playOn(`@|c .\n.|. .\n. . .`, options)).approach('container');
  expect([play.state.gold, play.cell.x]).toEqual([5, 1]);
});

test('a wanderer waits for the leader who is walking up', async () => {
  const play = (await playOn(`@ . . . . . . . . w . . .\n. . . . . . . . . . . . .`, options)).wait(5);
  const { position } = play.the('talker');
  expect(play.approach('talker').doing).toBe('talking');
  expect(play.the('talker').position).toEqual(position);
});

test('steering calls off a walk up to something', async () => {
  const play = await playOn(`@ . . . c`, options);
  play.do({ type: 'approach', entity: 'field#9' });
  expect([play.steer(1, 0, 90).cell, play.state.gold]).toEqual([at(3), 0]);
});

test('nobody walks up to what is not there', async () => {
  expect((await playOn(`@ c`, options)).do({ type: 'approach', entity: 'field#77' }).refusal).toBe('nothing-there');
});
