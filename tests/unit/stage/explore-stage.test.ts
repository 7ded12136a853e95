import { expect, test } from 'vitest';
import { worldOf } from '../../../src/rules/context.ts';
import { add } from '../../../src/rules/vector.ts';
import { objectsOf } from '../../../src/rules/world/read-layout.ts';
import { Cast } from '../../../src/stage/actors/cast.ts';
import { ExploreStage } from '../../../src/stage/explore-stage.ts';
import { Absences } from '../../../src/stage/map/absences.ts';
import { playOn } from '../rules/support/game-on.ts';

const things = {
  s: { type: 'Sign', name: 'sign', text: 'Hello', gid: 1, width: 16, height: 16, when: 'lit' },
  m: { type: 'Switch', flag: 'turned' },
  p: { type: 'Person', person: 'maud' },
};

async function staged(drawing: string, options = {}) {
  const play = await playOn(drawing, { things, conditions: { lit: { flag: 'lit' } }, ...options });
  const absences = new Absences(worldOf(play.game));
  const rig = { timeMs: 0, view: { x: 0, y: 0, width: 480, height: 270 }, lookAt: () => {} };
  const cast = new Cast({ find: (_, id) => id && { stature: 40 } }, rig, absences);
  const scenes = { map: { rig }, actors: { cast }, overlay: {}, markers: {}, atmosphere: {} };
  const stage = new ExploreStage(scenes, play.game, { play: () => {} });
  stage.draw();
  return { play, stage, absences, cast, ...scenes };
}

test('a tile object is drawn only while its condition holds', async () => {
  const { play, stage, absences } = await staged('@ . . s . m');
  const hidden = () => {
    stage.draw();
    return objectsOf(worldOf(play.game).map).flatMap(({ object }) => (absences.has(object) ? object.name : []));
  };
  expect(hidden()).toEqual(['sign']);
  play.flag('lit');
  expect(hidden()).toEqual([]);
  play.state.flags.length = 0;
  play.wait(1);
  expect(hidden()).toEqual(['sign']);
});

test('a person is prompted with speech and a switch with a hand, clear of its top', async () => {
  expect((await staged('@ p')).markers.bubbles).toMatchObject([{ kind: 'speech' }]);
  expect((await staged('@ m')).markers.bubbles).toMatchObject([{ kind: 'hand', stature: 40 }]);
});

test('a follower is seen through while in front of the thing in reach', async () => {
  const { play, stage, cast } = await staged('@ m\n. .', { party: ['warden', 'ranger'] });
  const follower = play.state.party[1];
  const alphaAt = (y: number) => {
    follower.position = add(play.the('lever').position, { x: 0, y });
    stage.draw();
    return cast.actors.get(follower.id).alpha;
  };
  expect(alphaAt(-8)).toBe(1);
  expect(alphaAt(8)).toBeLessThan(0.5);
  stage.dispose();
  expect(cast.actors.get(follower.id).alpha).toBe(1);
});

test('night on a dusky map is little darker than night anywhere, and a cave keeps its own dark', async () => {
  const greenAtNight = async (values: object) =>
    (await staged('@ .', { values, game: { clock: { startHour: 23 } } })).atmosphere.ambient.g;
  expect(await greenAtNight({ ambient: '#8a80b8', outdoors: true })).toBeGreaterThan((await greenAtNight({})) * 0.8);
  expect(await greenAtNight({ ambient: '#202030' })).toBe(0x20);
});
