import { expect, test } from 'vitest';
import { loadGame } from '../../../src/cli/load-game.ts';
import { Guide } from '../../../src/modes/explore/guide.ts';
import { newGame } from '../../../src/rules/new-game.ts';
import { add } from '../../../src/rules/vector.ts';
import { Catalogue } from '../../../src/services/catalogue.ts';
import { Play } from '../rules/support/play.ts';

const { content, worlds } = await loadGame('.');

function guidedOn(map: string) {
  const play = new Play({ content, worlds, state: newGame(content, { seed: 1, start: { map } }) }).arrived();
  const heard = [];
  const services = { catalogue: new Catalogue(() => undefined), announcer: { announce: (text) => heard.push(text) } };
  return { play, heard, guide: new Guide({ services, run: play.game }) };
}

test('a foe that gives chase is announced with its bearing', () => {
  const { play, heard, guide } = guidedOn('forest');
  const foe = play.the('foe');
  foe.position = add(play.leader.position, { x: 48, y: -16 });
  guide.hear({ type: 'spotted', entity: foe.id });
  expect(heard).toEqual(['Seen by Wolves on the road: 3 east, 1 north']);
});

test('the end of a walk is announced, and what is then in reach, once', () => {
  const { play, heard, guide } = guidedOn('village');
  play.do({ type: 'walk-to', place: add(play.the('lamp').position, { x: 0, y: 12 }) });
  play.wait(1200, () => guide.update());
  expect(heard).toEqual(['The party has stopped.', 'In reach: A lit lamp']);
});
