import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { canInstallDebianPackages, installDebianPackage } from './debian.js';
import { StepFailed, tool } from './run.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chromium.exe', 'chrome.exe'];

export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  // WebGL on a machine with no graphics card.
  '--enable-unsafe-swiftshader',
];

/** The Chromium named by CHROMIUM_PATH or found on PATH. Without one, Playwright uses its own. */
export function systemChromium(env = process.env) {
  if (env.CHROMIUM_PATH) return env.CHROMIUM_PATH;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
}

export async function ensureChromium() {
  const found = systemChromium();
  if (found && !existsSync(found)) throw new StepFailed(`CHROMIUM_PATH names ${found}, which does not exist.`);
  if (found) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  console.error('Installing Chromium…');
  if (canInstallDebianPackages()) installDebianPackage('chromium');
  else tool('@playwright/test', ['install', 'chromium']);
}
