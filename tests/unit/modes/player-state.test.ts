import { expect, test } from 'vitest';
import { Channel } from '../../../src/framework/channel.ts';
import { PlayerState } from '../../../src/modes/player-state.ts';
import { chronicleOf } from '../../../src/rules/combat/chronicle.ts';
import { standsOf } from '../../../src/rules/combat/plans.ts';
import { chooseCommand } from '../../../src/rules/combat/tactics.ts';
import { fightOn, MEADOW } from '../rules/support/fight-on.ts';

async function watchedFight() {
  const play = await fightOn(MEADOW, {}, { difficulty: 'story' });
  const messages = new Channel();
  const player = new PlayerState(messages, () => play.state);
  const win = () => {
    play.fight();
    for (const message of play.told.splice(0)) messages.send(message);
  };
  return { play, player, win };
}

test('what was rewound does not count in the results', async () => {
  const [straight, rewound] = [await watchedFight(), await watchedFight()];
  const { play } = rewound;
  while (!play.heard('damaged').some(({ by }) => by === 'warden')) play.must(chooseCommand(play.battle));
  play.must({ type: 'rewind', turns: 1 });
  for (const { win } of [straight, rewound]) win();
  expect(rewound.player.figuresOf('warden')).toEqual(straight.player.figuresOf('warden'));
  expect(rewound.player.figuresOf('warden')).toMatchObject({ felled: 1, dealt: expect.toSatisfy((it) => it >= 20) });
});

test('the first battle sets the records, and a better one breaks them', async () => {
  const { play, player, win } = await watchedFight();
  const records = () => player.feats.filter(({ isRecord }) => isRecord).map(({ kind }) => kind);
  win();
  expect([player.feats.length, records()]).toEqual([3, []]);
  play.must({ type: 'claim-victory' });
  for (let count = 0; count < 10; count++) play.give('charm');
  play.must({ type: 'start-battle', encounter: 'it' });
  win();
  expect([records(), player.totals.battlesWon]).toEqual([['best-blow', 'best-turn', 'rounds'], 2]);
});

test('a move that was taken back is not in the chronicle', async () => {
  const { play } = await watchedFight();
  const [, first, second] = standsOf(play.battle).map(({ cell }) => cell);
  play.must({ type: 'move', to: first }).must({ type: 'undo-move' }).must({ type: 'move', to: second });
  expect(chronicleOf(play.state.activity)).toEqual([{ type: 'moved', unit: 'warden', path: [second] }]);
});

test('a victory that was saved shows the same results, and is not counted again', async () => {
  const { play, player, win } = await watchedFight();
  player.resume({ playMs: 0, extras: { 'record.rounds': 99, 'record.best-blow': 999 } });
  win();
  const loaded = new PlayerState(new Channel(), () => play.state);
  loaded.resume({ playMs: 5, extras: player.extras() });
  expect(player.feats.map(({ isRecord }) => isRecord)).toEqual([false, false, true]);
  expect([loaded.feats, loaded.figuresOf('warden')]).toEqual([player.feats, player.figuresOf('warden')]);
  expect(loaded.extras()).toEqual({ ...player.extras(), battlesWon: 1 });
});
