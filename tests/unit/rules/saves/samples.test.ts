import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { nameOf } from '../../../../src/rules/items/properties.ts';
import { readSave, SAVE_ENVELOPE } from '../../../../src/rules/saves/save-file.ts';
import { frozenGame, sampleAt, SCENES } from './samples.ts';
import { ABOUT, load } from './support.ts';

const VERSIONS = Array.from({ length: SAVE_ENVELOPE.version }, (_, index) => index + 1);

describe.each(VERSIONS)('a save of version %i', (version) => {
  const bytes = (scene: string) => readFileSync(sampleAt(version, scene));
  const open = async (scene: string) => load(bytes(scene), await frozenGame());

  test.each(Object.keys(SCENES))('%s has all that the party had', async (scene) => {
    const { summary, extras } = readSave(bytes(scene), 'test');
    expect([summary.playMs, summary.leader, extras]).toEqual([ABOUT.playMs, 'warden', ABOUT.extras]);
    const { game, state, leader, changes } = await open(scene);
    const [sword] = leader.contents;
    // A later release's rules may play the log otherwise.
    expect(changes.filter((change) => change !== 'rewinds-lost')).toEqual([]);
    expect([nameOf(game, sword), sword.contents[0].kind]).toEqual(['Keen sword of Embers', 'ruby']);
    expect([state.quests.errand.stages, state.lamps[0].label]).toEqual([['ask', 'fetch'], 'Field lamp']);
    expect(state.places.field.entities.flatMap(({ name, on }) => (on ? name : []))).toEqual(['chest', 'lamp', 'herb']);
  });

  test('exploring walks on, and a beaten foe stays beaten', async () => {
    const play = await open('exploring');
    expect([play.state.beaten, play.wait(10).goTo('cave').named('goblin')]).toEqual([{ goblin: 1 }, undefined]);
  });

  test('talking goes on from its choice', async () => {
    const play = await open('talking');
    expect(play.state.activity.line.choices).toEqual(['Wares', 'A favour']);
    expect(play.next(1).must({ type: 'skip' }).bag).toEqual(['key']);
  });

  test('in mid-battle is fought to its end, and leaves the arena', async () => {
    const play = await open('battle');
    expect([play.state.map, play.state.activity.rewinds]).toEqual(['ring', 1]);
    play.win();
    expect(play.must({ type: 'claim-victory' }).arrived().named('ogre')).toBeUndefined();
  });
});
