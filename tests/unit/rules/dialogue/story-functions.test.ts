import { expect, test } from 'vitest';
import { ARMOURY } from '../support/armoury.ts';
import { meetMaud, talk } from '../support/talk.ts';

const { ink: _, ...DATA } = ARMOURY;
const fetch = { id: 'fetch', goal: 'Fetch', until: { holds: 'key' } };
const options = {
  ...DATA,
  conditions: { rich: { gold: { atLeast: 5 } } },
  quests: { errand: { name: 'Errand', starts: { flag: 'asked' }, stages: [fetch] } },
};
const meet = (...lines) => meetMaud([...lines, '-> END'].join('\n'), options);

test.each([
  [[], '{time()} {weather()} {gold()} {check("rich")} ({stage("errand")})', 'day clear 0 false ()'],
  [['give_gold(5)'], '{gold()} {check("rich")}', '5 true'],
  [['give_gold(5)', 'take_gold(2)'], '{gold()}', '3'],
  [['give_gold(5)'], '{take_gold(6)} {gold()}', 'false 5'],
  [['give_gold(-5)', 'take_gold(-5)', 'give_gold("lots")', 'give_gold(1.5)'], '{gold()}', '1'],
  [['give_loot("stock")', 'give_item("mint")'], '{count("mint")} {holds("ruby")}', '2 true'],
  [['give_item("mint")', 'give_item("mint")', 'take_item("mint")'], '{count("mint")}', '1'],
  [[], '{take_item("mint")}', 'false'],
  [
    ['set_flag("a")', 'set_flag("b")', 'clear_flag("a")'],
    '{flag("a")} {flag("b")} {flag("constructor")}',
    'false true false',
  ],
  [['set_flag("asked")'], '{stage("errand")}', 'fetch'],
  [['set_flag("asked")', 'give_item("key")'], '{stage("errand")}', 'done'],
])('after %j, %s is "%s"', async (deeds, line, said) => {
  expect(talk(await meet(...deeds.map((deed) => `~ ${deed}`), line))).toEqual([said]);
});

test('an item is taken from the bag before one that is worn, and its gems stay with the party', async () => {
  const play = await meet('~ take_item("sword")', 'Thanks.');
  play.must({ type: 'socket', gem: play.give('ruby').id, item: play.wear('sword').id }).give('sword');
  talk(play);
  expect([play.bag, play.leader.contents.length]).toEqual([[], 1]);
  talk(play);
  expect([play.bag, play.leader.contents.length]).toEqual([['ruby'], 0]);
});

test('experience that is given may make a level', async () => {
  const play = await meet('~ give_experience(10)', 'Well done.');
  talk(play);
  expect(play.heard('levelled')).toEqual([{ type: 'levelled', level: 2 }]);
});

test('a shop opens after the last line', async () => {
  const play = await meet('~ trade("stall")', 'Have a look.');
  expect([talk(play), play.state.activity]).toEqual([['Have a look.'], { kind: 'trading', shop: 'stall' }]);
});

test.each(['stage', 'check', 'trade', 'give_loot', 'give_item'])(
  '%s("constructor") is an error that names it',
  async (name) => {
    const play = await meet(`~ ${name}("constructor")`, 'There.');
    expect(() => talk(play)).toThrow(/dialogue.*"constructor"/);
  },
);

test('all that ink remembers is in the state, so it survives a save at any line', async () => {
  const ink =
    'VAR cups = 0\n~ cups++\nCup {cups}, {~a|b|c|d} {RANDOM(1, 99)}.\n* [Once]\n+ [Again]\n- {maud} {First|Later}.\n-> END';
  const [kept, saved] = [await meetMaud(ink), await meetMaud(ink)];
  const command = saved.do.bind(saved);
  saved.do = (it) => saved.saveAndLoad() && command(it);
  const said = [kept, saved].map((play) => [talk(play, 0), talk(play, 0)].flat());
  expect(said[1]).toEqual(said[0]);
  expect(said[1].slice(2)).toEqual([expect.stringMatching(/^Cup 2, . \d+\. \[Again\]$/), '2 Later.']);
});
