import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The limit only ends a hang, since property tests are slow on a busy machine.
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 300_000, globalSetup: 'tests/support/small-game.ts' },
});
