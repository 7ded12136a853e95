import { expect, test } from 'vitest';
import { isShrouded } from '../../../../../src/rules/combat/light.ts';
import { battleOn, having } from '../../support/battle-on.ts';
import { skillOf } from '../../support/cast.ts';

test('the gloam strikes from the dark when it can', () => {
  const battle = battleOn(`* . s\nW . .\n. . .`, { dark: true, first: 's', s: { stats: { move: 4 } } });
  expect(battle.playTurn()).toEqual(['shade walks to 0,2', 'warden takes 10 in the side']);
});

const toss = skillOf({ range: [2, 5], shape: 'cross', effects: [{ kind: 'lantern' }, { kind: 'damage', power: 150 }] });
const tosser = { skills: { toss }, L: { skills: ['ember', 'toss'], stats: { move: 1 } } };
const parting = expect.stringContaining('lantern placed');

test('the lantern is carried to where it exposes the gloam', () => {
  const battle = battleOn(`L W . . s`, {
    dark: true,
    W: { health: 4 },
    L: { skills: ['mend'] },
    s: { stats: { move: 0 } },
  });
  battle.playTurn();
  expect(isShrouded(battle.state, battle.unit('s'))).toBe(false);
});

test('the lantern is tossed to uncover the gloam', () => {
  expect(battleOn(`L . . . . s s`, { dark: true, ...tosser }).playTurn()).toContainEqual(parting);
});

test('the lantern is not thrown away by day, however hard it hits', () => {
  expect(battleOn(`L . . . . s s`, tosser).playTurn()).not.toContainEqual(parting);
});

test('the lantern is tossed even by day, at a foe whose guard it would lift', () => {
  const tear = { ...toss, effects: toss.effects.toSpliced(1, 0, { kind: 'cleanse', status: 'guarded' }) };
  const turnAgainst = (o) => battleOn(`L . . . . o`, { ...tosser, skills: { toss: tear }, o }).playTurn();
  expect(turnAgainst(having('guarded'))).toContain('ogre is no longer guarded');
  expect(turnAgainst(having('mending'))).not.toContainEqual(parting);
});

test('a lantern that lies about is taken up', () => {
  expect(battleOn(`. ! . . . . . s\nW . . . . . . .`, { dark: true, W: { stats: { move: 2 } } }).playTurn()).toContain(
    'lantern taken at 1,0',
  );
});

test('a snuffed lantern is lit again when the gloam is near', () => {
  const battle = battleOn(`L . s\n. s .`, { dark: true, L: { doused: true } });
  expect(battle.playTurn()).toContain("lamplighter's lantern is lit");
});

test('the gloam is pushed into the light', () => {
  expect(battleOn(`W s . *`, { dark: true }).playTurn()).toContain('shade slides to 3,0');
});
