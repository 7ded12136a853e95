import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config.ts';

export default defineConfig({ ...browserTests, testDir: '.', globalSetup: undefined, timeout: 1_800_000 });
