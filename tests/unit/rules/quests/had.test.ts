import { expect, test } from 'vitest';
import { playArmed } from '../support/armoury.ts';

test('an item that was had and sold before its quest was taken counts', async () => {
  const stages = [{ goal: 'Find a sword', until: { had: 'sword' } }];
  const quests = {
    sword: { name: 'Sword', starts: { gold: { above: 0 } }, stages },
    axe: { name: 'Axe', stages: [{ goal: 'Find an axe', until: { had: 'axe' } }] },
  };
  const play = await playArmed({ quests });
  const { id } = play.wear('sword');
  play.must({ type: 'unequip', item: id }).must({ type: 'interact' }).must({ type: 'sell', item: id });
  expect(play.bag).toEqual([]);
  expect(play.state.quests).toMatchObject({ sword: { done: true }, axe: { done: false } });
});
