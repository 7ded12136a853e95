import { expect, test } from 'vitest';
import { threatenedBy } from '../../../../src/rules/combat/threats.ts';
import { battleOn, having } from '../support/battle-on.ts';
import { skillOf } from '../support/cast.ts';
import { at } from '../support/drawing.ts';

const columns = (battle) =>
  threatenedBy(battle.state, [battle.unit('g')])
    .map(({ x }) => x)
    .join('');

const ROAD = `W . . . . . . g`;
const withSkill = (skill, g = {}) =>
  battleOn(ROAD, { skills: { it: skillOf({ range: [1, 1], ...skill }) }, g: { skills: ['it'], ...g } });

test('a foe threatens as far as its move and its reach together', () => {
  expect(columns(battleOn(ROAD))).toBe('34567');
  expect(columns(withSkill({ shape: 'cross' }))).toBe('234567');
});

test('a hero who has yet to move blocks nothing, since they would not be there', () => {
  const battle = battleOn(`. . . . . W g`);
  expect(columns(battle)).toBe('23456');
  battle.move(4);
  expect(columns(battle)).toBe('456');
});

test('another hero does block', () => expect(columns(battleOn(`W . . . . R g`))).toBe('5'));

test.each([{ kind: 'swap' }, { kind: 'delay', percent: 50 }, { kind: 'pull' }, { kind: 'status', status: 'weak' }])(
  'a skill that does no damage is a threat too: $kind',
  (effect) => expect(columns(withSkill({ effects: [effect] }))).toBe('34567'),
);

test.each([
  ['is for allies', { affects: 'allies' }, {}],
  ['touches only its user', { effects: [{ kind: 'status', status: 'quick', self: true }] }, {}],
  ['must be announced first', { announced: true }, {}],
  ['will still be cooling down', {}, { cooldowns: { it: 2 } }],
  ['a stunned foe has', {}, having('stunned')],
])('a skill that %s is none', (_, skill, g) => expect(columns(withSkill(skill, g))).toBe(''));

test('a skill that will be ready by then is one', () => {
  expect(columns(withSkill({}, { cooldowns: { it: 1 } }))).toBe('34567');
});

test('a blow that has been announced is one, and so is whatever follows from where it takes its user', () => {
  const omen = { skill: 'it', offset: at(-5) };
  expect(columns(withSkill({ announced: true }, { omen }))).toBe('2');
  const leap = { announced: true, effects: [{ kind: 'leap' }] };
  expect(columns(withSkill(leap, { omen, skills: ['strike'], stats: { move: 0 } }))).toContain('13');
});
