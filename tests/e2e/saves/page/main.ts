import { writeSave } from '../../../../src/rules/saves/save-file.ts';
import type { Save } from '../../../../src/rules/saves/save.ts';
import { SaveStore } from '../../../../src/services/saves/save-store.ts';

const KEYS = ['slot-1', 'auto-1'];

/** For each key, the number of the write that it holds, or what is wrong with it. */
async function read(game: string) {
  const entries = await new SaveStore(game).list();
  return Object.fromEntries(
    entries.map(({ key, newest }) => [key, newest.fault?.message ?? newest.save?.extras.count]),
  );
}

/** Writes without a break, and logs each write once the store has said that it is done. */
async function writeForEver(save: Save, from: number) {
  const store = new SaveStore(save.game);
  let seen = (await store.list())[0]?.revision ?? 0;
  for (let count = from; ; count++) {
    const key = KEYS[count % KEYS.length];
    // Chromium keeps a large value in a file apart, which is another way for a write to be torn.
    const picture = `data:image/jpeg;base64,${'A'.repeat(count % 3 === 0 ? 200_000 : 10_000)}`;
    const bytes = writeSave({ ...save, extras: { count } });
    seen = await store.write({ key, copy: { bytes, picture }, seen, playthrough: 'one' });
    console.log(`${key} ${count}`);
  }
}

const bare = { read, writeForEver };
Object.assign(window, { bare });

export type Bare = typeof bare;
