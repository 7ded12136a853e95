import { HEROES, SKILLS } from './cast.ts';
import { edit, playOn } from './game-on.ts';

// The tests' own items, with round numbers, so that balancing the bundled game changes no rule's test.

export const item = (name: string, more = {}) => ({ name, description: '-', icon: 'icon', ...more });
export const attack = (flat, more = {}) => ({ stat: 'attack', flat, ...more });

const weapon = (name, tags, more) => item(name, { slot: 'weapon', tags: ['weapon', ...tags], ...more });

export const ITEMS = {
  sword: weapon('sword', ['blade'], { value: 20, sockets: 2, modifiers: [attack(2)] }),
  axe: weapon('axe', ['blade', 'axe'], { value: 31, modifiers: [attack([1, 3])], sockets: [0, 2] }),
  club: weapon('club', [], { value: 4 }),
  dawn: weapon('Dawn', ['blade'], { value: 90, unique: true, rarity: 'fabled', requires: { level: { atLeast: 2 } } }),
  coat: item('coat', { slot: 'armour', value: 10, sockets: 2, modifiers: [{ stat: 'defence', flat: 1 }] }),
  ruby: item('ruby', { tags: ['gem'], value: 7, gem: { modifiers: [attack(1)] } }),
  opal: item('opal', { tags: ['gem'], value: 9, gem: { modifiers: [{ stat: 'health', flat: 5 }] } }),
  star: item('Star', { tags: ['gem'], value: 50, unique: true, gem: {} }),
  mint: item('mint', { tags: ['herb'], value: 3 }),
  nettle: item('nettle', { tags: ['herb', 'bitter'], value: 2 }),
  venom: item('venom', { value: 30, use: { on: { tag: 'blade' }, hours: 2, modifiers: [attack(3)] } }),
  oil: item('oil', { value: 5, use: { on: { tag: 'weapon' }, hours: 2, modifiers: [attack(1)] } }),
  rune: item('rune', { value: 5, use: { on: { tag: 'weapon' }, modifiers: [attack(10)] } }),
  tonic: item('tonic', { value: 5, use: { hours: 1, modifiers: [{ stat: 'attack', percent: 50 }] } }),
  elixir: item('elixir', { value: 5, use: { modifiers: [{ stat: 'health', flat: 4 }] } }),
  key: item('key'),
};

export const ARMOURY = {
  game: { levels: [10, 30, 60], clock: { startHour: 9 } },
  heroes: {
    ...HEROES,
    warden: { ...HEROES.warden, tags: ['knight'], growth: { attack: 0.5, health: 2 }, learns: ['ember', 'thunder'] },
  },
  skills: {
    ...SKILLS,
    ember: { ...SKILLS.ember, tags: ['fire'], weapon: { tag: 'blade' } },
    thunder: { ...SKILLS.thunder, after: ['ember'], requires: { level: { atLeast: 3 } } },
  },
  items: ITEMS,
  rarities: {
    plain: { name: 'Plain', colour: '#ffffff', weight: 6 },
    fine: { name: 'Fine', colour: '#88ccff', weight: 3, affixes: 1 },
    rare: { name: 'Rare', colour: '#ffcc88', weight: 1, affixes: 2 },
    fabled: { name: 'Fabled', colour: '#ff8844', weight: 0, affixes: 2 },
  },
  affixes: {
    keen: { name: 'Keen', place: 'prefix', on: { tag: 'blade' }, modifiers: [attack(1)], value: 6 },
    embers: { name: 'of Embers', place: 'suffix', modifiers: [attack(4, { skills: { tag: 'fire' } })], value: 8 },
  },
  patterns: {
    sunrise: { name: 'Sunrise', on: { tag: 'weapon' }, gems: ['ruby', 'opal'], modifiers: [attack([4, 6])] },
  },
  loot: { stock: { always: ['sword', 'ruby', 'mint'].map((kind) => ({ item: kind })) } },
  recipes: {
    venom: {
      craft: 'alchemy',
      makes: 'venom',
      gold: 1,
      ingredients: [{ item: { tag: 'herb' } }, { item: { tag: 'bitter' } }],
    },
  },
  shops: { stall: { name: 'Stall', stock: 'stock' } },
  things: { m: { type: 'Person', person: 'maud' } },
  ink: '=== maud ===\n~ trade("stall")\n-> END',
};

const YARD = `@ m . . . . . .\n. . . . . . . .`;

/** A game with all of the above, beside Maud's stall. A table that is given takes the place of its own. */
export const playArmed = (changes = {}) => playOn(YARD, { ...ARMOURY, ...changes });

export const editArmed = (play, changes = {}) => edit(play, YARD, { ...ARMOURY, ...changes });

export const without = (table, ...ids) => Object.fromEntries(Object.entries(table).filter(([id]) => !ids.includes(id)));
