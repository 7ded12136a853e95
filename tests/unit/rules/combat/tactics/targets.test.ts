import { expect, test } from 'vitest';
import { plansFor } from '../../../../../src/rules/combat/plans.ts';
import { bestPlan, chooseCommands, think } from '../../../../../src/rules/combat/tactics.ts';
import { battleOn, having } from '../../support/battle-on.ts';
import { skillOf } from '../../support/cast.ts';
import { at } from '../../support/drawing.ts';

test('it finishes off whoever it can', () => {
  const battle = battleOn(`W g R`, { first: 'g', W: { facing: 'left' }, R: { health: 8, facing: 'left' } });
  expect(battle.playTurn().slice(0, 2)).toEqual(['ranger takes 8', 'ranger falls']);
});

test('it joins in on the wounded', () => {
  expect(
    battleOn(`g . R . g`, { g: { facing: 'right' }, g2: { health: 12 }, R: { skills: ['bow'] } }).playTurn()[0],
  ).toBe('goblin 2 takes 8');
});

test('it goes round for the back', () => {
  const battle = battleOn(`. . g\n. W .`, { first: 'g' });
  expect(battle.playTurn()).toEqual(['goblin walks to 0,1', 'warden takes 12 in the back']);
});

test('it lines up two foes for one shot', () => {
  expect(battleOn(`R . . .\n. . g g`).playTurn().slice(1)).toEqual(['goblin 2 takes 8', 'goblin takes 8']);
});

test('it does not shove a foe into a friend who would fall', () => {
  const battle = battleOn(`W g R`, { R: { health: 3 }, W: { stats: { attack: 2, move: 0 } } });
  expect(battle.playTurn()).toEqual(['goblin takes 2']);
});

test('the healer mends a friend in danger, and does not fuss over a scratch', () => {
  expect(battleOn(`L W g`, { W: { health: 4 } }).playTurn()[0]).toBe('warden gains 10');
  expect(battleOn(`L W g`, { W: { health: 17 } }).playTurn()[0]).toBe('goblin takes 8');
});

test('the best plan against one foe says where to stand', () => {
  const { state } = battleOn(`W . .\n. g .`);
  expect(bestPlan(state, plansFor(state, 'strike', at(1, 1))).stand.cell).toEqual(at(2, 1));
});

test('it softens whom a friend can then finish', () => {
  const still = { stats: { move: 0 } };
  const battle = battleOn(`g . R . g W`, {
    R: { ...still, skills: ['bow'] },
    W: { stats: { move: 0, attack: 12 } },
    g: { ...still, facing: 'right' },
    g2: still,
  });
  expect(battle.playTurn()[0]).toBe('goblin 2 takes 8');
});

test('it strikes whoever is marked', () => {
  const battle = battleOn(`g . R . g`, { g: { facing: 'right' }, g2: having('marked'), R: { skills: ['bow'] } });
  expect(battle.playTurn()[0]).toBe('goblin 2 takes 12, open');
});

test.each([
  ['fire', `W g . +`, 'goblin takes 3 from fire'],
  ['deep water', `W g ~`, 'goblin takes 6 from water'],
])('it pushes a foe into %s', (_, drawing, line) => {
  expect(battleOn(drawing).playTurn()).toContain(line);
});

test('it goes round to push a foe off a cliff', () => {
  const battle = battleOn(`W / /\n/ g /\n# . #`, { W: { stats: { attack: 4 } } });
  for (const index of [0, 4]) battle.state.field.tiles[index].height = 2;
  expect(battle.playTurn()).toContain('goblin takes 4 from fall');
});

test('it pushes a foe into a trap', () => {
  const trap = {
    kind: 'trap',
    cell: at(2),
    side: 'party',
    by: 'W',
    skill: 'strike',
    effects: [{ kind: 'damage', power: 100 }],
  };
  expect(battleOn(`W g . .`, { battle: { props: [trap] } }).playTurn()).toContain('goblin takes 8 from trap');
});

test('it pushes a foe under a blow that is about to land', () => {
  const skills = {
    smash: skillOf({ announced: true, affects: 'everyone', effects: [{ kind: 'damage', power: 200 }] }),
  };
  const o = { omen: { skill: 'smash', offset: at(-2) } };
  expect(battleOn(`W g . . . o`, { skills, o, g: having('rooted') }).playTurn()).toContain('goblin slides to 3,0');
});

test('it announces a blow at one who cannot get away, and not at one who can', () => {
  const skills = { smash: skillOf({ announced: true, effects: [{ kind: 'damage', power: 180 }] }) };
  const turnAgainst = (g) => battleOn(`R . . g`, { skills, g, R: { skills: ['bow', 'smash'] } }).playTurn();
  expect(turnAgainst(having('rooted'))).toContain('ranger announces smash');
  expect(turnAgainst({})).toContain('goblin takes 8');
});

test('it keeps a salve until it is needed', () => {
  const skills = { salve: skillOf({ affects: 'allies', range: [0, 1], effects: [{ kind: 'heal', amount: 14 }] }) };
  const turnAt = (health) =>
    battleOn(`W R . o`, {
      skills,
      R: { health },
      W: { stats: { move: 0 } },
      battle: { supplies: { salve: 1 } },
    }).playTurn();
  expect(turnAt(14)).toEqual([]);
  expect(turnAt(3)).toEqual(['ranger gains 14']);
});

test('it gives way again and again as it thinks, and touches nothing', () => {
  const { state } = battleOn(`. . . . g\nS . . g .\n. . . . g`);
  const before = structuredClone(state);
  const thought = think(state);
  const steps = [thought.next()];
  while (!steps.at(-1).done) steps.push(thought.next());
  expect(steps.length).toBeGreaterThan(3);
  expect(steps.at(-1).value).toEqual(chooseCommands(before));
  expect(state).toEqual(before);
});
