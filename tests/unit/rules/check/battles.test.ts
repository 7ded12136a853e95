import { expect, test } from 'vitest';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { data, drawn, FIGHTER, pack, SKILL, spawn, switchedOn, thing } from './small-game.ts';
import { gameWith, problemsWith } from './support.ts';

const skill = (fields) => data({ skills: { poke: { ...SKILL, ...fields } } });
const effect = (one, fields = {}) => skill({ effects: [one], ...fields });
const foe = (fields) => data({ foes: { rat: { ...FIGHTER, ...fields } } });
const encounter = (fields) => ({
  ...data({ encounters: { rats: { name: 'Rats', foes: ['rat'], ...fields } } }),
  'maps/meadow.tmj': drawn(['@.w'], { w: thing('Spot', {}, { name: 'well' }) }),
  ...(fields.arena && { 'maps/pit.tmj': drawn(['e..'], { e: spawn('edge') }) }),
});
const STATUS = { name: 'Sore', description: 'Ow.', sign: 'down' };
const [PIT, damage] = [{ map: 'pit', spawn: 'edge' }, { kind: 'damage' }];
const snare = (fields) => effect({ kind: 'trap', effects: [{ ...damage, ...fields }] });

test.each([
  [
    encounter({ arena: { map: 'pit', spawn: 'egde' } }),
    'error: public/data/encounters.json (line 9, rats.arena.spawn): There is no Spawn named "egde" in maps/pit.tmj. Did you mean "edge"?',
  ],
  [encounter({ arena: { map: 'pit' } }), 'There is no Spawn named "start" in maps/pit.tmj, so the game guesses'],
  [
    encounter({ goal: { kind: 'reach', spot: 'wel' } }),
    'rats.goal.spot): There is no Spot named "wel" on any map. Did you mean "well"?',
  ],
  [encounter({ arena: PIT, goal: { kind: 'reach', spot: 'well' } }), 'There is no Spot named "well" in maps/pit.tmj.'],
  [encounter({ goal: { kind: 'protect', ward: 'rta' } }), 'rats.goal.ward): There is no foe "rta"'],
  [encounter({ goal: { kind: 'survve', rounds: 3 } }), 'Did you mean "survive"?'],
  [encounter({ waves: [{ round: 2, foes: ['rta'] }] }), 'rats.waves.0.foes.0): There is no foe "rta"'],
  [
    encounter({ goal: { kind: 'survive', rounds: 3 }, waves: [{ round: 4, foes: ['rat'] }] }),
    'rats.waves.0.round): This wave never comes: the battle is won as round 3 ends. Send it sooner',
  ],
  [
    foe({ temperament: 'brute' }),
    'rat.temperament): There is no temperament "brute" in public/data/temperaments.json.',
  ],
  [foe({ phases: [{ below: 50, says: '!', temperament: 'x' }] }), 'rat.phases.0.temperament): There is no temperament'],
  [foe({ phases: [{ below: 50, says: '!', skills: ['pok'] }] }), 'rat.phases.0.skills.0): There is no skill "pok"'],
  [data({ temperaments: { shy: { cuation: 2 } } }), 'Did you mean "caution"?'],
  [data({ statuses: { sore: { ...STATUS, traits: ['stuned'] } } }), 'Did you mean "stunned"?'],
  [effect({ kind: 'status', status: 'burnng' }), 'in public/data/statuses.json. Did you mean "burning"?'],
  [snare({ kind: 'status', status: 'sore' }), 'poke.effects.0.effects.0.status): There is no status "sore"'],
  [skill({ targets: { not: { status: 'sore' } } }), 'poke.targets.not.status): There is no status "sore"'],
  [effect({ kind: 'summon', creature: 'rta' }), 'poke.effects.0.creature): There is no foe "rta"'],
  [effect({ kind: 'psuh' }), 'Did you mean "push"?'],
  [skill({ targets: { any: [{ is: 'rta' }] } }), 'any.0.is): No hero or foe has the id "rta". Did you mean "rat"?'],
  [snare({ on: { tag: 'big' } }), 'on.tag): No hero or foe has the tag "big".'],
  [
    skill({ shape: 'line', range: [0, 0] }),
    'error: public/data/skills.json (line 6, poke.range): A line of range 0 covers nothing. Give it a range such as [1, 3].',
  ],
  [skill({ shape: 'cone', range: [0, 0] }), 'A cone of range 0 covers nothing.'],
  [effect({ kind: 'swap', self: true }), 'poke.effects.0.self): Nobody can swap with themselves. Take "self" out.'],
  [snare({ self: true }), 'A trap touches only the foe who springs it.'],
  [
    effect({ kind: 'heal', amount: 1, self: true }, { range: [0, 0] }),
    'It covers only its user, and affects only foes.',
  ],
  ...[
    { kind: 'pull', self: true },
    { kind: 'push', self: true },
    { kind: 'leap' },
    { kind: 'summon', creature: 'rat' },
  ].map((one) => [
    effect(one, { range: [0, 0], affects: 'allies' }),
    `This ${one.kind} needs a cell other than its user's`,
  ]),
  [skill({ targets: { state: 'ally' } }), 'poke.targets): Nobody can pass this, of the foes'],
  [skill({ targets: { state: 'wounded', not: { state: 'foe' } } }), 'Nobody can pass this'],
  [skill({ affects: 'allies', targets: { state: 'self' } }), 'Nobody can pass this, of the allies'],
  [effect({ ...damage, on: { any: [{ state: 'ally' }, { state: 'self' }] } }), 'poke.effects.0.on): Nobody whom'],
  [effect({ ...damage, self: true, on: { state: 'foe' } }), 'poke.effects.0.on): Nobody whom'],
  [snare({ on: { state: 'ally' } }), 'poke.effects.0.effects.0.on): Nobody whom'],
])('mistake %#', async (files, message) => {
  expect(await problemsWith(files)).toEqual([expect.stringContaining(message)]);
});

test.each([
  encounter({ arena: PIT, goal: { kind: 'reach', spot: 'edge' } }),
  encounter({ goal: { kind: 'survive', rounds: 3 }, waves: [{ round: 3, foes: ['rat'] }] }),
  effect({ kind: 'status', status: 'frozen' }),
  effect({ kind: 'pull', self: true }, { range: [2, 4] }),
  effect({ kind: 'lantern' }, { range: [0, 0] }),
  effect({ kind: 'summon', creature: 'rat' }, { range: [0, 0], shape: 'cross' }),
  effect({ kind: 'heal', amount: 1 }, { range: [0, 0], affects: 'allies' }),
  skill({ range: [0, 0], shape: 'square' }),
  skill({ shape: 'cross', affects: 'allies', targets: { state: 'self' } }),
  skill({ targets: { not: { state: 'foe', status: 'wet' } } }),
  skill({ targets: { any: [{ state: 'ally' }, { is: 'ann' }] } }),
])('no mistake %#', async (files) => expect(await problemsWith(files)).toEqual([]));

test('a pack adds, changes and removes statuses and temperaments', async () => {
  const { statuses, temperaments } = await loadContent(
    gameWith({
      ...data({ statuses: { sore: STATUS, gone: STATUS }, temperaments: { shy: { caution: 5 }, gone: {} } }),
      ...switchedOn('a'),
      ...pack('a', {
        'data/statuses.json': { sore: { hurts: 2 }, gone: null, wet: STATUS },
        'data/temperaments.json': { shy: { kill: 1 }, gone: null, bold: {} },
      }),
    }),
  );
  expect([Object.keys(statuses), Object.keys(temperaments)]).toEqual([
    ['sore', 'wet'],
    ['shy', 'bold'],
  ]);
  expect([statuses.sore, temperaments.shy]).toMatchObject([
    { name: 'Sore', hurts: 2 },
    { caution: 5, kill: 1 },
  ]);
});

test('a pack that removes a status which a skill gives is named', async () => {
  const files = {
    ...effect({ kind: 'status', status: 'sore' }),
    ...data({ statuses: { sore: STATUS } }),
    ...switchedOn('a'),
    ...pack('a', { 'data/statuses.json': { sore: null } }),
  };
  expect(await problemsWith(files)).toEqual([
    expect.stringContaining('is removed by public/packs/a/data/statuses.json'),
  ]);
});
