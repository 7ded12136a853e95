import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config.ts';

export default defineConfig({ ...browserTests, testDir: '.', globalSetup: undefined, workers: 1, timeout: 900_000 });
