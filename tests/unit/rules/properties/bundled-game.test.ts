import fc from 'fast-check';
import { expect, test } from 'vitest';
import { copy } from '../../../../src/rules/copy.ts';
import { DIFFICULTIES } from '../../../../src/rules/state.ts';
import { findStart } from '../../../../src/rules/world/find-start.ts';
import { floorFrom, nodePlace, nodeUnder } from '../../../../src/rules/world/lattice.ts';
import { content, freshWorlds, playBundled, worlds } from '../support/bundled-game.ts';
import { forAll } from '../support/for-all.ts';
import { doNothing, Play } from '../support/play.ts';

const offsets = fc.record({ x: fc.integer({ min: -6, max: 6 }), y: fc.integer({ min: -6, max: 6 }) });
const encounters = fc.constantFrom(...Object.keys(content.encounters));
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
  difficulty: fc.constantFrom(...DIFFICULTIES),
});

function meet({ facing, encounter, ...options }) {
  const play = playBundled(options);
  // With its own foe about, an encounter would be fought where that stands.
  const place = play.state.places[options.start.map];
  place.entities = place.entities.filter(({ foe }) => foe?.encounter !== encounter);
  play.leader.facing = facing;
  play.do({ type: 'start-battle', encounter });
  return play;
}

test('a battle begun anywhere gives everyone a floor cell of their own, ends, and leaves the party on floor', () =>
  forAll(60, meetings, (meeting) => {
    const play = meet(meeting);
    const { terrain, battle } = play;
    const onFloor = battle.units.filter(({ cell }) => terrain.fits(terrain.centreOf(cell)));
    expect(new Set(onFloor.map(({ cell }) => `${cell.x},${cell.y}`)).size).toBe(battle.units.length);
    play.do({ type: play.fight() === 'victory' ? 'claim-victory' : 'retreat' });
    if (play.doing === 'travelling') play.arrived();
    expect(play.state.party.filter(({ position }) => !terrain.fits(position))).toEqual([]);
  }));

test('on Hard, a party that only ends its turns loses, wherever it stands', () =>
  forAll(30, meetings, (meeting) => expect(meet({ ...meeting, difficulty: 'hard' }).fight(doNothing)).toBe('defeat')));

/** Stretches of sensible play, to get somewhere, between commands that may be illegal. */
const whims = fc.oneof(
  { weight: 5, arbitrary: fc.integer({ min: 1, max: 150 }) },
  offsets.map((direction) => ({ type: 'steer', direction })),
  offsets.map(({ x, y }) => ({ type: 'walk-to', place: { x: x * 100, y: y * 50 } })),
  fc
    .constantFrom('interact', 'continue', 'end-turn', 'undo-move', 'retry-battle', 'retreat', 'refresh')
    .map((type) => ({ type })),
  encounters.map((encounter) => ({ type: 'start-battle', encounter })),
);

test('one seed and one list of commands give one state, though it be saved and loaded at any point', () =>
  forAll(
    12,
    fc.tuple(fc.integer(), maps, fc.array(whims, { minLength: 25, maxLength: 40 }), fc.integer({ min: 1, max: 25 })),
    ([seed, map, script, saveEvery]) => {
      const first = playBundled({ seed, start: { map } });
      const commands = script.flatMap((whim) =>
        Array.from({ length: typeof whim === 'number' ? whim : 1 }, () => {
          const command = typeof whim === 'number' ? first.autopilotsCommand() : whim;
          return { command, outcome: JSON.stringify(first.do(command)) };
        }),
      );
      const second = new Play({ ...playBundled({ seed, start: { map } }).game, worlds: freshWorlds() });
      const outcomes = commands.map(({ command }, index) => {
        if (index % saveEvery === 0) second.game = { ...second.game, state: copy(second.state) };
        return JSON.stringify(second.do(copy(command)));
      });
      expect(outcomes).toEqual(commands.map(({ outcome }) => outcome));
      expect(second.state).toStrictEqual(first.state);
    },
  ));
