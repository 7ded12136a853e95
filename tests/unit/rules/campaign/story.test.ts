import { expect, test } from 'vitest';
import { endingOf } from '../../../../src/rules/quests/chapters.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { bossesOf } from '../../../support/campaign-run.ts';
import { content, playBundled, worlds } from '../support/bundled-game.ts';

const named = (play, name) => entitiesHere(play.state).find((it) => it.name === name);
const placed = [...content.maps.keys()].flatMap((id) => worlds.get(id).layout.entities);

test('the campaign has its chapters, people, quests, foes and bosses', () => {
  const people = new Set(placed.flatMap(({ talker }) => talker?.person ?? []));
  const foes = Object.values(content.encounters).flatMap((it) => [it, ...it.waves].flatMap((wave) => wave.foes));
  const tactics = [...new Set(foes)].map((id) => content.foes[id].skills.join());
  expect(people.size).toBeGreaterThanOrEqual(25);
  expect(Object.keys(content.quests).length).toBeGreaterThanOrEqual(12);
  expect(Object.keys(content.encounters).length).toBeGreaterThanOrEqual(25);
  expect(tactics.length).toBeGreaterThanOrEqual(23);
  expect(new Set(tactics).size).toBe(tactics.length);
  expect(bossesOf(content)).toHaveLength(3);
});

test('the leader sets out alone, and is not let out of the village so', () => {
  const play = playBundled();
  expect(play.state.party).toHaveLength(1);
  play.must({ type: 'walk-to', place: named(play, 'to-forest').position }).finishRoute();
  expect(play.must({ type: 'skip' }).state.party.map(({ id }) => id)).toEqual(['lamplighter', 'warden']);
});

function atTheHighBeacon(...flags) {
  const play = playBundled({ start: { map: 'summit' } }).flag('long-night-beaten', 'ansel-met', ...flags);
  const { id, position } = named(play, 'beacon');
  play.leader.position = { x: position.x, y: position.y + 28 };
  return play.must({ type: 'approach', entity: id }).finishRoute().must({ type: 'skip' });
}

test.each([
  [0, 'no shadow in the valley'],
  [1, 'night came home'],
  [2, 'lit at dusk'],
])('the last choice, answered %d, ends with “%s”', (choice, words) => {
  const play = atTheHighBeacon('stars-charted', 'letter-given').must({ type: 'continue', choice });
  expect(play.must({ type: 'skip' }).doing).toBe('finished');
  expect(endingOf(content, play.game)[0]).toContain(words);
});

test('the third ending has to be earned', () => {
  expect(atTheHighBeacon('stars-charted').state.activity.line.choices.join()).not.toContain('Share it');
});
