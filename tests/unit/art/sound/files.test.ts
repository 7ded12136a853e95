import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test.each(['music', 'ambience'])('no file of %s is a copy of another', (folder) => {
  const names = readdirSync(`public/audio/${folder}`);
  const contents = names.map((name) => readFileSync(`public/audio/${folder}/${name}`, 'latin1'));
  expect(names.filter((_, index) => contents.indexOf(contents[index] ?? '') !== index)).toEqual([]);
});
