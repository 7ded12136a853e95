import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { DiskSource } from '../../../src/cli/disk-source.ts';
import { loadContent } from '../../../src/rules/content/load-content.ts';
import { GRACE_TICKS } from '../../../src/rules/explore/depart.ts';
import { newGame as newState } from '../../../src/rules/new-game.ts';
import { entitiesHere } from '../../../src/rules/state.ts';
import { Atlas } from '../../../src/rules/world/atlas.ts';
import { lanternfall } from '../../e2e/support/command.ts';
import { doNothing, Play } from '../rules/support/play.ts';
import { newGame, writeFiles } from './desk.ts';

const MOTH = {
  name: 'Lamp moth',
  figure: 'wisp',
  stats: { health: 12, attack: 1, defence: 0, speed: 5, move: 3 },
  skills: ['snap'],
  experience: 10,
  drops: { is: 'moth-hoard' },
};
const NET = { name: 'Moth net', description: 'Fine mesh.', icon: 'oak-staff', tags: ['net'], slot: 'weapon' };
const SWAT = {
  name: 'Swat',
  description: 'Ends most moths.',
  icon: 'gust',
  range: [1, 20],
  weapon: { tag: 'net' },
  effects: [{ kind: 'damage', power: 900 }],
};
const QUEST = {
  name: 'Moths',
  starts: { flag: 'read-notice' },
  stages: [
    { goal: 'Find the net', until: { holds: 'net' } },
    { goal: 'Swat the other moth', until: { wears: 'net', beaten: { foe: 'moth', count: 2 } } },
  ],
  reward: { flag: 'moths-gone' },
};
const EDITS: [file: string, path: string[], value: unknown][] = [
  ['foes', ['moth'], MOTH],
  ['encounters', ['moth'], { name: 'A moth', foes: ['moth'] }],
  ['items', ['net'], { ...NET, unique: true }],
  ['loot', ['moth-hoard'], { always: [{ item: 'net' }] }],
  ['skills', ['swat'], SWAT],
  ['heroes', ['keeper', 'learns'], ['swat']],
  ['game', ['levels'], [10]],
  ['quests', ['moths'], QUEST],
];

const object = (id: number, name: string, type: string, { x, y }, properties: object) =>
  `<object id="${id}" name="${name}" type="${type}" x="${x}" y="${y}"><properties>
    ${Object.entries(properties)
      .map(([key, value]) => `<property name="${key}" type="${value === 0 ? 'float' : 'string'}" value="${value}"/>`)
      .join('')}
  </properties></object>`;

async function open(folder: string) {
  const files = new DiskSource(folder);
  const content = await loadContent(files);
  const worlds = await new Atlas(files, content).loadAll();
  return new Play({ content, worlds, state: newState(content, { seed: 1 }) }).arrived();
}

/** Edits the game's data files, its ink and its first map, as an author would. */
async function addMoths(folder: string) {
  const { x, y } = (await open(folder)).leader.position;
  const edit = (path: string, change: (text: string) => string) => {
    const file = join(folder, path);
    writeFileSync(file, change(existsSync(file) ? readFileSync(file, 'utf8') : '{}'));
  };
  for (const [name, path, value] of EDITS) {
    edit(`public/data/${name}.json`, (text) => applyEdits(text, modify(text, path, value, {})));
  }
  writeFiles(folder, {
    'public/data/dialogue/moths.ink': '=== notice ===\nMoths took the net.\n~ set_flag("read-notice")\n-> END\n',
  });
  const moth = { encounter: 'moth', roam: 0, sight: 0 };
  const objects = [
    object(901, 'notice', 'Sign', { x, y: y + 8 }, { dialogue: 'notice' }),
    object(902, 'first-moth', 'Foe', { x: x + 48, y }, moth),
    object(903, 'second-moth', 'Foe', { x: x + 96, y }, moth),
  ];
  edit('maps/home.tmx', (map) =>
    map.replace('</map>', `<objectgroup name="Moths">${objects.join('')}</objectgroup>$&`),
  );
}

test('a foe, an item, a skill and a quest are added to a new game as data, and played', async () => {
  const folder = await newGame();
  await addMoths(folder);
  expect(await lanternfall(['check', '.'], { cwd: folder })).toMatchObject({ status: 0, stderr: '' });

  const play = await open(folder);
  const { state } = play;
  const order = (command) => expect(play.do(command).refusal, command.type).toBeUndefined();
  const goTo = (name: string) => {
    order({ type: 'approach', entity: entitiesHere(state).find((it) => it.name === name).id });
    play.finishRoute().wait(GRACE_TICKS + 1);
  };

  expect(state.quests.moths).toBeUndefined();
  goTo('notice');
  order({ type: 'skip' });
  expect(state.quests.moths).toEqual({ stages: ['1'], done: false });
  expect(play.do({ type: 'learn', hero: 'keeper', skill: 'swat' }).refusal).toBe('no-points');

  goTo('first-moth');
  expect(play.fight()).toBe('victory');
  order({ type: 'claim-victory' });
  order({ type: 'equip', hero: 'keeper', item: state.bag.find(({ kind }) => kind === 'net').id });
  order({ type: 'learn', hero: 'keeper', skill: 'swat' });
  expect(state.quests.moths).toEqual({ stages: ['1', '2'], done: false });

  goTo('second-moth');
  const swatOrWait = ({ placing, turn, units }) =>
    !placing && turn.unit === units.find(({ kind }) => kind === 'keeper').id
      ? { type: 'use-skill', skill: 'swat', target: units.find(({ kind }) => kind === 'moth').cell }
      : doNothing({ placing });
  expect(play.fight(swatOrWait)).toBe('victory');
  order({ type: 'claim-victory' });
  expect([state.quests.moths.done, state.flags]).toEqual([true, expect.arrayContaining(['moths-gone'])]);
});
