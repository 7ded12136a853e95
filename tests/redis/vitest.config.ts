import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['tests/redis/*.test.ts'], testTimeout: 300_000 } });
