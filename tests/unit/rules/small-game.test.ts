import { describe, expect, test } from 'vitest';
import { playBattle } from '../../../src/rules/autopilot/play-battle.ts';
import { stageBattle } from '../../../src/rules/autopilot/stage-battle.ts';
import { isHero } from '../../../src/rules/combat/battle.ts';
import { floorOf, heightAt, surfaceAt } from '../../../src/rules/combat/field.ts';
import { isShrouded } from '../../../src/rules/combat/light.ts';
import { braziersOf } from '../../../src/rules/combat/props.ts';
import { stockOf } from '../../../src/rules/items/trade.ts';
import { entitiesHere } from '../../../src/rules/state.ts';
import { content, playSmall, worlds } from './support/small-game.ts';

const MOST_COMMANDS = 100_000;

/** In the order of the notice board, each with some of the ground that it is fought on. */
const JOBS = [
  { id: 'oil-cart', goal: 'protect', surface: 'oil', height: 1 },
  { id: 'ford-crossing', goal: 'reach', surface: 'water', height: 1 },
  { id: 'moth-fold', goal: 'braziers', surface: 'oil', height: 1 },
  { id: 'mushroom-ring', goal: 'rout', surface: 'grass', height: 1 },
  { id: 'last-watch', goal: 'survive', surface: 'grass', height: 2 },
];
const flagsOf = (jobs) => jobs.map(({ id }) => content.encounters[id].flag);

function playThrough(play) {
  const [battles, refusals, lines] = [[], [], []];
  for (let count = 0; count < MOST_COMMANDS && play.doing !== 'finished'; count++) {
    if (play.battle?.outcome) battles.push(play.battle);
    if (play.doing === 'talking') lines.push(play.state.activity.line.text);
    refusals.push(play.do(play.autopilotsCommand()).refusal ?? []);
  }
  return { battles, refusals: refusals.flat(), lines };
}

const named = (play, name) => entitiesHere(play.state).find((it) => it.name === name && !it.spawner);
const inBag = (play, kind) => play.state.bag.find((it) => it.kind === kind);
const visit = (play, name) => play.must({ type: 'approach', entity: named(play, name).id }).finishRoute();

function readOn(play) {
  while (play.state.activity.line?.choices.length === 0) play.must({ type: 'continue' });
}

/** Plays a conversation to its end, and gives the answer that was chosen. */
function talk(play, name, choice = 0) {
  readOn(visit(play, name));
  const answer = play.state.activity.line?.choices[choice];
  if (answer) play.must({ type: 'continue', choice });
  readOn(play);
  return answer;
}

function atLevel(play, level) {
  for (const { hero } of play.state.party) hero.experience = content.game.levels[level - 2];
  return play;
}

describe.each(['story', 'normal'])('the small game on %s', (difficulty) => {
  test.each([1, 2])('is finished by the autopilot from seed %d, with no odd jobs to gain by', (seed) => {
    const play = playSmall({ seed, difficulty }).flag(...flagsOf(JOBS));
    const { battles, refusals, lines } = playThrough(play);
    expect([play.doing, play.state.quests['first-beacon'].done, refusals]).toEqual(['finished', true, []]);
    expect(play.state.had).toEqual(expect.arrayContaining(['hearth-charm', 'whetstone', 'miners-key']));
    expect(lines).not.toContain('');
    expect(battles.filter(({ outcome }) => outcome !== 'victory')).toEqual([]);
    expect(battles.map(({ encounter }) => encounter)).toContain('wolves');
  });
});

test('on Normal the Keeper begins shrouded, turns desperate, and needs no loot', () => {
  const play = playSmall({ start: { map: 'cave' }, level: 4 });
  play.must({ type: 'start-battle', encounter: 'beacon-guard' });
  expect(play.battle.units.some((unit) => isShrouded(play.battle, unit))).toBe(true);
  expect(braziersOf(play.battle).map(({ lit }) => lit)).toEqual([false, false, false]);
  expect(play.fight()).toBe('victory');
  expect(play.battle.units.find(({ part }) => part === 'leader').phases).toEqual([]);
});

test('however the party comes to the Keeper it can win, and on the whole takes over a quarter of its health in wounds', () => {
  let [health, wounds] = [0, 0];
  for (let seed = 1; seed <= 12; seed++) {
    const battle = stageBattle({ content, worlds }, 'beacon-guard', seed);
    const heroes = battle.units.filter(isHero);
    const isWound = ({ type, unit }) => type === 'damaged' && heroes.some(({ id }) => id === unit);
    playBattle(battle, { tell: (message) => void (wounds += isWound(message) ? message.amount : 0) });
    expect(battle.outcome).toBe('victory');
    for (const { stats } of heroes) health += stats.health;
  }
  expect(wounds / health).toBeGreaterThan(1 / 4);
});

describe('the notice board', () => {
  test('offers nothing before the wolves are beaten, or once every job is done', () => {
    expect(talk(playSmall(), 'notice-board')).toBeUndefined();
    expect(talk(playSmall().flag('wolves-beaten', ...flagsOf(JOBS)), 'notice-board')).toBeUndefined();
  });

  test('is walked away from by its first choice', () => {
    const play = playSmall().flag('wolves-beaten');
    expect([talk(play, 'notice-board'), play.doing]).toEqual(['Leave them for now.', 'exploring']);
  });

  test.each(JOBS)('has $id, which is won at its level and then taken down', (job) => {
    const { level, flag } = content.encounters[job.id];
    const play = atLevel(playSmall().flag('wolves-beaten'), level);
    const notice = talk(play, 'notice-board', JOBS.indexOf(job) + 1);
    const { battle } = play.arrived();
    expect([play.state.map, battle.encounter, battle.goal.kind]).toEqual(['watch-hill', job.id, job.goal]);
    expect(floorOf(battle).map((cell) => surfaceAt(battle, cell))).toContain(job.surface);
    expect(floorOf(battle).map((cell) => heightAt(battle.field, cell))).toContain(job.height);
    expect(play.fight()).toBe('victory');

    play.must({ type: 'claim-victory' }).arrived();
    expect([play.state.map, play.state.flags.includes(flag)]).toEqual(['village', true]);
    readOn(visit(play, 'notice-board'));
    expect(play.state.activity.line.choices).toHaveLength(JOBS.length);
    expect(play.state.activity.line.choices).not.toContain(notice);
  });
});

test.each([
  { choice: 0, gold: 30, amber: false },
  { choice: 1, gold: 0, amber: true },
])('the night shift is played through, and ends by choice $choice', ({ choice, gold, amber }) => {
  const play = playSmall();
  expect(talk(play, 'tobin')).toBe("We'll see to it.");
  visit(play, 'strongbox');
  expect([play.bag, play.state.gold]).toEqual([['hand-axe', 'ruby'], 20]);
  const axe = inBag(play, 'hand-axe');
  expect(axe.item.affixes).toHaveLength(2);
  play.must({ type: 'socket', gem: inBag(play, 'ruby').id, item: axe.id });
  play.must({ type: 'equip', hero: 'warden', item: axe.id });

  visit(play, 'nightshade');
  expect(talk(play, 'hesper')).toBe('Show us your wares.');
  play.must({ type: 'buy', item: stockOf(play.state, 'hesper').find(({ kind }) => kind === 'vial').id });
  play.must({ type: 'sell', item: inBag(play, 'iron-mace').id }).must({ type: 'leave' });
  play.must({ type: 'craft', recipe: 'poison' });
  play.must({ type: 'use-item', item: inBag(play, 'poison').id, target: axe.id });

  expect(named(play, 'mill-haunt')).toBeUndefined();
  visit(play, 'village-lamp').must({ type: 'rest', until: 'night' }).wait(600);
  expect([play.doing, named(play, 'pip')]).toEqual(['exploring', undefined]);
  expect(visit(play, 'mill-haunt').wait(600).fight()).toBe('victory');
  const before = play.must({ type: 'claim-victory' }).state.gold;
  talk(play, 'tobin', choice);
  expect(play.state.quests['night-shift'].done).toBe(true);
  expect([play.state.gold - before, play.bag.includes('amber')]).toEqual([gold, amber]);
});

test('Corin’s slate can be wiped, and owned up to', () => {
  const camp = playSmall({ start: { map: 'forest' } }).flag('message-for-corin');
  expect(talk(camp, 'corin', 1)).toBe('Your slate is wiped.');
  const inn = playSmall().flag(...camp.state.flags);
  expect(talk(inn, 'hesper', 1)).toBe('We told Corin it was wiped.');
  expect([inn.state.quests['corins-slate'].done, inn.bag]).toEqual([true, ['sapphire']]);
});

test('Pip gives the miners’ key for three glowcaps', () => {
  const play = playSmall();
  talk(play, 'pip');
  for (let count = 0; count < 3; count++) play.give('glowcap');
  talk(play, 'pip');
  expect([play.state.quests['pips-lantern'].done, play.bag]).toEqual([true, ['miners-key']]);
});

test('the cave’s treasures wait for the lever and the key', () => {
  const play = playSmall({ start: { map: 'cave' } });
  const opens = (chest) => named(visit(play, chest), chest).on;
  expect([opens('grotto-chest'), opens('miners-chest')]).toEqual([false, false]);
  visit(play, 'grotto-lever').wait(60).give('miners-key');
  expect([opens('grotto-chest'), opens('miners-chest')]).toEqual([true, true]);
});
