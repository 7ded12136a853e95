import { ARMOURY, without } from '../support/armoury.ts';
import { FOES } from '../support/cast.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { gameOf } from '../support/game-on.ts';
import { bytesOf, load, start } from './support.ts';

// A game with one of everything that a save holds. Objects have ids of their own, so a drawing can be changed.

const FIELD = `
  . . . . . . . . . . . .
  . @ . m . c . l . . s .
  . . . . . . . . . . . .
  . b . . . . . . . . . d
  . . . . . x . . . . . .
  . g . . . . . . . . o .`;

const CAVE = `
  . . . . . . . .
  . @ . c . l . .
  . . . . . . . .
  d . . . . . g .`;

export const INK = `
VAR visits = 0
=== maud ===
~ visits++
~ give_gold(1)
maud: Hello.
maud: What will it be?
+ [Wares]
  ~ trade("stall")
  -> END
+ [A favour]
  ~ walk("maud", "well")
  maud: Here it is.
  ~ give_item("key")
  maud: That makes {visits}.
  -> END
=== other ===
Nothing.
-> END`;

const thing = (id, type, name, more = {}) => ({ id, type, name, ...more });
const START = { '@': thing(1, 'Spawn', 'start') };

const VILLAGE = {
  ...without(ARMOURY, 'things'),
  game: { ...ARMOURY.game, start: { map: 'field' } },
  party: ['warden', 'ranger'],
  ink: INK,
  foes: { ...FOES, ogre: { ...FOES.ogre, stats: FOES.goblin.stats } },
  people: { maud: { name: 'Maud', figure: 'maud', dialogue: 'maud' } },
  entities: { herb: { object: 'chest', container: { gold: [1, 3], gathered: true } } },
  encounters: {
    goblin: { name: 'A goblin', foes: ['goblin'], gold: 7, placing: false },
    duel: { name: 'A duel', foes: ['ogre'], gold: 9, placing: false, arena: { map: 'ring' } },
  },
  quests: {
    errand: {
      name: 'Errand',
      stages: [
        { id: 'ask', goal: 'Ask', until: { flag: 'asked' }, reward: { gold: 100 } },
        { id: 'fetch', goal: 'Fetch', until: { flag: 'fetched' } },
        { id: 'return', goal: 'Return', until: { flag: 'returned' } },
      ],
    },
  },
  maps: {
    field: {
      drawing: FIELD,
      values: { title: 'The Field' },
      things: {
        ...START,
        m: thing(2, 'Person', 'maud', { person: 'maud' }),
        c: thing(3, 'Chest', 'chest', { gold: 5 }),
        l: thing(4, 'Lamp', 'lamp', { label: 'Field lamp' }),
        s: thing(5, 'Spawner', 'herb', { entity: 'herb', count: 2, range: 1 }),
        b: thing(6, 'Brazier', 'brazier', { sprite: 'waylamp' }),
        d: thing(7, 'Door', 'door', { map: 'cave' }),
        x: thing(8, 'Spot', 'well'),
        g: thing(9, 'Foe', 'goblin', { encounter: 'goblin', sight: 0, roam: 1 }),
        o: thing(10, 'Foe', 'ogre', { encounter: 'duel', sight: 0, roam: 0 }),
      },
    },
    cave: {
      drawing: CAVE,
      values: { title: 'The Cave' },
      things: {
        ...START,
        c: thing(2, 'Chest', 'chest', { item: 'coat' }),
        l: thing(3, 'Lamp', 'lamp', { label: 'Cave lamp' }),
        d: thing(4, 'Door', 'door', { map: 'field' }),
        g: thing(5, 'Foe', 'goblin', { encounter: 'goblin', sight: 0, roam: 0 }),
      },
    },
    ring: { drawing: '. . . . . . . .\n. @ . . . . . .\n. . . . . . . .\n. . . . . . . .', things: START },
  },
};

/** Each edit changes a copy of what its author wrote. */
export function written(...edits) {
  const village = structuredClone(VILLAGE);
  for (const edit of edits) edit(village);
  const maps = Object.entries(village.maps).map(([id, map]) => [`maps/${id}.tmj`, drawnMap(map.drawing, map)]);
  return { maps: Object.fromEntries(maps), data: without(village, 'maps') };
}

export function village(...edits) {
  const { maps, data } = written(...edits);
  return gameOf(maps, data);
}

export const playVillage = async (...edits) => start(await village(...edits));

/** Saves, and loads in the village as some edits leave it. With none, it is as it first was. */
export const reload = async (play, ...edits) => load(bytesOf(play), await village(...edits));

export const redraw = (map: string, from: string | RegExp, to: string) => (it) => {
  it.maps[map].drawing = it.maps[map].drawing.replace(from, to);
};

export const rewrite = (from: string | RegExp, to: string) => (it) => {
  it.ink = it.ink.replace(from, to);
};

/** With whatever names it, as an author must before the game will load. */
export const remove = {
  cave: (it) => {
    delete it.maps.cave;
    delete it.maps.field.things.d;
  },
  field: (it) => {
    delete it.maps.field;
    delete it.maps.cave?.things.d;
    it.game.start = { map: 'ring' };
  },
  arena: (it) => {
    delete it.encounters.duel?.arena;
    if (it.game.start.map !== 'ring') delete it.maps.ring;
  },
  goblin: (it) => {
    delete it.foes.goblin;
    delete it.encounters.goblin;
    for (const { things } of Object.values(it.maps)) delete things.g;
  },
  duel: (it) => {
    delete it.encounters.duel;
    delete it.maps.field?.things.o;
  },
  stall: (it) => {
    it.shops = {};
    it.ink = it.ink.replace('~ trade("stall")', '');
  },
  ember: (it) => {
    for (const skill of ['ember', 'thunder']) delete it.skills[skill];
    for (const hero of ['lamplighter', 'stormcaller']) delete it.heroes[hero];
    if (it.heroes.warden) it.heroes.warden.learns = [];
  },
  hero: (id: string) => (it) => {
    delete it.heroes[id];
    it.party = it.party.filter((other) => other !== id);
  },
  item: (kind: string) => (it) => {
    delete it.items[kind];
    it.loot.stock.always = it.loot.stock.always.filter(({ item }) => item !== kind);
    it.patterns = {};
    const chest = it.maps.cave?.things.c;
    if (chest?.item === kind) delete chest.item;
  },
};
