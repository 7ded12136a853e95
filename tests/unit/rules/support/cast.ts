import { DATA_SCHEMAS } from '../../../../src/rules/content/schemas.ts';

// The tests' own fighters, with round numbers, so that balancing the bundled game changes no rule's test.

const skill = (range, effects, more = {}) => ({
  name: 'Skill',
  description: '-',
  icon: 'icon',
  range,
  effects,
  ...more,
});
const damage = { kind: 'damage' };

export const skillOf = ({ range = [0, 5], effects = [damage], ...more }) =>
  DATA_SCHEMAS.skills.valueType.parse(skill(range, effects, more));

const status = (more) => ({ name: 'Status', description: '-', sign: 'down', ...more });

export const STATUSES = DATA_SCHEMAS.statuses.parse({
  poisoned: status({ hurts: 2 }),
  mending: status({ heals: 2, harmful: false }),
  weak: status({ stats: { attack: -3, defence: -3 } }),
  rooted: status({ stats: { move: -20 } }),
  quick: status({ stats: { speed: 90 }, harmful: false }),
  marked: status({ taken: 150, traits: ['exposed'] }),
  guarded: status({ taken: 50, traits: ['steadfast'], harmful: false }),
  glowing: status({ light: 1 }),
  stunned: status({ traits: ['stunned'] }),
  taunted: status({ traits: ['taunted'] }),
  braced: status({ traits: ['retaliates'], harmful: false }),
});

export const SKILLS = DATA_SCHEMAS.skills.parse({
  strike: skill([1, 1], [damage]),
  'shield-bash': skill(
    [1, 1],
    [
      { kind: 'damage', power: 50 },
      { kind: 'push', tiles: 2 },
    ],
    { cooldown: 1 },
  ),
  bow: skill([2, 4], [damage]),
  pierce: skill([1, 4], [damage], { shape: 'line', cooldown: 2 }),
  gale: skill([1, 4], [{ kind: 'push' }], { shape: 'line' }),
  ember: skill([1, 2], [damage]),
  mend: skill([0, 3], [{ kind: 'heal', amount: 10 }], { affects: 'allies', cooldown: 1 }),
  thunder: skill([1, 4], [damage, { kind: 'push' }], { shape: 'cross' }),
});

function fighter(name, skills, stats = {}, more = {}) {
  return {
    name,
    figure: name,
    skills,
    stats: { health: 20, attack: 8, defence: 0, speed: 10, move: 3, ...stats },
    ...more,
  };
}

export const HEROES = DATA_SCHEMAS.heroes.parse({
  warden: fighter('warden', ['strike', 'shield-bash']),
  ranger: fighter('ranger', ['bow', 'pierce']),
  lamplighter: fighter('lamplighter', ['ember', 'mend'], {}, { light: 2 }),
  stormcaller: fighter('stormcaller', ['thunder', 'gale']),
});

export const FOES = DATA_SCHEMAS.foes.parse({
  goblin: fighter('goblin', ['strike']),
  archer: fighter('archer', ['bow']),
  ogre: fighter('ogre', ['strike'], { health: 40, defence: 4 }),
  shade: fighter('shade', ['strike'], {}, { gloam: true }),
});
