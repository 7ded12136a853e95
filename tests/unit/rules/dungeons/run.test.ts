import { expect, test } from 'vitest';
import { gameOn, newDelve } from '../../../../src/rules/dungeons/run.ts';
import { goalMarker } from '../../../../src/rules/quests/goal-marker.ts';
import { currentStages } from '../../../../src/rules/quests/stages.ts';
import { Recorder } from '../../../../src/rules/recording/recorder.ts';
import { readRecording, writeRecording } from '../../../../src/rules/recording/recording-file.ts';
import { Replay } from '../../../../src/rules/recording/replay.ts';
import { restore } from '../../../../src/rules/saves/restore.ts';
import { readSave, writeSave } from '../../../../src/rules/saves/save-file.ts';
import { takeSave } from '../../../../src/rules/saves/save.ts';
import { entitiesHere } from '../../../../src/rules/state.ts';
import { Atlas } from '../../../../src/rules/world/atlas.ts';
import { doNothing, Play } from '../support/play.ts';
import { content, files, worlds } from './bundled-delve.ts';
import { Delver } from './delver.ts';

const [key] = content.delve.keys;

async function onFloor(depth = 1, level?: number) {
  const game = gameOn(worlds, newDelve(worlds, { seed: 'ember', depth }, level));
  await worlds.load(game.state.map);
  return new Play(game).arrived();
}

const goalOf = ({ game }: Play) => currentStages(game).map(({ stage }) => stage.goal);
const placeOf = ({ state }: Play, name: string) => entitiesHere(state).find((it) => it.name === name).position;

function reloaded({ game }: Play) {
  const bytes = writeSave(takeSave(game, { playMs: 0, savedAt: 0, extras: {} }));
  return restore(readSave(bytes, content.game.id), content, new Atlas(files, content));
}

test("the whole party sets out at level 1, with the floor's goal and none of the campaign's story", async () => {
  const play = await onFloor();
  expect(play.state.party.map(({ id, hero }) => [id, hero.experience])).toEqual(
    content.game.party.map((id) => [id, 0]),
  );
  expect(play.state.chapters).toBeUndefined();
  expect(goalOf(play)).toEqual([key.goal]);
  expect(goalMarker(play.game).place).toEqual(placeOf(play, 'key-1'));
});

test("the Delve's rooms are not among the campaign's maps", () => {
  expect(content.rooms.size).toBeGreaterThanOrEqual(14);
  expect([...content.maps.values()].filter((path) => path.startsWith('maps/delve/'))).toEqual([]);
});

test('a run is saved, recorded and replayed across floors, and a key stays on its own', async () => {
  const play = await onFloor();
  const recorder = new Recorder(play.game);
  const delver = new Delver(gameOn(worlds, play.state), (command) => recorder.apply(command));
  const isKept = async () => expect(await reloaded(play)).toEqual({ state: play.state, changes: [] });

  await delver.playFloor(() => play.battle?.round === 2);
  await isKept();
  await delver.playFloor(() => play.bag.includes(key.item));
  expect(goalOf(play)).toEqual([content.delve.goal]);
  await isKept();
  await delver.playFloor();
  const onStairs = await reloaded(play);
  expect([onStairs.changes, onStairs.state.activity]).toEqual([[], play.state.activity]);
  await delver.playFloor(() => true);

  expect(delver.depth).toBe(2);
  expect(play.leader.hero.experience).toBeGreaterThan(0);
  expect([...play.bag, ...play.state.had]).not.toContain(key.item);
  expect(Object.keys(play.state.places)).toEqual([play.state.map]);
  expect(goalOf(play)).toEqual([key.goal]);
  await isKept();

  const recording = readRecording(writeRecording(recorder.run()));
  expect(recording.maps).toHaveLength(2);
  (await Replay.open(recording, { content, worlds: new Atlas(files, content) })).finish();
  const edited = { ...content, delve: { ...content.delve, plans: content.delve.plans.toReversed() } };
  await expect(Replay.open(recording, { content: edited, worlds: new Atlas(files, edited) })).rejects.toThrow(
    /delve\.json/,
  );
});

test('a lost battle can be rewound but not begun again, and to give it up ends the run', async () => {
  const play = (await onFloor(30)).must({ type: 'start-battle', encounter: 'delve-1' });
  expect(play.fight(doNothing)).toBe('defeat');
  expect(play.refusalOf({ type: 'retry-battle' })).toBe('not-now');
  play.must({ type: 'rewind', turns: 1 }).must({ type: 'retreat' });
  expect(play.doing).toBe('finished');
  expect(play.heard('game-finished')).toHaveLength(1);
});

test("the veil before the stairs lifts when the floor's boss falls", async () => {
  const play = await onFloor(5, 9);
  const veil = () => entitiesHere(play.state).find(({ gate }) => gate?.opensWhen);
  expect(veil().on).toBe(false);
  play.must({ type: 'start-battle', encounter: 'delve-boss' }).win().must({ type: 'claim-victory' });
  expect(veil().on).toBe(true);
});
