// `npm test` runs the quick half of the tests, and `npm run test:long` the other. Without either, all are run.
const half = process.env.LANTERNFALL_TEST_HALF;

/** Those that take more than about ten seconds. */
const LONG_UNIT = [
  'art/sound/music',
  'cli/{build,check,checkout,delve,host,new,play-visit,replay,simulate,strings}',
  'docs/examples',
  'rules/{campaign,properties}/*',
  'rules/content/{example-pack,languages}',
  'rules/dungeons/{faults,run,thousand-seeds}',
  'rules/proof/against-brute-force',
  'rules/saves/{identity,random-edits}',
  'rules/small-game',
  'server/eight-players',
  'tools/release',
].map((name) => `tests/unit/${name}.test.ts`);

/** A player's main ways through the game. Under software WebGL there is time for no more. */
const QUICK_BROWSER = ['explore', 'battle-tools', 'pause', 'tools', 'saves/playing'].map(
  (name) => `**/e2e/${name}.spec.ts`,
);

export const UNIT_FILES = {
  include: half === 'long' ? LONG_UNIT : ['tests/unit/**/*.test.ts'],
  exclude: half === 'quick' ? LONG_UNIT : [],
};

export const BROWSER_FILES = {
  testMatch: half === 'quick' ? QUICK_BROWSER : undefined,
  testIgnore: half === 'long' ? QUICK_BROWSER : undefined,
};
