import { gzipSync, strToU8 } from 'fflate';
import { newGame } from '../../../../src/rules/new-game.ts';
import { Recorder } from '../../../../src/rules/recording/recorder.ts';
import { RecordingFault } from '../../../../src/rules/recording/recording-fault.ts';
import { readRecording, writeRecording } from '../../../../src/rules/recording/recording-file.ts';
import { Replay } from '../../../../src/rules/recording/replay.ts';
import { crc32 } from '../../../../src/tiled/data/checksums.ts';
import { drawnMap } from '../support/drawn-map.ts';
import { gameOf } from '../support/game-on.ts';
import { Play } from '../support/play.ts';

export const THINGS = {
  m: { type: 'Person', person: 'maud' },
  c: { type: 'Chest', gold: 5 },
  d: { type: 'Door', map: 'cave' },
};

export const FIELD = `
  . . . . . . . . .
  . @ . . m . c . d
  . . . . . . . . .
  . . . # . . . . .
  . . . . . . . . .`;

export const INK = '== maud\nmaud: Hello.\n+ [Gold?]\n  ~ give_gold(3)\n  Here.\n+ [Bye]\n- -> END';

/** A field with a door to a cave, and an attic that nothing leads to. Each call reads it afresh. */
export const smallGame = ({ maps = {}, ...written } = {}) =>
  gameOf(
    {
      'maps/field.tmj': drawnMap(FIELD, { things: THINGS }),
      'maps/cave.tmj': drawnMap('. . . .\n. @ . .\n. . . .'),
      'maps/attic.tmj': drawnMap('@ . .'),
      ...maps,
    },
    { ink: INK, ...written, game: { start: { map: 'field' }, ...written.game } },
  );

export class RecordedPlay extends Play {
  readonly recorder: Recorder;

  constructor(game, limits?) {
    super(game);
    this.recorder = new Recorder(game, limits);
  }

  override do(command) {
    const outcome = this.recorder.apply(command);
    this.told.push(...outcome.messages);
    return outcome;
  }

  /** Plays on as the autopilot would, for as long as a battle lasts. */
  seeBattleOut() {
    while (this.doing === 'fighting') this.must(this.autopilotsCommand());
    return this;
  }
}

/** A new game that has yet to arrive. */
export async function recordedPlay({ seed = 1, limits, ...written } = {}) {
  const { content, worlds } = await smallGame(written);
  return new RecordedPlay({ content, worlds: await worlds.loadAll(), state: newGame(content, { seed }) }, limits);
}

/** It talks, opens the chest, fights and goes through the door. */
export async function shortRun(written = {}) {
  const play = (await recordedPlay(written)).arrived().approach('talker');
  play.must({ type: 'continue', choice: 0 }).must({ type: 'skip' }).approach('container');
  play.must({ type: 'start-battle', encounter: 'goblin' }).seeBattleOut();
  if (play.doing === 'travelling') play.arrived();
  return play.walkTo(1, 1).walkTo(8, 1).arrived().wait(5);
}

/** Through a file, and on content that is read afresh. It gives the state at the end. */
export async function playBack(recording, written = {}) {
  const replay = await Replay.open(readRecording(writeRecording(recording)), await smallGame(written));
  replay.finish();
  return replay.state;
}

/** What is said of some work that must fail, and as a fault of the recording. */
export async function faultOf(work: () => unknown): Promise<string> {
  try {
    await work();
  } catch (error) {
    if (error instanceof RecordingFault) return error.message;
    throw error;
  }
  throw new Error('Nothing was at fault.');
}

/** A file with a sound header about any body, laid out as the manual says. */
export function framed(body: Uint8Array, version = 1) {
  const file = Buffer.concat([Buffer.from('LNTRNREC'), Buffer.alloc(12), body]);
  file.writeUInt32LE(version, 12);
  file.writeUInt32LE(body.length, 16);
  file.writeUInt32LE(crc32(file.subarray(12)), 8);
  return file;
}

export const gzipped = (text: string) => gzipSync(strToU8(text));
