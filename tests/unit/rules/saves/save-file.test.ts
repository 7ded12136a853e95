import fc from 'fast-check';
import { gunzipSync, strFromU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { seal } from '../../../../src/rules/envelope.ts';
import { writeRecording } from '../../../../src/rules/recording/recording-file.ts';
import { restore } from '../../../../src/rules/saves/restore.ts';
import { SaveFault } from '../../../../src/rules/saves/save-fault.ts';
import { MOST_SAVE_BYTES, readSave, SAVE_ENVELOPE, writeSave } from '../../../../src/rules/saves/save-file.ts';
import { takeSave } from '../../../../src/rules/saves/save.ts';
import { recordedPlay } from '../recording/support.ts';
import { forAll } from '../support/for-all.ts';
import { ABOUT } from './support.ts';
import { playVillage } from './village.ts';

const play = (await playVillage()).use('maud').next().next(0).must({ type: 'leave' }).use('lamp').use('herb');
play.wear('sword', 'rare');
play.wait(120).use('goblin').must(play.autopilotsCommand());
const save = takeSave(play.game, ABOUT);
const bytes = writeSave(save);

const sealed = (body: unknown, version = SAVE_ENVELOPE.version) => seal({ ...SAVE_ENVELOPE, version }, body);

function altered(alter) {
  const body = structuredClone(save);
  alter(body);
  return sealed(body);
}

function faultOf(file: Uint8Array, migrations?): SaveFault {
  try {
    readSave(file, 'test', migrations);
  } catch (error) {
    if (error instanceof SaveFault) return error;
    throw error;
  }
  throw new Error('Nothing was at fault.');
}

describe('a save', () => {
  test('is read as it was written, and its body is gzipped JSON from byte 20', () => {
    expect(readSave(bytes, 'test')).toEqual(save);
    expect([strFromU8(bytes.subarray(0, 8)), JSON.parse(strFromU8(gunzipSync(bytes.subarray(20))))]).toEqual([
      'LNTRNSAV',
      save,
    ]);
  });

  test('says where, when and who', () => {
    expect(save.summary).toEqual({ place: 'The Field', playMs: 61_000, savedAt: 1.8e12, leader: 'warden', level: 1 });
  });

  test('shares nothing with the game that goes on', async () => {
    const going = await playVillage();
    const taken = takeSave(going.game, ABOUT);
    const before = structuredClone(taken);
    going.use('chest').use('herb').wear('sword');
    expect(taken).toEqual(before);
  });

  test('leaves out a figure that JSON cannot hold, and keeps any name', () => {
    const extras = { fastest: Infinity, constructor: 2, '李 🌙': 0.5 };
    const read = readSave(writeSave(takeSave(play.game, { ...ABOUT, extras })), 'test');
    expect(Object.entries(read.extras)).toEqual(Object.entries(extras).slice(1));
  });

  test('that could not be read back for its size is not written', () => {
    const huge = { ...save, knots: { knot: ' '.repeat(SAVE_ENVELOPE.limits.inflatedBytes) } };
    expect(() => writeSave(huge)).toThrow('The save inflates past the limit of 32 MB.');
  });
});

describe('a file is refused with the cause', () => {
  const padded = new Uint8Array(MOST_SAVE_BYTES + 1);
  padded.set(bytes);

  test.each([
    ['empty', new Uint8Array(), 'not-a-save', 'This is not a Lanternfall save.'],
    ['of text', Buffer.from('{"game":"test"}'), 'not-a-save', 'This is not a Lanternfall save.'],
    ['too large', padded, 'too-large', 'The save is larger than the limit of 4 MB.'],
    ['newer', sealed('anything at all', SAVE_ENVELOPE.version + 1), 'newer', 'It needs a newer Lanternfall.'],
    ['of version 0', sealed(save, 0), 'damaged', 'it is not as it was written'],
    ['of another game', sealed({ game: 'other' }), 'other-game', 'another game: "other", not "test".'],
  ])('when it is %s', (_, file, kind, words) => {
    expect(faultOf(file)).toMatchObject({ kind, message: expect.stringContaining(words) });
  });

  test('when it is a recording', async () => {
    const { kind, message } = faultOf(writeRecording((await recordedPlay()).arrived().recorder.run()));
    expect([kind, message]).toEqual(['not-a-save', expect.stringContaining('This is a recording')]);
  });

  test('when it is small but inflates past the limit', () => {
    const file = sealed(' '.repeat(SAVE_ENVELOPE.limits.inflatedBytes));
    expect([file.length < MOST_SAVE_BYTES, faultOf(file).key]).toEqual([true, 'save.fault.inflates']);
  });

  test('wherever it is cut short', () => {
    const causes = new Set([...bytes.keys()].slice(1).map((length) => faultOf(bytes.subarray(0, length)).key));
    expect([...causes]).toEqual(['save.fault.cut-short']);
  });

  test('whichever byte is changed, and is never taken for a newer one', () => {
    const kinds = new Set([...bytes.keys()].slice(8).map((at) => faultOf(bytes.with(at, bytes[at] ^ 4)).kind));
    expect([...kinds]).toEqual(['damaged']);
  });

  test('in the game’s own wording', () => {
    expect(faultOf(padded).describe((key, { most }) => `${key} ${most}`)).toBe('save.fault.too-large 4');
  });
});

describe('a sound checksum about a nonsense body is refused', () => {
  test.each([[null], [[]], [{}], [{ game: 'test' }], [{ game: '\u001b[2J' }]])('%j', (body) => {
    expect(faultOf(sealed(body))).toMatchObject({ kind: 'damaged', key: 'save.fault.nonsense' });
  });

  test.each([
    ['no party', ({ state }) => (state.party = [])],
    ['no such activity', ({ state }) => (state.activity.kind = 'dancing')],
    ['a party on no place', ({ state }) => (state.map = 'cave')],
    ['a hero beyond all maps', ({ state }) => (state.party[0].position.x = 1e300)],
    ['ink that is not ink', ({ state }) => (state.story = '{}')],
    ['a turn that is nobody’s', ({ state }) => (state.activity.battle.turn.unit = 'nobody')],
    ['a field without its tiles', ({ state }) => state.activity.opening.field.tiles.pop()],
    ['a skill that the battle lacks', ({ state }) => delete state.activity.opening.skills.strike],
    [
      'a phase whose status the battle lacks',
      ({ state }) => (state.activity.battle.units[0].phases = [{ below: 50, says: 'Grr.', status: 'lost' }]),
    ],
    ['a day that never comes', ({ summary }) => (summary.savedAt = 1e18)],
  ])('%s', (_, alter) => expect(faultOf(altered(alter)).key).toBe('save.fault.nonsense'));

  const pathsIn = (value, path = []) =>
    typeof value === 'object' && !path.includes('tiles')
      ? Object.entries(value).flatMap(([key, part]) => [[...path, key], ...pathsIn(part, [...path, key])])
      : [];
  const junk = fc.constantFrom(undefined, null, '', 'constructor', -1, 0.5, 1e9, true, [], {}, [[]]);

  test('or else loads: whatever part is replaced by junk, nothing but a fault is thrown', () =>
    forAll(250, fc.tuple(fc.noBias(fc.constantFrom(...pathsIn(save))), junk), async ([path, value]) => {
      const file = altered((body) => (path.slice(0, -1).reduce((part, key) => part[key], body)[path.at(-1)] = value));
      try {
        await restore(readSave(file, 'test'), play.game.content, play.game.worlds);
      } catch (error) {
        if (!(error instanceof SaveFault)) throw error;
      }
    }));
});

describe('migrations', () => {
  const noting = (step: number) => (body) => ({ ...body, extras: { steps: body.extras.steps * 10 + step } });
  const migrations = [noting(1), noting(2), noting(3)];

  test.each([
    [1, 12_123],
    [3, 123],
    [4, 12],
  ])('run in order from version %i to the latest', (version, steps) => {
    expect(readSave(sealed(save, version), 'test', migrations).extras).toEqual({ steps });
  });

  test('run before the body is judged', () => {
    const { extras, ...rest } = save;
    const rename = ({ totals, ...body }) => ({ ...body, extras: totals });
    expect(readSave(sealed({ ...rest, totals: extras }, 1), 'test', [rename])).toEqual(save);
  });

  test('decide which version is too new', () => {
    expect(faultOf(sealed(save, 5), migrations)).toMatchObject({ kind: 'newer', values: { version: 5, known: 4 } });
  });

  test('that throw at a body make it a damaged save', () => {
    expect(faultOf(sealed({ game: 'test' }, 1), migrations).kind).toBe('damaged');
  });
});
