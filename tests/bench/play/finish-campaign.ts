// Writes the save that the `saving` benchmark plays from. It takes a minute, and is needed only when the campaign grows.
import { writeFile } from 'node:fs/promises';
import { loadGame } from '../../../src/cli/load-game.ts';
import { applyCommand } from '../../../src/rules/apply-command.ts';
import { ROOT } from '../../e2e/support/command.ts';
import { runCampaign } from '../../support/campaign-run.ts';
import { FINISHED_CAMPAIGN, saveOf } from './saved-games.ts';

const setting = await loadGame(ROOT);
const { completed, state } = runCampaign(setting, 1, true);
if (!completed) throw new Error('The autopilot did not finish the campaign.');
// A game that has ended is not saved, so the party goes back to where it began.
delete state.ending;
state.activity = { kind: 'travelling', to: setting.content.game.start };
applyCommand({ ...setting, state }, { type: 'arrive' });
await writeFile(FINISHED_CAMPAIGN, saveOf({ ...setting, state }));
