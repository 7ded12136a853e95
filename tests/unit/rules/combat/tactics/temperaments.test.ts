import { expect, test } from 'vitest';
import { battleOn } from '../../support/battle-on.ts';
import { content } from '../../support/small-game.ts';
import { skillOf } from '../../support/cast.ts';
import { at } from '../../support/drawing.ts';

const sturdy = { stats: { health: 60 } };
const skills = {
  snuff: skillOf({ range: [1, 1], effects: [{ kind: 'damage', power: 25 }, { kind: 'snuff' }] }),
  smash: skillOf({ announced: true, effects: [{ kind: 'damage', power: 160 }] }),
};

/** The same goblin in the same spot, with one of the bundled temperaments. */
const battleAs = (temperament: string, drawing: string, { g = {}, ...changes } = {}) =>
  battleOn(drawing, {
    skills,
    first: 'g',
    battle: { temperaments: content.temperaments },
    g: { temperament, ...g },
    ...changes,
  });
const turnAs = (...setting: Parameters<typeof battleAs>) => battleAs(...setting).playTurn();

test('a brute strikes what is in front of it, where a skirmisher goes round for the back', () => {
  const setting = [`. . .\n. W g`, { g: { stats: { move: 4 } }, W: sturdy }] as const;
  expect(turnAs('brute', ...setting)).toEqual(['warden takes 8']);
  expect(turnAs('skirmisher', ...setting)).toEqual(['goblin walks to 0,1', 'warden takes 12 in the back']);
});

test('a skirmisher passes by the strong to get at the weak', () => {
  const setting = [`W g . . . R`, { R: { health: 13, facing: 'left' } }] as const;
  expect(turnAs('brute', ...setting)).toContain('warden takes 8');
  expect(turnAs('skirmisher', ...setting)).toContain('ranger takes 8');
});

test('a brute walks into fire to strike, where a skirmisher will not', () => {
  const setting = [`W + g`, { g: { stats: { attack: 4 } } }] as const;
  expect(turnAs('brute', ...setting)).toContain('goblin is burning');
  expect(turnAs('skirmisher', ...setting)).toEqual([]);
});

test('an archer fires and then makes for high ground, where a brute with a bow stays put', () => {
  const setting = [`W . . . g . ^`, { g: { skills: ['bow'] } }] as const;
  expect(turnAs('archer', ...setting)).toEqual(['warden takes 8', 'goblin walks to 6,0', 'goblin turns left']);
  expect(turnAs('brute', ...setting)).toEqual(['warden takes 8']);
});

test('a healer mends a friend, where a skirmisher with the same skills strikes', () => {
  const setting = [`W . g o`, { g: { skills: ['ember', 'mend'] }, o: { health: 24 }, W: sturdy }] as const;
  expect(turnAs('healer', ...setting)).toContain('ogre gains 10');
  expect(turnAs('skirmisher', ...setting)).toContain('warden takes 8');
});

test('a healer goes to a friend who is failing far off', () => {
  const battle = battleAs('healer', `o . . . . . . . . g . . . . . . . W`, {
    g: { skills: ['ember', 'mend'] },
    o: { health: 5 },
  });
  expect(battle.playTurn()[0]).toBe('goblin walks to 6,0');
});

test('a snuffer puts the lantern out, where a skirmisher draws blood', () => {
  const setting = [`L g`, { dark: true, g: { skills: ['strike', 'snuff'] } }] as const;
  expect(turnAs('snuffer', ...setting)).toContain("lamplighter's lantern is snuffed");
  expect(turnAs('skirmisher', ...setting)).toEqual(['lamplighter takes 8']);
});

test('a snuffer is drawn to a far light, past a nearer hero', () => {
  const setting = [`L . . . . . . g . . . . . W`, { dark: true, g: { skills: ['snuff'] } }] as const;
  expect(turnAs('snuffer', ...setting)[0]).toBe('goblin walks to 4,0');
  expect(turnAs('skirmisher', ...setting)[0]).toMatch(/^goblin walks to (8|9|10),0/);
});

test('a boss strikes safely, until its phase makes it desperate enough to gamble on a heavy blow', () => {
  const g = {
    skills: ['strike', 'smash'],
    stats: { health: 40 },
    phases: [{ below: 90, says: 'Enough!', temperament: 'desperate' }],
  };
  const battle = battleAs('boss', `W g`, { g, W: sturdy });
  expect(battle.playTurn()).toEqual(['warden takes 8']);
  expect(battle.use('strike', at(1))).toContain('Enough!');
  battle.endTurn();
  expect(battle.playTurn()[0]).toBe('goblin announces smash');
});
