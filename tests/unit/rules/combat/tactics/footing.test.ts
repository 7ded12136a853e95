import { expect, test } from 'vitest';
import { temperament } from '../../../../../src/rules/content/definitions/fighters.ts';
import { battleOn } from '../../support/battle-on.ts';
import { skillOf } from '../../support/cast.ts';
import { at } from '../../support/drawing.ts';

test('a shooter fires from as far as it can', () => {
  expect(battleOn(`W . . . . . a`, { first: 'a' }).playTurn()).toEqual(['archer walks to 4,0', 'warden takes 8']);
});

test('a shooter who can fire at once does so, and then gives ground', () => {
  expect(battleOn(`W . a . .`, { first: 'a' }).playTurn()).toEqual([
    'warden takes 8',
    'archer walks to 4,0',
    'archer turns left',
  ]);
});

test('a shooter steps out of arm’s reach to fire', () => {
  expect(battleOn(`W a . . .`, { first: 'a' }).playTurn()).toEqual(['archer walks to 4,0', 'warden takes 8']);
});

test('a shooter makes for a place to fire from, not for a foe that it cannot see', () => {
  const battle = battleOn(`. . . . . a . . . . . .\n~ ~ ~ # # # # # # # # .\n. W # . . . . . . . . .`, { first: 'a' });
  expect(battle.playTurn()[0]).toBe('archer walks to 2,0');
});

test('it takes the long way round a wall', () => {
  const battle = battleOn(`W # g\n. # .\n. # .\n. . .`, { first: 'g' });
  expect(battle.playTurn()[0]).toBe('goblin walks to 2,3');
});

test('it goes round ground that it could never step on', () => {
  const battle = battleOn(`W . , g\n. . . .`, { first: 'g', g: { stats: { move: 1 } } });
  expect(battle.playTurn()[0]).toBe('goblin walks to 3,1');
});

test('it queues behind a friend in a passage, and then keeps still', () => {
  const battle = battleOn(`W o . . g`, { first: 'g' });
  expect(battle.playTurn()).toEqual(['goblin walks to 2,0']);
  battle.endTurn(2);
  expect(battle.playTurn()).toEqual([]);
});

test('a fighter who is well placed does not shuffle', () => {
  expect(battleOn(`. . . .\n. W g .\n. . . .`, { first: 'g', g: { stats: { move: 1 } } }).playTurn()).toEqual([
    'warden takes 8',
  ]);
});

test('the healer does not run at a pack that would fell her', () => {
  const battle = battleOn(`. . . . . . g\nW L . . . . g\n. . . . . . g`, { first: 'L' });
  expect(battle.playTurn()).not.toContainEqual(expect.stringContaining('takes'));
  expect(battle.unit('L').cell.x).toBeLessThanOrEqual(2);
});

test('the healer fights when she is the last', () => {
  expect(battleOn(`. . . . . g\nL . . . . g\n. . . . . g`).playTurn()).toContain('goblin 2 takes 8');
});

test.each([
  ['W', 'archer walks to 5,0'],
  ['R', 'archer walks to 3,0'],
])('it keeps further from the hero whose weapon is enchanted against it: %s', (hero, walk) => {
  const heroes = { W: { skills: ['strike'] }, R: { skills: ['strike'] } };
  heroes[hero].attacks = { strike: { archer: 19 } };
  expect(battleOn(`W . . . a . . . R`, { first: 'a', ...heroes }).playTurn()).toContain(walk);
});

test('a shooter climbs a hill to fire', () => {
  expect(battleOn(`W . . . a\n. . ^ . .`, { first: 'a', W: { stats: { move: 0 } } }).playTurn()).toContain(
    'warden takes 10, above',
  );
});

test('a shooter gets behind cover from another', () => {
  const battle = battleOn(`R . . . a\n. . & . o`, { first: 'a', R: { stats: { move: 0 } } });
  battle.playTurn();
  expect(battle.unit('a').cell).toEqual(at(3, 1));
});

test('it stops just short of a foe that it cannot yet strike, and lets that come', () => {
  const battle = battleOn(`W . . . . . . g`, {
    battle: { temperaments: { wary: temperament.parse({ caution: 10 }) } },
    W: { temperament: 'wary', stats: { move: 4 } },
  });
  expect(battle.playTurn()).toEqual(['warden walks to 2,0']);
});

test('it loses patience when nobody comes', () => {
  const battle = battleOn(`W . . . . . . g`, {
    battle: { round: 5, temperaments: { wary: temperament.parse({ caution: 10 }) } },
    W: { temperament: 'wary', stats: { move: 4 } },
  });
  expect(battle.playTurn()[0]).toBe('warden walks to 4,0');
});

test('it gives up the back for fear of fire', () => {
  expect(battleOn(`. . g\n+ W .`, { first: 'g' }).playTurn()).toEqual([
    'goblin walks to 1,0',
    'warden takes 10 in the side',
  ]);
});

test('it does not walk through fire that would fell it', () => {
  expect(battleOn(`W . + g`, { first: 'g', g: { health: 3 }, W: { health: 1 } }).playTurn()).toEqual([]);
});

test('it goes round a trap', () => {
  const trap = {
    kind: 'trap',
    cell: at(1),
    side: 'party',
    by: 'W',
    skill: 'strike',
    effects: [{ kind: 'damage', power: 100 }],
  };
  const battle = battleOn(`W . g\n. . .`, { first: 'g', W: { facing: 'up' }, battle: { props: [trap] } });
  expect(battle.playTurn()[0]).toBe('goblin walks to 0,1');
});

test('it steps out from under an announced blow', () => {
  const skills = { smash: skillOf({ announced: true }) };
  const battle = battleOn(`. . .\n. W g`, {
    skills,
    W: { skills: ['strike'], stats: { move: 1 } },
    g: { omen: { skill: 'smash', offset: at(-1) } },
  });
  expect(battle.playTurn()[0]).toBe('goblin takes 8');
  expect(battle.unit('W').cell).not.toEqual(at(1, 1));
});

test('it keeps out of the water when a foe has lightning', () => {
  const skills = { spark: skillOf({ element: 'shock' }) };
  const turnAgainst = (known) =>
    battleOn(`. . g\n- W .`, {
      skills,
      first: 'g',
      g: { stats: { attack: 4 } },
      W: { skills: known, stats: { health: 60 } },
    }).playTurn();
  expect(turnAgainst(['strike'])).toContain('goblin is wet');
  expect(turnAgainst(['strike', 'spark'])).not.toContain('goblin is wet');
});
