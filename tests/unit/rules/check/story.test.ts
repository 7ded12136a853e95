import { expect, test } from 'vitest';
import { data, drawn, SETTINGS, thing } from './small-game.ts';
import { problemsWith } from './support.ts';

const chapters = [{ id: 'spring', name: 'Spring' }];

test('a filter that names no chapter is an error, with the nearest that there is', async () => {
  const files = data({ game: { ...SETTINGS, chapters }, conditions: { later: { chapter: 'sprung' } } });
  expect(await problemsWith(files)).toEqual([expect.stringMatching(/conditions.json.*no chapter "sprung".*"spring"/)]);
});

test('two chapters cannot share an id', async () => {
  const files = data({ game: { ...SETTINGS, chapters: [...chapters, ...chapters] } });
  expect(await problemsWith(files)).toEqual([expect.stringMatching(/game.json.*an id of its own/)]);
});

test('a map that is listed as a course must be one', async () => {
  const problems = await problemsWith(data({ game: { ...SETTINGS, trials: ['meadow'] } }));
  expect(problems).toContainEqual(expect.stringMatching(/^error: maps\/meadow/));
});

test('a fault in the data neither hides those of a course, nor has it called unlisted', async () => {
  const course = {
    'maps/ring.tmj': drawn(['@.1'], { 1: thing('TrialLamp', { order: 1 }) }),
    ...data({ game: { ...SETTINGS, trials: ['ring'] } }),
  };
  const withBadItem = (await problemsWith({ ...course, ...data({ items: { cup: {} } }) })).join('\n');
  const withBadGame = (await problemsWith({ ...course, 'public/data/game.json': '{' })).join('\n');
  expect(withBadItem).toContain('at least 3 TrialLamps');
  expect(withBadItem + withBadGame).not.toContain("not one of the game's trials");
});
