import { defineConfig } from 'vitest/config';
import { UNIT_FILES } from './tests/halves.ts';

export default defineConfig({
  test: {
    ...UNIT_FILES,
    // By default one core is left idle, which of two is half.
    maxWorkers: '100%',
    // The limit only ends a hang, since property tests are slow on a busy machine.
    testTimeout: 300_000,
    globalSetup: 'tests/support/small-game.ts',
  },
});
