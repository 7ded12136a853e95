import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { forecast } from '../../../../src/rules/combat/forecast.ts';
import { checkSkill } from '../../../../src/rules/content/check-skill.ts';
import { skill as skillSchema } from '../../../../src/rules/content/definitions/skills.ts';
import { tweaks as tweaksSchema } from '../../../../src/rules/content/definitions/tweaks.ts';
import { phrasesOfGame } from '../../../../src/rules/content/languages/game-phrases.ts';
import { PhraseBook } from '../../../../src/rules/content/languages/phrase-book.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { wholeBattle } from '../../../../src/rules/saves/schema/battle.ts';
import { tweakSkill } from '../../../../src/rules/stats/tweak-skill.ts';
import { skillAsWielded } from '../../../../src/rules/stats/worn-tweaks.ts';
import { data } from '../check/small-game.ts';
import { problemsWith } from '../check/support.ts';
import { playBack, recordedPlay } from '../recording/support.ts';
import { ARMOURY, attack, item, ITEMS, playArmed } from '../support/armoury.ts';
import { HEROES, skillOf, SKILLS } from '../support/cast.ts';
import { fightOn, MEADOW, withEncounter } from '../support/fight-on.ts';
import { forAll } from '../support/for-all.ts';
import { edit } from '../support/game-on.ts';

const tweak = (changes, skills = { is: 'strike' }) => ({ says: 'It differs.', skills, ...changes });
const withPike = (tweaks, more = {}) => ({
  party: ['warden'],
  items: { pike: item('pike', { slot: 'weapon', tweaks, ...more }) },
});
const fightWith = (tweaks, more = {}) =>
  fightOn(MEADOW, {}, { ...withPike(tweaks, more), before: (play) => play.wear('pike') });
const foeOf = ({ units }) => units.at(-1);
const atFoe = (play, skill = 'strike@warden') => ({ type: 'use-skill', skill, target: foeOf(play.battle).cell });

describe('a tweak', () => {
  const bash = SKILLS['shield-bash'];
  const push = (tiles) => ({ kind: 'push', tiles });

  test.each([
    [{ range: 2 }, { range: [1, 3] }],
    [{ range: -5 }, { range: [1, 1] }],
    [{ range: 20 }, { range: [1, 20] }],
    [{ nearest: 3 }, { range: [3, 3] }],
    [{ cooldown: -4 }, { cooldown: 0 }],
    [{ power: 150, tiles: -9 }, { effects: [{ power: 75 }, push(1)] }],
    [{ effects: [push(4)], tiles: 1 }, { effects: [{ power: 50 }, push(3), push(4)] }],
    ...[{ shape: 'wall' }, { element: 'fire' }, { lobbed: true }, { announced: true }].map((it) => [it, it]),
  ])('of %j gives %j', (changes, result) => expect(tweakSkill(bash, tweak(changes))).toMatchObject(result));

  test('reaches into a trap', () => {
    const snare = skillOf({
      effects: [{ kind: 'trap', effects: [{ kind: 'damage' }, { kind: 'status', status: 'rooted' }] }],
    });
    expect(tweakSkill(snare, tweak({ power: 120, turns: 1 })).effects[0].effects).toMatchObject([
      { power: 120 },
      { turns: 3 },
    ]);
  });

  test('is passed over where it would change nothing, or leave a skill that cannot work', () => {
    const stamp = skillOf({ range: [0, 0], shape: 'square' });
    expect(tweakSkill(stamp, tweak({ shape: 'line' }))).toBe(stamp);
    expect(tweakSkill(stamp, tweak({ cooldown: -1 }))).toBe(stamp);
  });

  test.each([
    [{ says: '-' }, 'changes nothing'],
    [{ says: '-', range: 1 }, 'a filter for the skills'],
    [tweak({ effects: [{ kind: 'summon', creature: 'goblin' }] }), 'cannot summon'],
    [tweak({ effects: [{ kind: 'status', status: 'sleepy' }] }), 'sleepy'],
  ])('such as %j is an error from check', async (written, cause) => {
    const items = { pike: item('pike', { icon: 'stick', slot: 'weapon', tweaks: [written] }) };
    expect(await problemsWith(data({ items }))).toContainEqual(expect.stringMatching(`^error: .*items.json.*${cause}`));
  });

  test('or any pile of them leaves a skill that works, and that a save can hold', () => {
    const shift = fc.integer({ min: -20, max: 20 });
    const changes = fc.record(
      {
        range: shift,
        nearest: fc.nat(20),
        cooldown: shift,
        power: fc.nat(1000),
        tiles: shift,
        turns: shift,
        shape: fc.constantFrom(...skillSchema.shape.shape.unwrap().options),
        affects: fc.constantFrom('foes', 'allies', 'everyone'),
        effects: fc.constantFrom([{ kind: 'leap' }], [{ kind: 'swap', self: true }], [{ kind: 'pull' }]),
      },
      { requiredKeys: ['range'] },
    );
    return forAll(500, fc.tuple(fc.constantFrom(...Object.values(SKILLS)), fc.array(changes)), ([skill, pile]) => {
      const tweaked = tweaksSchema.parse(pile.map((it) => tweak(it))).reduce(tweakSkill, skill);
      expect([skillSchema.parse(tweaked), checkSkill(tweaked)]).toEqual([tweaked, []]);
    });
  });

  test('is translated apart from the description that it joins', async () => {
    const { game, battle } = await fightWith([tweak({ range: 1 })]);
    const book = new PhraseBook(Object.entries({ '-': 'Golpe.', 'It differs.': 'Cambia.' }));
    expect(phrasesOfGame(game.content, [], [])).toContain('It differs.');
    expect(book.translate(battle.skills['strike@warden'].description)).toBe('Golpe.\nCambia.');
  });
});

test('tweaks come from a base, its affix, its gems and their pattern, and each counts once', async () => {
  const further = (range) => ({ tweaks: [tweak({ range })] });
  const play = await playArmed({
    items: { ...ITEMS, sword: { ...ITEMS.sword, ...further(1) }, ruby: { ...ITEMS.ruby, gem: further(4) } },
    affixes: { keen: { ...ARMOURY.affixes.keen, ...further(2) } },
    patterns: { twins: { name: 'Twins', gems: ['ruby', 'ruby'], ...further(8) } },
  });
  const gain = () => skillAsWielded(play.game, play.leader, 'strike').range[1] - 1;
  play.give('sword', 'fine');
  expect(gain()).toBe(0);
  const sword = play.wear('sword', 'fine');
  const setRuby = () => play.must({ type: 'socket', gem: play.give('ruby').id, item: sword.id }) && gain();
  expect([gain(), setRuby(), setRuby()]).toEqual([3, 7, 15]);
});

describe('in battle, a tweaked skill', () => {
  const FAR = [tweak({ range: 9, cooldown: 2 })];

  test("is its wearer's alone", async () => {
    const { battle } = await fightWith(FAR);
    expect(battle.units.map(({ skills }) => skills)).toEqual([['strike@warden', 'shield-bash'], ['strike']]);
    expect(battle.skills.strike).toEqual(SKILLS.strike);
  });

  test('lands as forecast, with the modifiers of the plain one, and can be rewound', async () => {
    const play = await fightWith(FAR, { modifiers: [attack(3, { skills: { is: 'strike' } })] });
    const [opening, { after }] = [copy(play.battle), forecast(play.battle, [atFoe(play)])];
    expect([foeOf(after).health, foeOf(play.must(atFoe(play)).battle).health]).toEqual([9, 9]);
    expect(play.must({ type: 'end-turn' }).must({ type: 'rewind', turns: 1 }).battle).toEqual(opening);
  });

  test('is used by the AI', async () => {
    const play = await fightWith([tweak({ range: 9, power: 1000 })]);
    expect([play.fight(), play.heard('skill-used').map(({ skill }) => skill)]).toEqual(['victory', ['strike@warden']]);
  });

  test('is saved whole', async () => {
    const play = await fightWith(FAR);
    const saved = copy(play.must(atFoe(play)).battle);
    expect(wholeBattle.parse(saved)).toEqual(saved);
  });

  test('is played again by a recording', async () => {
    const written = { ...withPike(FAR), heroes: { warden: { ...HEROES.warden, equipment: ['pike'] } } };
    const play = (await recordedPlay(written)).arrived().must({ type: 'start-battle', encounter: 'goblin' });
    expect(play.seeBattleOut().heard('skill-used')).toContainEqual(expect.objectContaining({ skill: 'strike@warden' }));
    expect(await playBack(play.recorder.run(), written)).toEqual(play.state);
  });

  test('keeps its cooldown when the tweak is edited away', async () => {
    const play = await fightWith(FAR);
    await edit(play.must(atFoe(play)), MEADOW, withEncounter({}, withPike([])));
    expect(play.battle.units[0]).toMatchObject({ skills: ['strike', 'shield-bash'], cooldowns: { strike: 3 } });
  });
});

test('a tweak of light gives a lantern to a hero who has none', async () => {
  const { battle } = await fightWith([{ says: 'It shines.', light: 1.5 }]);
  expect(battle.units[0]).toMatchObject({ light: 1.5, skills: ['strike', 'shield-bash'] });
});

test('definitions without tweaks gain no field, which would part a game from its recordings', async () => {
  expect(JSON.stringify((await playArmed()).game.content)).not.toContain('tweaks');
});
