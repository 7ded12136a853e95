import { expect, test } from 'vitest';
import { endingOf } from '../../../../src/rules/quests/chapters.ts';
import { playOn } from '../support/game-on.ts';

const chapters = [
  { id: 'one', name: 'One' },
  { id: 'two', name: 'Two', starts: { flag: 'a' } },
  { id: 'three', name: 'Three', starts: { flag: 'b' } },
];
const begun = (play) => play.heard('chapter-begun').map(({ chapter }) => chapter);

test('a chapter waits for the one before it, whatever its own filter says', async () => {
  const play = await playOn(`@`, { game: { chapters } });
  expect(begun(play.flag('b'))).toEqual(['one']);
  expect(begun(play.flag('a'))).toEqual(['one', 'two', 'three']);
});

test('their order is the order in game.json', async () => {
  const play = await playOn(`@`, { game: { chapters: [chapters[0], chapters[2], chapters[1]] } });
  expect(begun(play.flag('b'))).toEqual(['one', 'three']);
});

test('a chapter starts quests and opens gates, and is not begun again by a save', async () => {
  const play = await playOn(`@\nG\n.`, {
    game: { chapters },
    conditions: { later: { chapter: 'two' } },
    quests: { next: { name: 'Next', starts: { chapter: 'two' }, stages: [{ goal: 'Go', until: { flag: 'z' } }] } },
    things: { G: { type: 'Gate', opensWhen: 'later' } },
  });
  expect([play.the('gate').on, play.state.quests.next]).toEqual([false, undefined]);
  play.flag('a').saveAndLoad().wait(1);
  expect([play.the('gate').on, play.state.following, begun(play)]).toEqual([true, 'next', ['one', 'two']]);
});

test('the ending has the cards that were earned', async () => {
  const ending = [
    { text: 'Kind', when: { flag: 'kind' } },
    { text: 'Cruel', when: { not: { flag: 'kind' } } },
    'Always',
  ];
  const play = await playOn(`@`, { game: { ending } });
  const cards = () => endingOf(play.game.content, play.game);
  expect(cards()).toEqual(['Cruel', 'Always']);
  play.flag('kind');
  expect([cards(), endingOf(play.game.content)]).toEqual([['Kind', 'Always'], ['Always']]);
});
