import { describe, expect, test } from 'vitest';
import { retell } from '../../../../src/rules/combat/rewind.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { FOES } from '../support/cast.ts';
import { fightOn, MEADOW } from '../support/fight-on.ts';
import { doNothing } from '../support/play.ts';

const END = { type: 'end-turn' };
const rewind = (turns = 1) => ({ type: 'rewind', turns });
const party = ['warden', 'ranger'];

describe('a rewind', () => {
  test('goes to the beginning of a hero’s turn, passing over the foes’', async () => {
    const play = await fightOn(MEADOW, {}, { party });
    const [wardens, rangers] = [copy(play.battle), copy(play.must(END).battle)];
    play.must(END).must(END);
    expect(play.must(rewind()).battle).toEqual(rangers);
    expect(play.must(rewind()).battle).toEqual(wardens);
    expect(play.refusalOf(rewind())).toBe('nothing-there');
  });

  test('takes back a turn that is half played', async () => {
    const play = await fightOn(MEADOW);
    const before = copy(play.must(END).must(END).battle);
    expect(play.must({ type: 'move', to: { x: 2, y: 1 } }).must(rewind()).battle).toEqual(before);
  });

  test('goes no further back than the placing', async () => {
    const play = await fightOn(MEADOW, { placing: true });
    play.must({ type: 'place', unit: 'warden', to: play.battle.placing.at(-1) }).must({ type: 'join-battle' });
    const joined = copy(play.battle);
    expect(play.must(END).refusalOf(rewind(2))).toBe('nothing-there');
    expect(play.must(rewind()).battle).toEqual(joined);
  });

  test.each([0, -1, 0.5, NaN, 9])('of %d turns is refused', async (turns) => {
    expect((await fightOn(MEADOW)).must(END).refusalOf(rewind(turns))).toBe('nothing-there');
  });

  test.each([
    ['story', 10],
    ['normal', 3],
    ['hard', 0],
  ])('on %s is granted %i times out of ten, however far each goes', async (difficulty, granted) => {
    const play = await fightOn(MEADOW, { goal: { kind: 'survive', rounds: 50 } }, { party, difficulty });
    const refusals = Array.from({ length: 10 }, () => play.must(END).must(END).must(END).refusalOf(rewind(2)));
    expect(refusals.filter(Boolean)).toEqual(Array(10 - granted).fill('no-rewinds'));
  });

  test('is to be had again when the battle is', async () => {
    const play = await fightOn(MEADOW);
    for (let count = 0; count < 3; count++) play.must(END).must(rewind());
    expect(play.must({ type: 'retry-battle' }).must(END).refusalOf(rewind())).toBeUndefined();
  });

  test('undoes a defeat, but neither a victory nor a flight', async () => {
    const play = await fightOn(MEADOW);
    expect([play.fight(doNothing), play.must(rewind()).battle.outcome]).toEqual(['defeat', undefined]);
    expect(play.must({ type: 'retry-battle' }).must({ type: 'flee' }).refusalOf(rewind())).toBe('not-now');
    expect(play.must({ type: 'retry-battle' }).win().refusalOf(rewind())).toBe('not-now');
  });

  test('takes what was undone out of the battle’s log', async () => {
    const play = await fightOn(MEADOW, {}, { party });
    const told = retell(play.must(END).state.activity).messages;
    expect(retell(play.must(END).must(END).must(rewind()).state.activity).messages).toEqual(told);
  });
});

test('loot is the same however the battle went', async () => {
  const foes = { goblin: { ...FOES.goblin, drops: { is: 'purse' } } };
  const loot = { purse: { entries: [{ gold: [1, 1_000_000] }] } };
  async function goldAfter(detour, seed = 1) {
    const play = await fightOn(MEADOW, {}, { foes, loot, seed });
    detour(play);
    return play.win().must({ type: 'claim-victory' }).state.gold;
  }
  const plain = await goldAfter(() => {});
  expect(await goldAfter(() => {}, 2)).not.toBe(plain);
  for (const command of [rewind(2), { type: 'retry-battle' }]) {
    expect(await goldAfter((play) => play.fight(doNothing) && play.must(command))).toBe(plain);
  }
});
