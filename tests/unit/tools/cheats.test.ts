import { describe, expect, test } from 'vitest';
import { Run } from '../../../src/modes/run.ts';
import { isHero } from '../../../src/rules/combat/battle.ts';
import { timeOf } from '../../../src/rules/living/clock.ts';
import { readRecording, writeRecording } from '../../../src/rules/recording/recording-file.ts';
import { Replay } from '../../../src/rules/recording/replay.ts';
import { doNothing } from '../rules/support/play.ts';
import { content, worlds } from '../rules/support/small-game.ts';
import { tooled } from './support.ts';

const [WORN] = Object.entries(content.items).find(([, { slot, rarity }]) => slot && !rarity);
const [PLAIN] = Object.entries(content.items).find(([, { slot }]) => !slot);
const RARITY = Object.keys(content.rarities).at(-1);
const [SPAWN, { position: AT_SPAWN }] = [...worlds.get('forest').layout.spawns].at(-1);

const CHEATS = ['teleport cave', 'give gold 5', 'weather fog', 'time dusk', 'battle start wolves', 'invincible'];

async function inBattle() {
  const game = tooled();
  await game.say('battle start wolves');
  return game;
}

const healthsIn = ({ units }) => units.filter(isHero).map(({ health }) => health);

async function playedBack(recording) {
  const replay = await Replay.open(readRecording(writeRecording(recording)), { content, worlds });
  replay.finish();
  return replay;
}

test('teleport goes to a spawn, or to the floor nearest a tile', async () => {
  const { say, play } = tooled();
  await say(`teleport forest ${SPAWN}`);
  expect([play.arrived().state.map, play.leader.position]).toEqual(['forest', AT_SPAWN]);
  await say('teleport 0 0');
  expect([play.arrived().state.map, play.terrain.fits(play.leader.position)]).toEqual(['forest', true]);
  const { x, y } = play.terrain.cellOf(AT_SPAWN);
  await say(`teleport forest ${x} ${y}`);
  expect(play.arrived().cell).toEqual({ x, y });
});

test('give fills the bag and the purse, with one notice for a stack', async () => {
  const { say, play } = tooled();
  const { gold, bag } = structuredClone(play.state);
  for (const line of [`give ${PLAIN} 3`, `give ${WORN} ${RARITY}`, 'give gold 40', 'give experience 9000'])
    await say(line);
  expect(play.bag.slice(bag.length)).toEqual([PLAIN, PLAIN, PLAIN, WORN]);
  expect([play.state.bag.at(-1).item.rarity, play.state.gold]).toEqual([RARITY, gold + 40]);
  expect(play.told.map(({ type }) => type)).toEqual(['gained-item', 'gained-item', 'gained-gold', 'levelled']);
});

test('the clock only goes forward, and the weather holds', async () => {
  const { say, play, run } = tooled();
  await say('weather fog');
  await say('time night');
  expect([timeOf(run), play.wait(5).state.weather]).toEqual(['night', 'fog']);
  expect(await say('time 6:05')).toBe('It is 6:05 on day 2 (dawn).');
});

test('a game with no clock says why its sky cannot be changed', async () => {
  const { say } = tooled({ content: { ...content, game: { ...content.game, clock: undefined } } });
  expect(await say('weather rain')).toContain('no "clock" in public/data/game.json');
});

test("a battle is started by loading its map afresh, so that its foes' pictures are there", async () => {
  const { play, traced } = await inBattle();
  expect([play.battle.encounter, play.heard('battle-began'), traced('signal').at(-1)]).toEqual([
    'wolves',
    [],
    'travel',
  ]);
});

test.each(Object.keys(content.encounters))('%s can be started, won and claimed', async (encounter) => {
  const { say, play } = tooled();
  await say(`battle start ${encounter}`);
  if (play.doing === 'travelling') play.arrived();
  await say('battle win');
  play.must({ type: 'claim-victory' });
  expect(play.leader.hero.experience).toBeGreaterThan(0);
});

test.each([
  ['lose', 'defeat', 'retry-battle'],
  ['end', 'fled', 'withdraw'],
])('battle %s ends it as the rules would', async (verb, outcome, wayOn) => {
  const { say, play } = await inBattle();
  await say(`battle ${verb}`);
  expect(play.told.at(-1)).toEqual({ type: 'battle-decided', outcome });
  expect(await say('battle win')).toBe('This battle is decided already.');
  play.must({ type: wayOn });
});

describe('invincible', () => {
  test('a party that would be routed outlasts its foes, in this battle and the next', async () => {
    const { say, play } = await inBattle();
    expect(play.fight(doNothing)).toBe('defeat');
    await say('invincible on');
    for (const begin of [() => play.must({ type: 'retry-battle' }), () => say('battle start wolves')]) {
      await begin();
      for (let turns = 0; turns < 150 && !play.battle.outcome; turns++) {
        const isOurs =
          play.battle.placing || play.battle.units.find(({ id }) => id === play.battle.turn.unit).side === 'party';
        play.must(isOurs ? doNothing(play.battle) : play.autopilotsCommand());
      }
      expect(Math.min(...healthsIn(play.battle))).toBeGreaterThan(5000);
      await say('battle end');
      play.must({ type: 'withdraw' });
    }
  });

  test('the pool is filled before it runs low, outlasts an edit, and goes when it is switched off', async () => {
    const { say, play } = await inBattle();
    const usual = healthsIn(play.battle);
    await say('invincible');
    play.battle.units.find(isHero).health = 100;
    play.must(doNothing(play.battle)).must({ type: 'refresh' });
    expect(healthsIn(play.battle)).toEqual(usual.map(() => 9999));
    await say('invincible');
    expect(healthsIn(play.battle)).toEqual(usual);
    expect(healthsIn(play.must({ type: 'retry-battle' }).battle)).toEqual(usual);
  });
});

test('the autopilot takes over through a fresh mode, and leaves the recording whole', async () => {
  const { say, journey, run, traced } = tooled();
  await say('autopilot');
  expect([journey.autopilot.next(run), traced('signal').at(-1)]).toEqual([expect.anything(), 'explore']);
  await say('autopilot off');
  expect([journey.autopilot, run.recorder.run().altered]).toEqual([undefined, undefined]);
  expect(journey.saver.letGo).toHaveBeenCalled();
});

test.each(CHEATS)('"%s" lets the saves go first, and recording begins again and says so', async (line) => {
  const { say, play, run, journey } = tooled();
  const before = JSON.stringify(play.wait(5).state);
  journey.saver.letGo.mockImplementation(() => expect(JSON.stringify(play.state)).toBe(before));
  await say(line);
  expect(journey.saver.letGo).toHaveBeenCalledOnce();
  expect(run.recorder.run().commands).toEqual([]);
  for (let count = 0; count < 20; count++) play.must(play.autopilotsCommand());
  const { recording, state } = await playedBack(run.recorder.run());
  expect([recording.altered, state]).toEqual([true, play.state]);
});

test.each([
  ['teleport', 'Which map?'],
  ['teleport forrest', 'Did you mean "forest"?'],
  ['teleport forest nowhere-at-all', 'There is no spawn "nowhere-at-all". Choose from:'],
  ['teleport 5', 'A tile is two whole numbers.'],
  ['teleport cave 1 x', 'A tile is two whole numbers.'],
  ['teleport 9000 0', 'whose tiles run from 0 0 to'],
  ['give __proto__', 'There is no item "__proto__".'],
  [`give ${PLAIN} 0`, '"0" is not a whole number from 1 to 99.'],
  [`give ${PLAIN} ${RARITY}`, 'cannot be chosen'],
  [`give ${WORN} ${RARITY} 2`, 'The count comes before the rarity.'],
  ['give gold', 'How much gold?'],
  ['give gold -5', 'not a whole number'],
  ['weather snow', 'Choose from: clear, rain, fog.'],
  ['time 24:00', 'is not a time'],
  ['time nihgt', 'Did you mean "night"?'],
  ['battle wolves', 'Did you mean battle start wolves?'],
  ['battle start wolfes', 'Did you mean "wolves"?'],
  ['battle win', 'No battle is being fought.'],
  ['invincible maybe', 'Choose from: on, off.'],
  ['invincible off', 'off already'],
  ['time', 'on day 1'],
  ['weather', 'The weather is'],
])('"%s" is answered, and costs the game nothing', async (line, answer) => {
  const { say, play, journey, run } = tooled();
  const before = JSON.stringify(play.state);
  expect(await say(line)).toContain(answer);
  expect([JSON.stringify(play.state), journey.saver.letGo.mock.calls, run.recorder.run().altered]).toEqual([
    before,
    [],
    undefined,
  ]);
});

test.each([
  ["a run that is someone else's", () => tooled({ RunType: class extends Run {} }), 'played alone'],
  ['a game that has been left', (game = tooled()) => (delete game.host.onStage.journey, game), 'played alone'],
  ['a map that is loading', (game = tooled()) => (game.signals.raise('loading-started'), game), 'has loaded'],
])('no cheat reaches %s', async (_, make, answer) => {
  const { say, play } = make();
  const before = JSON.stringify(play.state);
  for (const line of [...CHEATS, 'autopilot', 'battle win']) expect(await say(line)).toContain(answer);
  expect(JSON.stringify(play.state)).toBe(before);
});

test('the rules know no cheat as a command', () => {
  const { play } = tooled();
  for (const type of ['teleport', 'give', 'weather', 'time', 'battle', 'invincible'])
    expect(play.refusalOf({ type })).toBe('not-now');
});

test("a game's own ids are completed", async () => {
  const { shell } = tooled();
  const choices = async (line: string) => (await shell.offerFor(line)).choices;
  expect(await choices('teleport fo')).toEqual(['forest']);
  expect(await choices('teleport forest ')).toContain(SPAWN);
  expect(await choices('teleport nowhere ')).toEqual([]);
  expect(await choices('give ')).toEqual(expect.arrayContaining([PLAIN, 'gold']));
  expect(await choices(`give ${WORN} 2 `)).toContain(RARITY);
  expect(await choices('weather ')).toEqual(['clear', 'fog', 'rain']);
  expect(await choices('battle start wol')).toContain('wolves');
});
