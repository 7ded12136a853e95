import { expect, test } from 'vitest';
import { writeSave } from '../../../../src/rules/saves/save-file.ts';
import { takeSave } from '../../../../src/rules/saves/save.ts';
import { entryFrom } from '../../../../src/services/saves/entry.ts';
import { Saves } from '../../../../src/services/saves/saves.ts';
import { recordedPlay } from '../../rules/recording/support.ts';

const save = takeSave((await recordedPlay()).arrived().game, { playMs: 5, savedAt: 6, extras: {} });
const good = { bytes: writeSave(save) };
const read = (value: unknown, key = 'auto-1') => entryFrom(key, value, save.game);

test.each([null, 'junk', {}, { newest: 7 }, { newest: { bytes: new Uint8Array(9) } }])('%j is damaged', (value) => {
  expect(read(value)).toMatchObject({ newest: { fault: { kind: 'damaged' } }, fallback: undefined });
});

test('damage to one field costs none of the others', () => {
  const entry = read({ revision: 'x', newest: { ...good, picture: 'https://elsewhere.test/' } });
  expect(entry.newest).toMatchObject({ save, picture: undefined });
  expect(read({ newest: null, previous: good }).fallback?.save).toEqual(save);
});

test("only a playthrough's newest autosave is written on after it is loaded", () => {
  const saves = new Saves(() => undefined);
  const kept = (key: string, revision: number) => read({ revision, playthrough: 'p', newest: good }, key);
  saves.entries = [kept('slot-1', 3), kept('auto-2', 2), kept('auto-1', 1)];
  const lineages = saves.entries.map((entry) => saves.sourceOf(entry)?.lineage);
  expect(lineages).toEqual([undefined, 'auto-2', undefined].map((key) => ({ playthrough: 'p', seen: 2, key })));
});

test('in place of a damaged save, the later is offered of the one that it replaced and the next', () => {
  const saves = new Saves(() => undefined);
  const at = (savedAt: number) => ({ bytes: writeSave({ ...save, summary: { ...save.summary, savedAt } }) });
  const offered = (previous: number) => {
    saves.entries = [read({ previous: at(previous) }, 'slot-1'), read({ newest: at(5) })];
    return saves.lastGood?.copy.save.summary.savedAt;
  };
  expect([offered(1), offered(9)]).toEqual([5, 9]);
});
