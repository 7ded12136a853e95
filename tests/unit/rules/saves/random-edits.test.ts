import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keptAside } from '../../../../src/rules/aside.ts';
import { withContents } from '../../../../src/rules/items/bag.ts';
import { hashOf } from '../../../../src/rules/recording/hash.ts';
import { forAll } from '../support/for-all.ts';
import { playVillage, reload, remove, rewrite, village } from './village.ts';
import { commandsFor, whimsIn } from './whims.ts';

const REMOVALS = {
  ...Object.fromEntries(['cave', 'field', 'arena', 'goblin', 'duel', 'stall', 'ember'].map((it) => [it, remove[it]])),
  ...Object.fromEntries(['sword', 'ruby', 'coat', 'tonic'].map((kind) => [kind, remove.item(kind)])),
  warden: remove.hero('warden'),
  affixes: (it) => (it.affixes = {}),
  quests: (it) => (it.quests = {}),
  stage: (it) => it.quests.errand?.stages.splice(1, 1),
};

const REWRITES = {
  reshape: rewrite('~ give_gold(1)', 'maud: Ahem.\n~ give_gold(1)'),
  reword: rewrite('Hello', 'Hail'),
  recruit: (it) => it.heroes.lamplighter && it.party.push('lamplighter'),
  toughen: (it) => (it.foes.ogre.stats.health += 5),
  regrow: (it) => (it.entities.herb.container.gold = 2),
};

/** Swaps two cells of a drawing, and may then paint over the first. So it moves, removes and walls in. */
function scramble(it, { map, from, to, paint }) {
  if (!it.maps[map]) return;
  const marks = it.maps[map].drawing.split('');
  const cells = [...marks.keys()].filter((at) => /[^\s@]/.test(marks[at]));
  const [one, other] = [cells[from % cells.length], cells[to % cells.length]];
  [marks[one], marks[other]] = [paint ?? marks[other], marks[one]];
  if (paint && from % 2) marks[other] = paint;
  it.maps[map].drawing = marks.join('');
}

const scrambles = fc.record({
  map: fc.constantFrom('field', 'cave'),
  from: fc.noBias(fc.nat(999)),
  to: fc.noBias(fc.nat(999)),
  paint: fc.constantFrom(undefined, '.', '#'),
});

const editions = fc.record({
  named: fc.subarray(Object.keys({ ...REMOVALS, ...REWRITES }), { maxLength: 6 }),
  scrambled: fc.array(scrambles, { maxLength: 20, size: 'max' }),
});

const editsOf = ({ named, scrambled }) => [
  ...named.map((name) => REMOVALS[name] ?? REWRITES[name]),
  ...scrambled.map((how) => (it) => scramble(it, how)),
];

const OPENINGS = {
  exploring: (play) => play.use('chest').use('herb').use('lamp'),
  talking: (play) => play.use('maud'),
  cutscene: (play) => play.use('maud').next().next(1).must({ type: 'tick' }),
  trading: (play) => play.use('maud').next().next(0),
  resting: (play) => play.goTo('cave').use('chest').use('lamp').use('lamp'),
  travelling: (play) => play.use('brazier').walkTo(11, 3),
  fighting: (play) => play.goTo('cave').use('lamp').wait(120).use('goblin'),
  summoned: (play) => play.wait(120).use('ogre'),
  arena: (play) => play.use('lamp').wait(120).use('ogre').arrived(),
};

const whims = whimsIn((await village()).content);
const lives = fc.record({
  opening: fc.noBias(fc.constantFrom(...Object.keys(OPENINGS))),
  chapters: fc.array(fc.tuple(editions, fc.array(whims, { maxLength: 5 })), { minLength: 1, maxLength: 3 }),
});

async function begin(opening: string) {
  const play = (await playVillage()).flag('asked');
  const sword = play.wear('sword', 'rare');
  play.must({ type: 'socket', gem: play.give('ruby').id, item: sword.id }).give('tonic');
  play.leader.hero.experience = 10;
  return OPENINGS[opening](play.must({ type: 'learn', hero: 'warden', skill: 'ember' }));
}

/** All that is the player's, in play or aside. */
function ownedIn(state): string[] {
  const aside = keptAside(state, 'items').flatMap(({ item, shop }) => (shop ? [] : item));
  const heroes = [...state.party, ...keptAside(state, 'heroes').map(({ hero }) => hero)];
  const places = Object.values(state.places);
  const traces = [...places.flatMap((it) => it.aside ?? []), ...keptAside(state, 'maps').flatMap((it) => it.traces)];
  const objects = [...places.flatMap(({ entities, away }) => [...entities, ...away]), ...traces];
  return [
    ...withContents([...heroes, ...state.bag, ...aside]).map(({ id, item }) => `${id} ${hashOf({ item })}`),
    ...heroes.flatMap(({ id, hero }) => hero.learned.map((skill) => `${id} knows ${skill}`)),
    ...[...state.lamps, ...keptAside(state, 'lamps')].map(({ id }) => `knows lamp ${id}`),
    ...objects.flatMap(({ id, on, spawnedBy }) => (on && !spawnedBy ? `${id} is on` : [])),
    ...places.flatMap(({ gone }) => gone.map((id: string) => `${id} is beaten`)),
    ...traces.flatMap(({ id, beaten }) => (beaten ? `${id} is beaten` : [])),
    ...state.flags,
    ...Object.keys(state.quests),
  ];
}

async function reloadSoundly(before, edits) {
  const play = await reload(before, ...edits);
  const owned = ownedIn(play.state);
  expect(owned).toEqual(expect.arrayContaining(ownedIn(before.state)));
  expect(owned).toEqual([...new Set(owned)]);
  expect(play.state.gold).toBeGreaterThanOrEqual(before.state.gold);
  expect(play.report.join()).not.toMatch(/[{}]|undefined/);
  if (play.doing !== 'travelling') {
    expect(play.state.party.filter(({ position }) => !play.terrain.fits(position))).toEqual([]);
  }
  // All that there was to mend has been mended.
  const again = await reload(play, ...edits);
  expect([again.state, again.changes]).toEqual([play.state, []]);
  return play;
}

test(
  'whatever is edited under a save, it loads, nothing of the player’s is lost or doubled, and play goes on',
  () =>
    forAll(40, lives, async ({ opening, chapters }) => {
      let play = await begin(opening);
      for (const [edition, script] of chapters) {
        play = await reloadSoundly(play, editsOf(edition));
        expect(play.do(play.autopilotsCommand()).refusal ?? 'no-way').toBe('no-way');
        for (const whim of script) for (const command of commandsFor(play, whim)) play.do(command);
      }
      const { state } = await reloadSoundly(play, []);
      const waiting = Object.keys(state.aside ?? {}).filter((shelf) => shelf !== 'heroes');
      expect([waiting, Object.values(state.places).flatMap(({ aside = [] }) => aside)]).toEqual([[], []]);
    }),
  300_000,
);
