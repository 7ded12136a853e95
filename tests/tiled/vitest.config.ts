import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['tests/tiled/*.test.ts'], testTimeout: 400_000 } });
