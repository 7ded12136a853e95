import { existsSync, writeFileSync } from 'node:fs';
import { SAVE_ENVELOPE } from '../../../../src/rules/saves/save-file.ts';
import { frozenGame, sampleAt, SCENES } from './samples.ts';
import { bytesOf, start } from './support.ts';

// A sample stands for the saves that players hold, so one that exists is never written again.
for (const [scene, play] of Object.entries(SCENES)) {
  const file = sampleAt(SAVE_ENVELOPE.version, scene);
  if (!existsSync(file)) writeFileSync(file, bytesOf(play(await start(await frozenGame()))));
}
