import { readdirSync, readFileSync } from 'node:fs';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { CAST } from '../../../../src/art/figures/people/cast.ts';

const people = z
  .record(z.string(), z.object({ figure: z.string() }))
  .parse(JSON.parse(readFileSync('public/data/people.json', 'utf8')));

const pictureAt = (path: string) => decode(readFileSync(`public/art/${path}`));
const pixelsOf = (path: string) => Buffer.from(pictureAt(path).data).toString('latin1');

/** The groups of names that look the same. */
function twins(names: string[], lookOf: (name: string) => string): string[][] {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const look = lookOf(name);
    groups.set(look, [...(groups.get(look) ?? []), name]);
  }
  return [...groups.values()].filter((group) => group.length > 1);
}

test.each(Object.entries(people))('%s has a portrait', (_, { figure }) => {
  const { width, height } = pictureAt(`portraits/${figure}.png`);
  expect([width, height]).toEqual([32, 32]);
});

test.each(['figures', 'portraits'])('no two %s are the same picture', (folder) => {
  expect(twins(readdirSync(`public/art/${folder}`), (file) => pixelsOf(`${folder}/${file}`))).toEqual([]);
});

test('nobody is a recolour of somebody else', () => {
  const alphaOf = (id: string) => pictureAt(`figures/${id}.png`).data.filter((_, i) => i % 4 === 3);
  expect(twins(Object.keys(CAST), (id) => alphaOf(id).join())).toEqual([]);
});
