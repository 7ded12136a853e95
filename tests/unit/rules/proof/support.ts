import { expect } from 'vitest';
import { checkGame } from '../../../../src/rules/check/check-game.ts';
import { BOUNDS } from '../../../../src/rules/proof/bounds.ts';
import { proveGame } from '../../../../src/rules/proof/prove.ts';
import { describeProof } from '../../../../src/rules/proof/report/describe-proof.ts';
import { MemoryFiles } from '../../../../src/tiled/memory-files.ts';
import { data, drawn, picture, SETTINGS, SMALL_GAME, thing } from '../check/small-game.ts';

export const item = (name: string, fields = {}) => ({ name, description: 'A thing.', icon: 'stick', ...fields });

export const named = (type: string, name: string, values = {}) => thing(type, values, { name });

/** An object that fills the cell in which it is drawn. */
export const filling = (type: string, name: string, values = {}) => ({ ...named(type, name, values), fills: true });

export function mapOf(rows: string[], cast = {}) {
  const map = JSON.parse(drawn(rows, cast));
  map.layers[1].objects = map.layers[1].objects.map(({ fills, ...object }) =>
    fills ? { ...object, x: object.x - 8, y: object.y - 8, width: 16, height: 16, point: false } : object,
  );
  return JSON.stringify(map);
}

/** The small game, with a key, and a miller who plays the knot `greeting`. Each map is its rows and its cast. */
export const filesOf = ({ maps, ink = '=== greeting ===\nHello.\n-> END', game = {}, files = {}, ...tables }) => ({
  ...SMALL_GAME,
  ...files,
  ...Object.fromEntries(
    ['gate', 'lever', 'brazier'].map((name) => [`public/art/objects/${name}.png`, picture(160, 32)]),
  ),
  ...data({ items: { key: item('Brass key') }, game: { ...SETTINGS, ...game }, ...tables }),
  ...Object.fromEntries(Object.entries(maps).map(([id, [rows, cast]]) => [`maps/${id}.tmj`, mapOf(rows, cast)])),
  'public/data/dialogue/story.ink': ink.replace(/^ +/gm, ''),
});

export async function sourceOf(game) {
  const { source, problems } = await checkGame(new MemoryFiles(filesOf(game)));
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  return source;
}

/** Each problem is its severity and message, and then its steps. */
export async function prove(game, bounds = {}) {
  const proof = proveGame(await sourceOf(game), { ...BOUNDS, ...bounds });
  const told = proof.problems.map(({ severity, message, steps = [] }) => [
    `${severity}: ${message}`,
    ...steps.map(({ words }) => words),
  ]);
  return { ...proof, told, summary: describeProof(proof) };
}

/** Ink in which the miller ends the game if something holds. */
export const endsIf = (condition = 'true', otherwise = '') =>
  `=== greeting ===\n{${condition}:\n~ end_game()\n-> END\n}\nNot yet.\n${otherwise}\n-> END\n`;

export const questUntil = (until: object, fields = {}) => ({
  name: 'Errand',
  stages: [{ goal: 'Do it', until }],
  ...fields,
});
