import { describe, expect, test } from 'vitest';
import { edit } from '../support/game-on.ts';
import { meetMaud, scene, talk } from '../support/talk.ts';

describe('dialogue', () => {
  test('a line is a person’s or a hero’s by its prefix, and otherwise narration', async () => {
    const play = await meetMaud('maud: Hello, {leader()}.\nranger: Hm.\nNote: it rains.\n-> END', {
      leaderName: 'Ash',
    });
    expect(talk(play)).toEqual(['maud says Hello, Ash.', 'ranger says Hm.', 'Note: it rains.']);
  });

  const STEW = 'Stew?\n* [Yes]\n  Good.\n  -> END\n+ [No]\n  Pity.\n  -> END';

  test('choices come with their question, and ink remembers them', async () => {
    const play = await meetMaud(STEW);
    expect([talk(play, 0), talk(play, 0)]).toEqual([
      ['Stew? [Yes] [No]', 'Good.'],
      ['Stew? [No]', 'Pity.'],
    ]);
  });

  test('choices stay with their question when something is given in between, and it is given once', async () => {
    const play = await meetMaud('Take this.\n~ give_gold(3)\n+ [Thanks]\n-> END');
    expect([talk(play, 0), play.state.gold]).toEqual([['Take this. [Thanks]'], 3]);
  });

  test.each([undefined, 2, -1, 0.5])('a choice of %s is refused', async (choice) => {
    const play = (await meetMaud(STEW)).approach('talker');
    const before = structuredClone(play.state);
    expect(play.do({ type: 'continue', choice }).refusal).toBe('not-now');
    expect(play.state).toEqual(before);
  });

  test('a gift is given when it is reached, and not while the line before it shows', async () => {
    const play = (await meetMaud('Wait.\n~ give_item("charm")\n~ give_gold(3)\nThere.\n-> END')).approach('talker');
    expect(play.state).toMatchObject({ bag: [], gold: 0 });
    play.do({ type: 'continue' });
    expect(play.state).toMatchObject({ bag: [{ kind: 'charm' }], gold: 3 });
  });

  test('ink reads and sets flags, and sees what is held', async () => {
    const play = await meetMaud(
      '{flag("met") and holds("charm"): Again?|New!}\n~ set_flag("met")\n~ give_item("charm")\n-> END',
    );
    expect([talk(play), talk(play), play.state.flags]).toEqual([['New!'], ['Again?'], ['met']]);
  });

  test('chance in ink comes from the game’s seed', async () => {
    const rolls = async (seed) => talk(await meetMaud('{RANDOM(1, 1000)} {RANDOM(1, 1000)}\n-> END', { seed }));
    expect(await rolls(1)).toEqual(await rolls(1));
    expect(await rolls(1)).not.toEqual(await rolls(2));
  });

  test('a knot that just stops has ended', async () => {
    const play = await meetMaud('Bye.');
    expect([talk(play), talk(play)]).toEqual([['Bye.'], ['Bye.']]);
  });

  test('the game ends after its last line', async () => {
    const play = await meetMaud('~ end_game()\nThe end.\n-> END');
    expect([talk(play), play.doing, play.told.at(-1)]).toEqual([['The end.'], 'finished', { type: 'game-finished' }]);
  });

  test('ink that does not compile is refused with its file and line', async () => {
    await expect(meetMaud('Hello.\n-> nowhere')).rejects.toThrow(/test\.ink \(line 3\).*nowhere/);
  });

  test('an item that does not exist is named', async () => {
    const play = await meetMaud('~ give_item("sharm")\nThere.\n-> END');
    expect(() => talk(play)).toThrow(/no item "sharm".*"charm"/);
  });

  test('an edit in mid-conversation ends it, and the new words are used next', async () => {
    const play = (await meetMaud(`-> ask\n= ask\n${STEW}`)).approach('talker');
    expect((await edit(play, `@ m`, scene('Soup.\n-> END'))).messages).toEqual([{ type: 'conversation-ended' }]);
    expect(talk(play)).toEqual(['Soup.']);
  });

  test('an edit that removes the knot in which a conversation stopped keeps what ink remembers', async () => {
    const play = (await meetMaud('-> aside\n=== aside ===\nOne.\nTwo.\n-> END')).approach('talker');
    await edit(play, `@ m`, scene('Visit {maud}.\n-> END'));
    expect(talk(play)).toEqual(['Visit 2.']);
  });

  test('a game that was saved at a choice which the story has since lost carries on', async () => {
    const { state } = (await meetMaud(`-> aside\n=== aside ===\n${STEW}`)).approach('talker');
    const play = await meetMaud('Soup.\n-> END');
    play.game = { ...play.game, state };
    expect(play.do({ type: 'continue', choice: 0 }).messages).toEqual([{ type: 'conversation-ended' }]);
  });

  test('an edit during the last line still ends the game', async () => {
    const play = (await meetMaud('~ end_game()\nThe end.\n-> END')).approach('talker');
    await edit(play, `@ m`, scene('Soup.\n-> END'));
    expect(play.doing).toBe('finished');
  });
});
