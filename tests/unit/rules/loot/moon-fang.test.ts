import { expect, test } from 'vitest';
import { dropsOf } from '../../../../src/rules/loot/roll-loot.ts';
import { content, playSmall } from '../support/small-game.ts';

const QUESTS = ['night-shift', 'corins-slate', 'pips-lantern'];
const LEVEL_FIVE = content.game.levels[3];

/** A rainy night with the three quests done, on which the leader alone is of level 5 and wears the Keeper's bell. */
function readyNight() {
  const play = playSmall();
  Object.assign(play.state, { minutes: 23 * 60, weather: 'rain' });
  for (const quest of QUESTS) play.state.quests[quest] = { stages: [], done: true };
  for (const { hero } of play.state.party) hero.experience = LEVEL_FIVE - 1;
  play.leader.hero.experience = LEVEL_FIVE;
  return { play, bell: play.wear('keepers-bell'), foe: 'wolf' };
}

const drops = ({ play, foe }) => dropsOf(play.game, foe).items.some(({ kind }) => kind === 'moon-fang');

test('the Moon Fang is among the spoils of a wolf when every condition holds, and only the once', () => {
  const night = readyNight();
  const encounter = Object.keys(content.encounters).find((id) => content.encounters[id].foes.includes('wolf'));
  night.play.must({ type: 'start-battle', encounter }).win().must({ type: 'claim-victory' });
  expect([night.play.bag.filter((kind) => kind === 'moon-fang'), drops(night)]).toEqual([['moon-fang'], false]);
});

const takeOff = ({ play, bell }) => play.must({ type: 'unequip', item: bell.id });

test.each([
  ['at dusk', ({ play }) => (play.state.minutes = 19 * 60)],
  ['in fog', ({ play }) => (play.state.weather = 'fog')],
  ['from a wisp', (night) => (night.foe = 'wisp')],
  ...QUESTS.map((quest) => [`before ${quest} is done`, ({ play }) => (play.state.quests[quest].done = false)]),
  ['to a hero of level 4', ({ play }) => (play.leader.hero.experience = LEVEL_FIVE - 1)],
  ['with the bell in the bag', takeOff],
  [
    'when one hero has the level and another the bell',
    (night) => takeOff(night).must({ type: 'equip', hero: night.play.state.party[1].id, item: night.bell.id }),
  ],
])('it does not drop %s', (_, spoil) => {
  const night = readyNight();
  spoil(night);
  expect([drops(readyNight()), drops(night)]).toEqual([true, false]);
});

test('it does not drop from another beast, though that draws on the same tables', () => {
  const { play } = readyNight();
  const game = { ...play.game, content: { ...content, foes: { hound: content.foes.wolf } } };
  expect(drops({ play: { game }, foe: 'hound' })).toBe(false);
});
