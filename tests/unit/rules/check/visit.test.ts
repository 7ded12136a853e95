import { expect, test } from 'vitest';
import { checkVisit } from '../../../../src/rules/check/check-visit.ts';
import { loadContent } from '../../../../src/rules/content/load-content.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { drawn, pack, SMALL_GAME, switchedOn, thing } from './small-game.ts';
import { gameWith } from './support.ts';

const PATH = 'visit/level.tmj';
const visitTo = (X: object, host = {}) =>
  gameWith({
    ...host,
    [PATH]: drawn(['@.X.'], { X }),
    'visit/ground.tsx': SMALL_GAME['maps/ground.tsx'],
    'visit/ground.png': SMALL_GAME['maps/ground.png'],
  });

test.each([
  thing('Switch'),
  thing('Switch', { flag: true, target: 'bridge' }),
  thing('Trigger', { dialogue: 'boss_intro' }),
  thing('Trigger', { when: 'enter', script: 'a.lua' }),
  thing('Spawner', { entity: 'slime', count: 5000 }),
  thing('Spawner', { entity: 'constructor' }),
])("a stranger's %j makes nothing, blocks nothing and is no error", async (object) => {
  const files = visitTo(object);
  const { layout } = await new Atlas(files, await loadContent(files, { visiting: true })).load(PATH);
  expect([layout.entities, layout.solids]).toEqual([[], []]);
  expect(new Set((await checkVisit(files, PATH, files)).map(({ severity }) => severity))).toEqual(new Set(['warning']));
});

test("a visit takes the host's packs, but needs none of their maps", async () => {
  const host = {
    ...switchedOn('a'),
    ...pack('a', { 'maps/a.world': '{', 'data/heroes.json': { ann: { name: 'Nan' } } }),
  };
  expect((await loadContent(visitTo(thing('Wall'), host), { visiting: true })).heroes.ann.name).toBe('Nan');
});
