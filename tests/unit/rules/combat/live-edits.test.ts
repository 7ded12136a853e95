import { describe, expect, test } from 'vitest';
import { copy } from '../../../../src/rules/copy.ts';
import { FOES, HEROES, skillOf, SKILLS } from '../support/cast.ts';
import { fightOn, MEADOW, withEncounter } from '../support/fight-on.ts';
import { edit } from '../support/game-on.ts';

const END = { type: 'end-turn' };
const goblin = (more = {}, stats = {}) => ({
  foes: { ...FOES, goblin: { ...FOES.goblin, ...more, stats: { ...FOES.goblin.stats, ...stats } } },
});
const save = (play, options = {}, encounter = {}) => edit(play, MEADOW, withEncounter(encounter, options));
const foeOf = ({ battle }) => battle.units.at(-1);

describe('an edit in mid-battle', () => {
  test.each([
    [30, 25],
    [3, 1],
  ])('of health to %i keeps a wound of 5 and fells nobody', async (health, left) => {
    const play = await fightOn(MEADOW);
    Object.assign(foeOf(play), { health: 15, lowest: 15 });
    await save(play, goblin({}, { health }));
    expect(foeOf(play).health).toBe(left);
  });

  test('of a skill holds at once, and when the battle is tried again', async () => {
    const play = await fightOn(MEADOW);
    await save(play, { skills: { ...SKILLS, strike: skillOf({ range: [1, 9] }) } });
    const strike = { type: 'use-skill', skill: 'strike', target: foeOf(play).cell };
    expect(foeOf(play.must(strike).must({ type: 'retry-battle' }).must(strike)).health).toBe(12);
  });

  test('is not undone with a move', async () => {
    const play = (await fightOn(MEADOW)).must({ type: 'move', to: { x: 2, y: 1 } });
    await save(play, goblin({}, { attack: 1 }));
    expect(foeOf(play.must({ type: 'undo-move' })).stats.attack).toBe(1);
  });

  test('cannot be rewound past, though what follows can be rewound', async () => {
    const play = (await fightOn(MEADOW)).must(END).must(END);
    await save(play, goblin({}, { attack: 1 }));
    const edited = copy(play.battle);
    expect(play.must(END).refusalOf({ type: 'rewind', turns: 2 })).toBe('nothing-there');
    expect(play.must({ type: 'rewind', turns: 1 }).battle).toEqual(edited);
  });

  test('of something else leaves the battle and its rewinds alone', async () => {
    const play = (await fightOn(MEADOW)).must(END);
    const before = copy(play.state.activity);
    await save(play, { game: { title: 'Another' } });
    expect(play.state.activity).toEqual(before);
  });

  test('reaches foes who have yet to arrive', async () => {
    const waves = [{ round: 2, foes: ['goblin'] }];
    const play = await fightOn(MEADOW, { waves });
    await save(play, goblin({}, { health: 7 }), { waves });
    expect(foeOf(play.must(END).must(END))).toMatchObject({ name: 'goblin B', health: 7 });
  });

  test('keeps a foe in the phase that it has come to', async () => {
    const phases = [{ below: 50, says: 'Grr.', skills: ['bow'] }];
    const play = await fightOn(MEADOW, {}, goblin({ phases }));
    Object.assign(foeOf(play), { health: 20, lowest: 5, skills: ['bow'], phases: [] });
    await save(play, goblin({ phases }, { attack: 1 }));
    expect(foeOf(play)).toMatchObject({ skills: ['bow'], phases: [], stats: { attack: 1 } });
  });

  test('that takes a field away takes it from the unit', async () => {
    const play = await fightOn(
      MEADOW,
      {},
      { ...goblin({ temperament: 'wary', role: 'Scout' }), temperaments: { wary: {} } },
    );
    await save(play);
    expect([foeOf(play).temperament, foeOf(play).role]).toEqual([undefined, undefined]);
  });

  test('of the goal makes no leader in a battle that has none', async () => {
    const play = await fightOn(MEADOW);
    await save(play, {}, { goal: { kind: 'leader' } });
    expect([play.battle.goal.kind, foeOf(play).part]).toEqual(['rout', undefined]);
  });
});

describe('a lantern', () => {
  const options = { party: ['lamplighter', 'warden'], values: { ambient: '#ff202040' } };
  const lights = ({ battle }) => battle.units.slice(0, 2).map(({ light }) => light);

  test('follows an edit of its radius', async () => {
    const play = await fightOn(MEADOW, {}, options);
    await save(play, { ...options, heroes: { ...HEROES, lamplighter: { ...HEROES.lamplighter, light: 4 } } });
    expect(lights(play)).toEqual([4, 0]);
  });

  test('that has changed hands is not handed back by an edit', async () => {
    const play = await fightOn(MEADOW, {}, options);
    const target = { x: 1, y: 0 };
    play.must({ type: 'use-skill', skill: '@set-lantern', target }).must(END).must({ type: 'move', to: target });
    await save(play, { ...options, ...goblin({}, { attack: 1 }) });
    expect(lights(play)).toEqual([0, 2]);
  });
});
