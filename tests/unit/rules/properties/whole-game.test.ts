import fc from 'fast-check';
import { expect, test } from 'vitest';
import { highest } from '../../../../src/rules/best.ts';
import { copy } from '../../../../src/rules/copy.ts';
import { DIFFICULTIES } from '../../../../src/rules/state.ts';
import { add, scale } from '../../../../src/rules/vector.ts';
import { findStart } from '../../../../src/rules/world/find-start.ts';
import { floorFrom, nodePlace, nodeUnder, ring } from '../../../../src/rules/world/lattice.ts';
import { content, freshWorlds, playSmall, worlds } from '../support/small-game.ts';
import { at } from '../support/drawing.ts';
import { everyGoal, flawsOfField } from '../support/flaws.ts';
import { forAll } from '../support/for-all.ts';
import { doNothing, Play } from '../support/play.ts';

const offsets = fc.record({ x: fc.integer({ min: -6, max: 6 }), y: fc.integer({ min: -6, max: 6 }) });
const encounters = fc.constantFrom(...Object.keys(content.encounters));
const LARGEST = highest(Object.keys(content.encounters), (id) => content.encounters[id].foes.length);
const maps = fc.constantFrom(...content.maps.keys());

/** Anywhere that can be walked to, on a node or between nodes. */
const walkablePlaces = maps.chain((map) => {
  const { terrain } = worlds.get(map);
  const nodes = floorFrom(terrain, nodeUnder(terrain, findStart(worlds.get(map)).position), Infinity);
  return fc.tuple(fc.noBias(fc.nat(nodes.length - 1)), offsets).map(([index, { x, y }]) => {
    const node = nodePlace(terrain, nodes[index]);
    const beside = { x: node.x + x, y: node.y + y };
    return { map, position: terrain.isClear(node, beside) ? beside : node };
  });
});

const meetings = fc.record({
  start: walkablePlaces,
  facing: fc.constantFrom('up', 'down', 'left', 'right'),
  encounter: encounters,
  goal: fc.constantFrom(...everyGoal(Object.keys(content.foes)[0])),
  difficulty: fc.constantFrom(...DIFFICULTIES),
});

function meet({ facing, encounter, goal, ...options }) {
  const play = playSmall(options);
  if (goal) {
    const changed = { ...content.encounters[encounter], goal, arena: undefined };
    play.game = { ...play.game, content: { ...content, encounters: { ...content.encounters, [encounter]: changed } } };
  }
  // With its own foe about, an encounter would be fought where that stands.
  const place = play.state.places[options.start.map];
  place.entities = place.entities.filter(({ foe }) => foe?.encounter !== encounter);
  play.leader.facing = facing;
  play.do({ type: 'start-battle', encounter });
  return play;
}

test('a battle begun anywhere, for any goal, makes a sound field', () =>
  forAll(300, meetings, (meeting) => expect(flawsOfField(meet(meeting))).toEqual([])));

test('a battle begun in a pocket behind a shut gate makes a sound field', () => {
  const pockets = [...content.maps.keys()].flatMap((map) =>
    worlds.get(map).layout.entities.flatMap(({ gate, position }) => (gate ? { map, position } : [])),
  );
  expect(pockets).not.toEqual([]);
  for (const { map, position } of pockets) {
    const { terrain } = worlds.get(map);
    for (const step of ring(at(0), 2)) {
      const start = { map, position: add(position, scale(step, terrain.tile)) };
      if (!terrain.fits(start.position)) continue;
      const play = meet({ start, facing: 'down', encounter: LARGEST, goal: { kind: 'rout' } });
      expect(flawsOfField(play)).toEqual([]);
    }
  }
});

test('a battle begun anywhere ends, and leaves the party on floor', () =>
  forAll(40, meetings, (meeting) => {
    const play = meet(meeting);
    play.must({ type: { victory: 'claim-victory', defeat: 'retreat' }[play.fight()] ?? 'withdraw' });
    if (play.doing === 'travelling') play.arrived();
    expect(play.state.party.filter(({ position }) => !play.terrain.fits(position))).toEqual([]);
  }));

test('on Hard, a party that only ends its turns is routed, wherever it stands', () =>
  forAll(30, meetings, (meeting) => {
    const play = meet({ ...meeting, goal: { kind: 'rout' }, difficulty: 'hard' });
    expect(play.fight(doNothing)).toBe('defeat');
  }));

/** Stretches of sensible play, to get somewhere, between commands that may be illegal. */
const whims = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: 1, max: 150 }) },
  offsets.map((direction) => ({ type: 'steer', direction })),
  offsets.map(({ x, y }) => ({ type: 'walk-to', place: { x: x * 100, y: y * 50 } })),
  fc
    .constantFrom(
      'interact',
      'continue',
      'end-turn',
      'undo-move',
      'flee',
      'withdraw',
      'retry-battle',
      'retreat',
      'refresh',
    )
    .map((type) => ({ type })),
  encounters.map((encounter) => ({ type: 'start-battle', encounter })),
);

test('one seed and one list of commands give one state, though it be saved and loaded at any point', () =>
  forAll(
    12,
    fc.tuple(fc.integer(), maps, fc.array(whims, { minLength: 25, maxLength: 40 }), fc.integer({ min: 1, max: 25 })),
    ([seed, map, script, saveEvery]) => {
      const first = playSmall({ seed, start: { map } });
      const commands = script.flatMap((whim) =>
        Array.from({ length: typeof whim === 'number' ? whim : 1 }, () => {
          const command = typeof whim === 'number' ? first.autopilotsCommand() : whim;
          return { command, outcome: JSON.stringify(first.do(command)) };
        }),
      );
      const second = new Play({ ...playSmall({ seed, start: { map } }).game, worlds: freshWorlds() });
      const outcomes = commands.map(({ command }, index) => {
        if (index % saveEvery === 0) second.game = { ...second.game, state: copy(second.state) };
        return JSON.stringify(second.do(copy(command)));
      });
      expect(outcomes).toEqual(commands.map(({ outcome }) => outcome));
      expect(second.state).toStrictEqual(first.state);
    },
  ));
