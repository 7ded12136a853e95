import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withBuilt } from '../../../scripts/lib/built.js';

async function stylesOf(preset: string) {
  const sheets: string[] = [];
  await withBuilt(preset, (folder) => {
    const names = readdirSync(join(folder, 'assets')).filter((name) => name.endsWith('.css'));
    sheets.push(...names.map((name) => readFileSync(join(folder, 'assets', name), 'utf8')));
  });
  return sheets.join();
}

test('a release has the very styles that the browser tests see', async () => {
  const tested = await stylesOf('test');
  expect(tested).toContain('border-image: none');
  expect((await stylesOf('release')) === tested).toBe(true);
});
