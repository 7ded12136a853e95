import { describe, expect, test } from 'vitest';
import { timeline } from '../../../../src/rules/combat/timeline.ts';
import { at } from '../support/drawing.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { fightOn, MEADOW, withEncounter } from '../support/fight-on.ts';
import { gameOf, playOf, playOn } from '../support/game-on.ts';
import { doNothing } from '../support/play.ts';
import { meetMaud, talk } from '../support/talk.ts';

const foe = (more = {}) => ({ g: { type: 'Foe', encounter: 'it', roam: 0, sight: 4, ...more } });
const ROAD = `. . . . . . . . @ . . . g . . . . .`;

describe('an ambush', () => {
  const road = (facing, encounter = {}) => playOn(ROAD, withEncounter(encounter, { things: foe({ facing }) }));
  const opening = ({ battle }) => ({
    ambush: battle.ambush,
    first: timeline(battle, 1)[0].unit.kind,
    facings: battle.units.map(({ facing }) => facing),
  });

  test('is the party’s when it comes up behind a foe, who does not see it', async () => {
    const play = (await road('right')).wait(200).approach('foe');
    expect(play.heard('spotted')).toEqual([]);
    expect(opening(play)).toEqual({ ambush: 'party', first: 'warden', facings: ['right', 'right'] });
  });

  test('is the foes’ when they catch the party from behind', async () => {
    const play = (await road('left')).walkTo(9).steer(-1, 0, 2).steer(0, 0, 400);
    expect(opening(play)).toEqual({ ambush: 'foes', first: 'goblin', facings: ['left', 'left'] });
  });

  test('is nobody’s face to face', async () => {
    expect(opening((await road('left')).wait(400))).toEqual({ first: 'warden', facings: ['right', 'left'] });
  });

  test('that the encounter names holds however they met', async () => {
    expect((await road('right', { ambush: 'foes' })).wait(200).approach('foe').battle.ambush).toBe('foes');
  });
});

/** How many ticks pass before a foe that is near by gives chase again. */
function respite(play) {
  const before = play.heard('spotted').length;
  let ticks = 0;
  for (; ticks < 1000 && play.heard('spotted').length === before; ticks++) play.wait(1);
  return ticks;
}

test('after fleeing, the party is out of the foe’s sight with nothing gained, and is not set upon again', async () => {
  const play = (await playOn(ROAD, withEncounter({ gold: 5, flag: 'won' }, { things: foe({ facing: 'left' }) }))).wait(
    400,
  );
  expect(play.refusalOf({ type: 'withdraw' })).toBe('not-now');
  play.must({ type: 'flee' });
  expect(play.refusalOf({ type: 'claim-victory' })).toBe('not-now');
  play.must({ type: 'withdraw' });
  expect([play.cell, play.state.gold, play.state.flags]).toEqual([at(7), 0, []]);
  expect([play.the('foe').position, respite(play)]).toEqual([play.terrain.centreOf(at(12)), 1000]);
});

test('after a standoff the party withdraws', async () => {
  const play = await fightOn(MEADOW);
  while (!play.battle.outcome) play.must({ type: 'end-turn' });
  expect([play.battle.outcome, play.must({ type: 'withdraw' }).doing]).toEqual(['standoff', 'exploring']);
});

describe('an arena', () => {
  const maps = {
    'maps/field.tmj': drawnMap(ROAD, { things: foe({ facing: 'left' }) }),
    'maps/pit.tmj': drawnMap(`@ . e . . . . . . .`, {
      things: { e: { type: 'Spawn', name: 'edge', facing: 'right' } },
    }),
  };
  const options = withEncounter(
    { arena: { map: 'pit', spawn: 'edge' }, flag: 'won' },
    { game: { start: { map: 'field' } } },
  );

  async function summoned() {
    const play = (await playOf(maps, options)).walkTo(9).wait(400);
    return { play, met: { map: 'field', position: play.leader.position } };
  }
  const whereIs = ({ state, leader }) => ({ map: state.map, position: leader.position });

  test('is where the battle is fought, from its spawn, though the game be saved on the way', async () => {
    const { play } = await summoned();
    expect([play.saveAndLoad().arrived().state.map, play.battle.units[0].cell]).toEqual(['pit', at(2)]);
  });

  test('sends the victors back to where they met the foe, which is gone', async () => {
    const { play, met } = await summoned();
    play.arrived().win().must({ type: 'claim-victory' }).arrived();
    expect([whereIs(play), play.doing, play.the('foe'), play.state.flags]).toEqual([
      met,
      'exploring',
      undefined,
      ['won'],
    ]);
  });

  test('sends those who flee back too, with as long to get away as anywhere', async () => {
    const { play, met } = await summoned();
    play.arrived().must({ type: 'flee' }).must({ type: 'withdraw' }).arrived();
    expect([whereIs(play), respite(play)]).toEqual([met, 360]);
  });

  test('offers the defeated the battle again, and then the last lamp', async () => {
    const { play } = await summoned();
    expect(play.arrived().fight(doNothing)).toBe('defeat');
    expect(play.must({ type: 'retry-battle' }).state.map).toBe('pit');
    play.must({ type: 'retreat' }).arrived();
    expect([play.state.map, play.cell, play.the('foe').foe.chasing]).toEqual(['field', at(8), false]);
  });

  test('does not keep a party whose encounter was edited away on the way there', async () => {
    const { play, met } = await summoned();
    const { content, worlds } = await gameOf(
      { ...maps, 'maps/field.tmj': drawnMap(ROAD) },
      { ...options, encounters: {} },
    );
    play.game = { content, worlds: await worlds.loadAll(), state: play.state };
    expect(whereIs(play.arrived().arrived())).toEqual(met);
  });
});

describe('fight() in ink', () => {
  const QUARREL = 'Take that back.\n~ fight("goblin")\nI mean it.\n-> END';

  test('begins the battle once the talk is over, and only once', async () => {
    const play = await meetMaud(QUARREL);
    expect([talk(play), play.battle.encounter]).toEqual([['Take that back.', 'I mean it.'], 'goblin']);
    expect(play.win().must({ type: 'claim-victory' }).wait(300).doing).toBe('exploring');
  });

  test('is not escaped by skipping the talk', async () => {
    expect((await meetMaud(QUARREL)).must({ type: 'interact' }).must({ type: 'skip' }).doing).toBe('fighting');
  });
});
